package org.hindsight.cli.internal;

import static org.hindsight.cli.internal.JmtFile.RANDOM;
import static org.hindsight.cli.internal.JmtFile.SHORTEST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A refusal of a JMT file gives every true reason, and no other. */
class JmtReasonsTest {
    private static final String SECOND_CLASS = "<userClass name='more' type='open'/>";
    private static final String ROUND_ROBIN = JmtFile.routing("RoundRobinStrategy", "");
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
    void routingThatIsNotReadIsNotTakenForTheShortestQueue() throws IOException {
        JmtFile shares = new JmtFile()
                .source(1, RANDOM, "a")
                .queue("a", 3, 1, 2, JmtFile.probabilities(Map.of("a", 0.5, "out", 0.5)), "a", "out");
        assertReasons(with(shares, SECOND_CLASS), "2 classes");
        JmtFile inTurn = new JmtFile().source(1, RANDOM, "a").queue("a", 3, 1, 2, ROUND_ROBIN, "a", "out");
        assertReasons(inTurn.text(), "'a' routes by round robin");
    }

    @Test
    void aRefusedStationIsNeitherARouterNorAnEmptyQueue() throws IOException {
        JmtFile file = new JmtFile()
                .source(1, SHORTEST, "a", "switch")
                .queue("a", 3, 1, 2, RANDOM, "out")
                .router("switch", RANDOM, "switch", "a")
                .replace("ServiceTunnel", "ClassSwitch");
        assertReasons(file.text(), "'switch' is a class switch");
    }

    @Test
    void oneObstacleHidesNoOther() throws IOException {
        JmtFile file = new JmtFile()
                .source(1, ROUND_ROBIN, "poll", "split")
                .replace("Exponential'", "Erlang'")
                .queue("poll", 3, 1, 2, ROUND_ROBIN, "a", "out")
                .replace("'Server'", "'GatedPollingServer'")
                .replace("Exponential'", "Pareto'")
                .replace(">drop<", ">BAS blocking<")
                .router("split", SHORTEST, "a", "out")
                .queue("a", 3, 1, 2, SHORTEST, "a", "b")
                .queue("b", 4, 1, 2, RANDOM, "out");
        assertReasons(
                file.text(),
                "'Erlang'",
                "'in' routes by round robin",
                "'poll' is a polling server",
                "'Pareto'",
                "'poll' uses BAS",
                "'poll' routes by round robin",
                "'split' routes to the shortest queue, where JMT counts station 'out'",
                "'a' routes to the shortest of queues that differ in capacity");
    }

    @Test
    void aRegionIsJudgedForEveryClass() throws IOException {
        JmtFile file = new JmtFile()
                .source(1, RANDOM, "a")
                .queue("a", 3, 1, 2, RANDOM, "b")
                .queue("b", 3, 1, 2, RANDOM, "out")
                .region(-1, 1, false, "a", "b")
                .replace(
                        "</blockingRegion>",
                        "<classConstraint jobClass='more' maxJobsPerClass='2'/>"
                                + "<dropRules jobClass='more' dropThisClass='true'/></blockingRegion>");
        String text = with(file, SECOND_CLASS);
        assertReasons(text, "2 classes", "'zone' limits several stations");
        assertReasons(
                text.replace("dropThisClass='true'", "dropThisClass='false'"),
                "2 classes",
                "'zone' limits several stations",
                "'zone' keeps customers waiting");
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
