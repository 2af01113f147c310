package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that are valid as typed and mean something else than their authors think, and targets as people write them. */
class ModelTrapsTest {
    @TempDir
    private Path folder;

    private String model(String yaml) throws IOException {
        return Files.writeString(folder.resolve("m.yaml"), yaml).toString();
    }

    private static String notes(Call call) {
        return call.done().json("notes").toString();
    }

    @Test
    void aCapacityBelowTheServersIsWarnedOfWithTheOneThatWasMeant() throws IOException {
        Call typed = Call.line("solve tests/faults/no-waiting-room.yaml").done();
        assertTrue(typed.err().contains(":3: warning: the capacity counts those in service"), typed::err);
        assertTrue(typed.err().contains("give it the capacity 4"), typed::err);
        String mended = Files.readString(Call.ROOT.resolve("tests/faults/no-waiting-room.yaml"))
                .replace("capacity: 0", "capacity: 4");
        Call meant = Call.of("solve", model(mended), "--format", "json").done();
        assertEquals("", meant.err());
        assertEquals(
                0.2061, meant.json("network", "lossProbability", "estimate").getAsDouble(), 5e-5);
        Call few = Call.of("check", model(mended.replace("capacity: 4", "capacity: 2")));
        assertTrue(
                few.err()
                        .contains(
                                "never uses more than 2 of its 4 servers. For 2 places to wait, give it the capacity 6"),
                few::err);
    }

    @Test
    void anOverloadedQueueIsNamed() {
        assertTrue(notes(Call.line("solve tests/faults/overload.yaml --format json"))
                .contains("Overloaded: queue 'team'"));
        String router = " tests/faults/router.yaml --set K=50 --format json";
        assertTrue(notes(Call.line("run" + router + " --set load=1.2")).contains("only reflect its capacity"));
        assertFalse(notes(Call.line("solve" + router + " --set load=0.9")).contains("Overloaded"));
        assertTrue(notes(Call.line("sweep" + router + " --vary load=0.5,1,2 --command solve"))
                .contains("This holds at load = 1, load = 2."));
    }

    /** Only that route feeds b, so the throughputs show the share that takes it. */
    @Test
    void aBlockedRouteThatIsDrawnAgainIsNotedWithItsTrueShare() throws IOException {
        String yaml =
                """
                sources: {s: {rate: 1, to: a}}
                queues:
                  a: {capacity: 5, rate: 2, routes: [{to: b, probability: 45%, if-full: block}]}
                  b: {capacity: 2, rate: 0.8}
                """;
        Call call = Call.of("solve", model(yaml), "--format", "json");
        double share = call.json("queues", "b", "throughput", "estimate").getAsDouble()
                / call.json("queues", "a", "throughput", "estimate").getAsDouble();
        assertTrue(
                share < 0.43 && notes(call).contains("45% becomes about " + Math.round(100 * share) + "% at queue 'a'"),
                notes(call));
        assertTrue(notes(Call.of("check", model(yaml), "--format", "json")).contains("draws its route again"));
        assertEquals("[]", notes(Call.of("solve", model(yaml.replace("45%", "1")), "--format", "json")));
    }

    @Test
    void aLengthThatKeepsItsParityHasNoSteadyState() {
        Call call = Call.line("check tests/faults/parity.yaml");
        assertEquals(2, call.status());
        assertTrue(
                call.err().contains(":2: error: there is no single steady state")
                        && call.err().contains("queue 'a' only in groups"),
                call::err);
    }

    @ParameterizedTest
    @CsvSource({"6, 9, all, 2", "4, 6, all, 2", "4, 9, all, 0", "2, 2, part, 0"})
    void batchesMustHaveNoCommonDivisor(int arriving, int served, String accept, int status) throws IOException {
        String yaml =
                "queues: {a: {capacity: 2001}, b: {capacity: 900, rate: 2}}\nsources: {s: {rate: 1, to: b}}\nevents:\n"
                        + "  - {kind: batch-arrival, rate: 1, queues: [a], size: " + arriving + ", accept: " + accept
                        + "}\n"
                        + "  - {kind: batch-service, rate: 2, queues: [a], size: " + served + "}\n";
        Call call = Call.of("bounds", model(yaml));
        assertEquals(status, call.status(), call::err);
    }

    @Test
    void targetsMayBeJoinedWithAnd() throws IOException {
        String file = model(
                """
                parameters: {n: 1}
                sources: {s: {rate: 4, to: rock and roll}}
                queues: {rock and roll: {servers: n, capacity: 30, rate: 1}}
                measures: {a: "`rock and roll` < n", b: "min(`rock and roll`, n) / n"}
                """);
        Call apart = Call.of(
                        "size",
                        file,
                        "--vary",
                        "n=1:20",
                        "--until",
                        "a >= 80%",
                        "--until",
                        "b <= 0.5",
                        "--format",
                        "json")
                .done();
        assertEquals(8, apart.json("value").getAsInt());
        for (String joined :
                new String[] {"a >= 80% and b <= 0.5", "rock and roll.utilization<=.5 && a>=0.8 AND b < 1"}) {
            assertEquals(
                    apart.json("value"),
                    Call.of("size", file, "--vary", "n=1:20", "--until", joined, "--format", "json")
                            .done()
                            .json("value"));
        }
        assertEquals(
                7,
                Call.of("size", file, "--vary", "n=1:20", "--until", "a >= 80% and b <= 0.99", "--format", "json")
                        .json("value")
                        .getAsInt());
        Call either = Call.of("size", file, "--vary", "n=1:20", "--until", "a >= 80% or b <= 0.5");
        assertTrue(either.status() == 2 && either.err().contains("Size for each on its own"), either::err);
    }
}
