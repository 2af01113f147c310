package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user is told while a command takes long. The clock is the test's own, so nothing here depends on speed. */
@Timeout(300)
class LongWaitsTest {
    private static final long SECOND = 1_000_000_000;

    /** Holds the clock at two seconds until standard error has these words, and then lets the time limit pass. */
    private static Call untilItSays(String line, String words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        Terminal terminal = new Terminal(out, err, false, clock::get);
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() ->
                Hindsight.execute(terminal, Call.words(line.replaceFirst(" ", " tests/faults/") + " --max-time 1min")));
        while (!status.isDone() && !Thread.currentThread().isInterrupted()) {
            clock.set((err.toString(StandardCharsets.UTF_8).contains(words) ? 61 : 2) * SECOND);
            terminal.tick();
            LockSupport.parkNanos(SECOND / 100);
        }
        terminal.cancel();
        Call call = new Call(status.join(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        assertTrue(call.err().contains(words), call::err);
        assertEquals(3, call.status(), call::err);
        assertTrue(call.err().endsWith("the limit of --max-time was reached.\n"), call::err);
        return call;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run batch-all.yaml | is not monotone and keeps its envelope open | accept: part",
                "run critical.yaml | a load near 1 | 50,001 states, so solve is exact and quicker",
                "sample critical.yaml | queue 'q' could still hold anything | Lower its capacity",
                "run stiff-pair.yaml | This run will be long | 121 states, so solve is exact and quicker",
                "run router.yaml --set load=0.99 --set K=10000 --no-controls | This run will be long | solve is exact and quicker",
                "run three-tiers.yaml --measure lossRate | being full, which was never seen | at the latest"
            })
    void aLongWaitIsExplainedWithAMend(String line, String cause, String mend) {
        String said = untilItSays(line, cause).err();
        assertTrue(said.contains(mend), said);
    }

    @Test
    void aSizingHasItsGuaranteeAtOnceAndKeepsItWhenStopped() {
        Call call = untilItSays(
                "size three-hops.yaml --vary K=1:1000 --until \"lossProbability <= 1e-9\" --format json",
                "K = 175 meets the target (guaranteed by a bound)");
        assertEquals(175, call.json("value").getAsInt());
        assertEquals("partial", call.json("status").getAsString());
    }

    @Test
    void aTimeLimitGivesTheResultSoFar() {
        Call call = untilItSays("run router.yaml --precision 1e-6 --format json", "looks out of reach");
        assertTrue(call.json("partial").getAsBoolean());
        assertTrue(call.json("samples").getAsLong() > 0);
    }

    @Test
    void aLongRangeIsSizedFromAFewDozenValues() {
        Call call = Call.line(
                        "size tests/faults/trunks.yaml --vary trunks=1:3000 --until \"lossProbability <= 1%\" --format json")
                .done();
        assertEquals(1978, call.json("value").getAsInt());
        assertEquals("exact", call.json("basis").getAsString());
        assertTrue(call.json("trials").getAsJsonArray().size() <= 36);
    }

    @Test
    void onlyTheDefaultPrecisionSparesANearlyEmptyQueue() {
        Call byDefault =
                Call.line("run tests/faults/idle-overflow.yaml --format json").done();
        long samples = byDefault.json("samples").getAsLong();
        assertTrue(samples * byDefault.json("trajectoryLength").getAsLong() < 1e8, () -> samples + " samples");
        assertTrue(byDefault.json("notes").toString().contains("nearly always empty: c.meanLength"));
        Call asked = Call.line("run tests/faults/idle-overflow.yaml --precision 0.01 --samples " + 2 * samples);
        assertEquals(3, asked.status());
        assertTrue(asked.out().contains("c.meanLength"), asked::out);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void progressShowsWithinTwoSecondsThoughNothingIsReported(boolean isTerminal) {
        StringWriter shown = new StringWriter();
        AtomicLong clock = new AtomicLong();
        ProgressDisplay display = new ProgressDisplay(new PrintWriter(shown), isTerminal, clock::get);
        display.begin("running the pilot");
        display.remark("advice");
        display.tick();
        assertEquals("", shown.toString());
        clock.set(2 * SECOND);
        display.tick();
        assertTrue(
                shown.toString().startsWith("advice\n") && shown.toString().contains("running the pilot, 2 s so far"),
                shown::toString);
        display.begin("sampling");
        display.share(0.25);
        clock.set(7 * SECOND);
        display.tick();
        assertTrue(shown.toString().contains("sampling, 25%, about 15 s left"), shown::toString);
        assertEquals(isTerminal, shown.toString().contains("\r"));
        display.end();
        String atEnd = shown.toString();
        clock.set(600 * SECOND);
        display.tick();
        assertEquals(atEnd, shown.toString());
    }

    @ParameterizedTest
    @CsvSource({"90, PT1M30S", "500ms, PT0.5S", "1.5 min, PT1M30S", "2h, PT2H", "1d, PT24H", "30S, PT30S"})
    void timesAreReadWithTheirUnits(String text, Duration time) {
        assertEquals(time, new Converters.Time().convert(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-3s", "soon", "5 weeks", "s"})
    void aBadTimeIsRefused(String text) {
        Call call = Call.of("run", "m.yaml", "--max-time", text);
        assertEquals(2, call.status());
        assertTrue(call.err().contains("such as 30s"), call::err);
        assertFalse(call.err().contains("was reached"));
    }
}
