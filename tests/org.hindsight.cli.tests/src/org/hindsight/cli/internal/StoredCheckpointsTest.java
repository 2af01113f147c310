package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checkpoints that releases left. Random streams may change between releases, so estimates are held to their intervals. */
class StoredCheckpointsTest {
    private static final List<String> MEASURES_SINCE_FORMAT_3 = List.of("abandonProbability", "blockedShare");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            run-1 | sample 152 | run model.yaml --samples 5000
            samples-1 | sample 10,612 | run model.yaml --estimator samples --samples 150000
            coupling-1 | sample 3,648 | coupling model.yaml --samples 60000
            sweep-1 | point 1 | sweep model.yaml --vary load=2,2.4,2.8 --samples 3000
            trajectories-2 | sample 416 | run every-feature.yaml --set load=1.5 --samples 3000
            trajectories-finished-2 | sample 300 | run every-feature.qnet --set load=1.5 --samples 300
            samples-2 | sample 2,184 | run every-feature.yaml --set load=1.5 --estimator samples --samples 100000 --seed 7
            samples-finished-2 | sample 2,000 | run every-feature.yaml --set load=1.5 --estimator samples --samples 2000 --seed 7
            antithetic-2 | sample 8,988 | run model.yaml --set load=2 --estimator antithetic --samples 50000 --copies 4
            antithetic-finished-2 | sample 2,000 | run model.yaml --set load=2 --estimator antithetic --samples 2000 --copies 4
            reward-2 | sample 2,216 | run every-feature.yaml --set load=1.5 --estimator reward --samples 100000 --measure crowded
            reward-finished-2 | sample 2,000 | run every-feature.yaml --set load=1.5 --estimator reward --samples 2000 --measure crowded
            plug-in-2 | sample 232 | run routing.yaml --plugins tests/stored/plugins --samples 6000
            coupling-2 | sample 1,848 | coupling every-feature.yaml --set load=1.5 --samples 60000
            sweep-2 | point 6 | sweep every-feature.yaml --set C=3 --vary load=1,1.5 --command solve,bounds,run,coupling --samples 4000
            solve-sweep-finished-2 | point 2 | sweep every-feature.yaml --vary load=1,1.5 --command solve --measure crowded
            capitals-finished-2 | point 4 | sweep model.yaml --vary load=2,2.4 --command Solve,RUN --method MONOTONE --samples 300
            trajectories-3 | sample 416 | run every-feature.yaml --set load=1.5 --samples 2000
            trajectories-finished-3 | sample 300 | run model.yaml --samples 300
            antithetic-3 | sample 428 | run model.yaml --set load=2 --estimator antithetic --samples 30000 --copies 4
            sweep-3 | point 1 | sweep model.yaml --vary load=2,2.4,2.8 --command solve,run --samples 3000
            trajectories-4 | sample 152 | run model.yaml --samples 8000
            rare-4 | sample 22,440 | run model.yaml --set load=0.3 --measure lossProbability --samples 30000
            closed-4 | sample 3 | run closed.yaml --samples 1000
            customers-4 | sample 78 | run customers.yaml --samples 300
            """)
    void resumesWithItsWorkAndAgreesWithAnUnbrokenRun(String name, String kept, String command) throws IOException {
        String unbroken = command.replaceFirst(" ", " tests/stored/") + " --format csv";
        String resuming = unbroken + checkpoint(name);
        Call resumed = Call.line(resuming).done();
        assertTrue(resumed.err().contains("resuming after " + kept + "."), resumed::err);
        boolean hasNewer = !name.endsWith("-1") && !name.endsWith("-2");
        assertAgree(estimates(Call.line(unbroken).done(), hasNewer), estimates(resumed, hasNewer));
        // Now the file is as this release left it.
        assertEquals(resumed.out(), Call.line(resuming).done().out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            precision-2 | 416 | --set load=1.5 | --precision 0.002 --confidence 0.99 | 0.002
            default-finished-2 | 1664 | '' | '' | 0.01
            """)
    void resumesToItsPrecisionAndAgreesWithTheExactSolution(
            String name, long kept, String settings, String options, double precision) throws IOException {
        String model = " tests/stored/every-feature.yaml --format json " + settings + " ";
        Call resumed = Call.line("run" + model + options + checkpoint(name)).done();
        assertTrue(resumed.err().replace(",", "").contains("resuming after sample " + kept + "."), resumed::err);
        assertTrue(resumed.json("samples").getAsLong() >= kept);
        Call exact = Call.line("solve" + model).done();
        for (String queue : List.of("front desk", "back", "expert", "store")) {
            JsonObject length = resumed.json("queues", queue, "meanLength").getAsJsonObject();
            double truth = exact.json("queues", queue, "meanLength", "estimate").getAsDouble();
            double width = length.get("high").getAsDouble() - length.get("low").getAsDouble();
            assertTrue(width <= 2.02 * precision * truth, length::toString);
            // A whole width is 3.9 standard errors or more.
            assertEquals(truth, length.get("estimate").getAsDouble(), width);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            run-1 | coupling model.yaml --samples 5000 | another command (it was run and is now coupling)
            run-1 | run model.yaml --samples 5000 --seed 2 | another seed (seed was '1' and is now '2')
            run-1 | run jmt.yaml --samples 5000 | another model (name of the model was unset and is now 'For JMT')
            run-1 | run model.yaml --samples 5000 --plugins tests/stored/plugins | other plug-ins
            trajectories-2 | run every-feature.yaml --set load=1.6 --samples 3000 | other options (settings was 'load=1.5' and is now 'load=1.6')
            trajectories-3 | run every-feature.yaml --set load=1.5 --samples 200 | other options (samples was '2000' and is now '200')
            sweep-1 | sweep model.yaml --vary load=2,2.4,2.8 --samples 30 | other options (samples was '3000' and is now '30')
            sweep-1 | sweep model.yaml --vary load=2,2.4,2.8 --samples 3000 --measure crowded | other options
            solve-sweep-finished-2 | sweep model.yaml --vary load=1,1.5 --command solve --measure crowded | another model
            solve-sweep-finished-2 | sweep every-feature.yaml --vary load=1,2 --command solve --measure crowded | other options
            """)
    void otherWorkIsRefused(String name, String command, String difference) throws IOException {
        Call refused = Call.line(command.replaceFirst(" ", " tests/stored/") + checkpoint(name));
        assertEquals(ExitStatus.BAD_INPUT, refused.status());
        assertTrue(refused.err().contains("was made with " + difference + "."), refused::err);
        assertEquals(-1, Files.mismatch(stored(name), folder.resolve("progress")));
    }

    @Test
    void workOnAJmtFileResumesWithoutThatFilesMeasures() throws IOException {
        String unbroken = "run tests/stored/measured.jsimg --unbounded-capacity 20 --samples 3000 --format json";
        String resuming = unbroken + checkpoint("jmt-finished-2");
        Call resumed = Call.line(resuming).done();
        Call fresh = Call.line(unbroken).done();

        assertTrue(
                resumed.err().contains("resuming after sample") && resumed.err().contains("own measures"),
                resumed::err);
        assertEquals(
                fresh.json("network", "throughput", "estimate").getAsDouble(),
                resumed.json("network", "throughput", "estimate").getAsDouble(),
                2
                        * (resumed.json("network", "throughput", "high").getAsDouble()
                                - resumed.json("network", "throughput", "low").getAsDouble()));
        assertEquals(1, resumed.json("measures").getAsJsonObject().size());
        assertEquals(5, fresh.json("measures").getAsJsonObject().size());
        assertEquals(resumed.out(), Call.line(resuming).done().out());
    }

    /** The two widths together are over five standard errors of the difference, so a false alarm has a chance below 0.001. */
    private static void assertAgree(List<Map<String, String>> unbroken, List<Map<String, String>> resumed) {
        assertEquals(unbroken.size(), resumed.size());
        for (int position = 0; position < unbroken.size(); position++) {
            Map<String, String> expected = unbroken.get(position);
            Map<String, String> found = resumed.get(position);
            // A quantile and a gain have no interval.
            boolean isRough = found.get("measure").matches("quantile.*|gain|median|max.*|longest");
            double room = isRough ? 0.3 * Double.parseDouble(expected.get("estimate")) : width(expected) + width(found);
            if (room > 0) {
                assertEquals(
                        Double.parseDouble(expected.get("estimate")),
                        Double.parseDouble(found.get("estimate")),
                        room,
                        found::toString);
                List.of(expected, found).forEach(row -> row.keySet().removeAll(List.of("estimate", "low", "high")));
            }
            assertEquals(expected, found);
        }
    }

    private static double width(Map<String, String> row) {
        return row.get("low").isEmpty() || row.get("high").isEmpty()
                ? 0
                : Double.parseDouble(row.get("high")) - Double.parseDouble(row.get("low"));
    }

    private static Path stored(String name) {
        return Call.ROOT.resolve("tests/stored/" + name + ".checkpoint");
    }

    /** The option that names a copy of the stored file. */
    private String checkpoint(String name) throws IOException {
        return " --checkpoint \"" + Files.copy(stored(name), folder.resolve("progress")) + "\"";
    }

    private static List<Map<String, String>> estimates(Call call, boolean withNewer) {
        // What 0.1.0 computed lacks the bound and the measures that have come since.
        List<Map<String, String>> rows = call.csv().stream()
                .filter(row -> !MEASURES_SINCE_FORMAT_3.contains(row.get("measure")))
                .filter(row -> withNewer || !"feed-forward".equals(row.get("bound")) && !isNewer(row))
                .toList();
        assertFalse(rows.isEmpty());
        return rows;
    }

    private static boolean isNewer(Map<String, String> row) {
        Stream<Definition> ofScope = row.get("scope").equals("queue")
                ? QueueMeasure.ALL.stream().map(Definition.class::cast)
                : NetworkMeasure.ALL.stream().map(Definition.class::cast);
        return ofScope.anyMatch(
                measure -> !measure.isOriginal() && measure.key().equals(row.get("measure")));
    }
}
