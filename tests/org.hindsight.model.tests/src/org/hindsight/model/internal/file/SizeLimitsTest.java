package org.hindsight.model.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.junit.jupiter.api.Test;

/** The texts are broken after the point where they pass a limit, so a reader that goes on would report that. */
class SizeLimitsTest {
    private static final String ROOT = "<network:Network xmlns:network='urn:hindsight:network'>\n";
    private static final String VALUES = "the file has more than 5,000,000 values, which is past the limit";
    private static final String QUEUES = "the model has more than 100,000 queues, which is past the limit";

    private static void assertStops(String name, String text, int line, String cause) {
        Problem problem = assertThrows(InputException.class, () -> Texts.parse(name, text))
                .problems()
                .get(0);
        assertEquals(new Problem(Severity.LIMIT, name, line, cause, problem.mend()), problem);
        assertFalse(problem.mend().contains("alias"), problem::toString);
    }

    private static String queues(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    @Test
    void readingStopsAtTheFirstQueueTooMany() {
        int count = Limits.QUEUES + 5;
        String yaml = "Queues:\n" + queues(count, queue -> " q" + queue + ": x\n") + "]";
        assertStops("m.yaml", yaml, Limits.QUEUES + 2, QUEUES);
        assertStops("m.qnet", ROOT + "<queues/>\n".repeat(count) + "<", Limits.QUEUES + 2, QUEUES);
    }

    @Test
    void theLastQueueWithinTheLimitIsRead() {
        String yaml = "queues:\n" + queues(Limits.QUEUES, queue -> " q" + queue + ": {}\n");
        assertEquals(
                Limits.QUEUES, Texts.parse("m.yaml", yaml).network().getQueues().size());
        String qnet = ROOT + "<queues/>".repeat(Limits.QUEUES) + "</network:Network>";
        assertEquals(
                Limits.QUEUES, Texts.parse("m.qnet", qnet).network().getQueues().size());
    }

    @Test
    void aFileWithTooManyValuesDoesNotBlameItsOneAlias() {
        String text = "name: &n a\nnotes: *n\nqueues: {q: {rates: [" + "1,".repeat(Limits.FILE_VALUES) + "1}";
        assertTrue(YamlParser.mayPassLimit(text));
        assertStops("m.yaml", text, 3, VALUES);
    }

    @Test
    void countingKeepsNothingAndIsSparedAnOrdinaryFile() {
        assertEquals(List.of(), ((YamlNode.Mapping) YamlParser.count(Texts.EVERYTHING, "m.yaml")).entries());
        assertEquals(List.of(), ((YamlNode.Sequence) YamlParser.count("[1, 2]", "m.yaml")).items());
        assertFalse(YamlParser.mayPassLimit(Texts.EVERYTHING));
    }

    /** Building the model would stop at the reference to another file, so the count comes before it. */
    @Test
    void xmlIsCountedBeforeAnythingIsBuilt() {
        String start = ROOT + "<queues href='other'/>\n";
        assertStops("m.qnet", start + "<queues rates='" + "1 ".repeat(Limits.FILE_VALUES) + "'/><", 3, VALUES);
        assertStops("m.qnet", start + "<queues>" + "<a/>".repeat(Limits.FILE_VALUES) + "<", 3, VALUES);
    }
}
