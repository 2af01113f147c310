package org.hindsight.cli.internal;

import static org.hindsight.cli.internal.JmtFile.RANDOM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A refusal of a JMT file gives every true reason, and no other. */
class JmtReasonsTest {
    private static final String PETRI_LOOP =
            """
            <node name='p'><section className='Storage'/><section className='ServiceTunnel'/>
            <section className='Linkage'/></node>
            <node name='t'><section className='Enabling'/><section className='Timing'/>
            <section className='Firing'/></node>
            <connection source='p' target='t'/><connection source='t' target='p'/>
            """;

    @TempDir
    private Path folder;

    private static String with(JmtFile file, String more) {
        return file.text().replace("</sim>", more + "</sim>");
    }

    private void assertReasons(String text, String... reasons) throws IOException {
        Call call = Call.of(
                "check", Files.writeString(folder.resolve("m.jsimg"), text).toString());
        assertEquals(2, call.status(), call::err);
        List<String> errors =
                call.err().lines().filter(line -> line.contains(": error: ")).toList();
        assertEquals(reasons.length, errors.size(), call::err);
        for (String reason : reasons) {
            assertTrue(errors.stream().anyMatch(line -> line.contains(reason)), call::err);
        }
    }

    @Test
    void prioritiesInProcessorSharingChangeNothingForOneClass() throws IOException {
        String plain = Files.readString(Call.ROOT.resolve("tests/faults/new-sharing.jsimg"));
        String prioritized = plain.replace(">false<", ">true<").replace("EPSStrategy", "EPSStrategyPriority");
        for (String text : List.of(plain, prioritized)) {
            Path file = Files.writeString(folder.resolve("m.jsimg"), text);
            Call call = Call.of("solve", file.toString(), "--format", "json").done();
            // M/M/1/5 at a load of one half.
            assertEquals(
                    57.0 / 63,
                    call.json("queues", "a", "meanLength", "estimate").getAsDouble(),
                    1e-12);
            assertEquals("", call.err());
        }
    }

    @Test
    void aSizeOfZeroHasBothItsMeaningsNamed() {
        String said = Call.line("solve tests/faults/size-zero.jsimg").done().err();
        assertTrue(said.contains(":4: warning: station 'a' has the size 0"), said);
        assertTrue(said.contains("1.2.1 takes as no room and later releases as unbounded"), said);
    }

    @Test
    void oneObstacleHidesNoOtherAndWhatNobodyComesToIsNone() throws IOException {
        JmtFile file = new JmtFile()
                .source(1, JmtFile.routing("CleverStrategy", ""), "poll", "a")
                .queue("poll", 3, 1, 2, RANDOM, "b")
                .replace("'Server'", "'GatedPollingServer'")
                .queue("a", 3, 1, 2, RANDOM, "out")
                .replace("Exponential'", "StudentT'")
                .queue("b", 4, 1, 2, RANDOM)
                .queue("spare", 4, 1, 2, RANDOM)
                .replace("Exponential'", "Poisson'");
        assertReasons(file.text(), "'CleverStrategy'", "'poll' is a polling server", "'StudentT'", "'b' leads nowhere");
    }

    @Test
    void aPetriNetIsRefusedAsThatAlone() throws IOException {
        String net = "a Petri net (places and transitions 'p', 't')";
        assertReasons("<sim><userClass name='tokens' type='closed'/>" + PETRI_LOOP + "</sim>", "is " + net);
        assertReasons(with(new JmtFile().source(1, RANDOM, "p"), PETRI_LOOP), "is " + net);
        JmtFile mixed = new JmtFile().source(1, RANDOM, "a").queue("a", 3, 1, 2, RANDOM, "p");
        assertReasons(with(mixed, PETRI_LOOP), "holds " + net);
    }
}
