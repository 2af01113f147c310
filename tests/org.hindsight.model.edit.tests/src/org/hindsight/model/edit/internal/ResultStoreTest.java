package org.hindsight.model.edit.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.junit.jupiter.api.Test;

class ResultStoreTest {
    private static final int LENGTH = 3000;

    private static Network line(int afterFirst) {
        String queues = IntStream.range(0, LENGTH)
                .mapToObj(i -> "  q" + i + ": {capacity: 1, rate: 1, to: q" + (i == 0 ? afterFirst : i + 1) + "}\n")
                .collect(Collectors.joining());
        String text = "queues:\n" + queues + "  q" + LENGTH + ": {capacity: 1, rate: 1}\n";
        return ModelFile.parse("line.yaml", text.getBytes(StandardCharsets.UTF_8))
                .network();
    }

    @Test
    void aLongLineIsStaleOnlyOnceARouteLeadsElsewhere() {
        Result result = ResultsFactory.eINSTANCE.createExactResult();
        result.setNetwork(line(1));
        assertFalse(ResultStore.isStale(result, line(1)));
        assertTrue(ResultStore.isStale(result, line(2)));
    }
}
