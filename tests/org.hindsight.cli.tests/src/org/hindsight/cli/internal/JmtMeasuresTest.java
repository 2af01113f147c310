package org.hindsight.cli.internal;

import static org.hindsight.cli.internal.JmtFile.RANDOM;
import static org.hindsight.cli.internal.JmtFile.buffer;
import static org.hindsight.cli.internal.JmtFile.law;
import static org.hindsight.cli.internal.JmtFile.part;
import static org.hindsight.cli.internal.JmtFile.perClass;
import static org.hindsight.cli.internal.JmtFile.section;
import static org.hindsight.cli.internal.JmtFile.times;
import static org.hindsight.cli.internal.JmtFile.values;
import static org.hindsight.cli.internal.JmtFile.whole;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** JMT files that are no chain on bounded lengths give the exact values of the measures that they ask for. */
class JmtMeasuresTest {
    private static final String TUNNEL = section("ServiceTunnel", "");
    private static final String BOTH_RANDOM = section(
            "Router", perClass("RoutingStrategy", part("RandomStrategy", "").repeat(2)));
    private static final String BEFORE_SERVER = "</section><section className='Server'";

    @TempDir
    private Path folder;

    private static JmtFile desk(double arrivals, int size) {
        return new JmtFile().source(arrivals, RANDOM, "desk").queue("desk", size, 1, 2, RANDOM, "out");
    }

    private static String server(String... laws) {
        return section("Server", whole("maxJobs", 1) + times(laws));
    }

    private static String byLoad(int from, String formula) {
        return part("LDParameter", values(from) + law("Exponential", 1.0) + values(formula));
    }

    static Stream<Arguments> singleStations() {
        String balking = perClass(
                "Impatience",
                part("Balking", part("LoadDependentStrategy", part("LDParameter", byLoad(1, "1.0"))) + values(false)));
        return Stream.of(
                // The source stops with one blocked and one more made: the weights of 0 to 4 are the powers of 1.5.
                Arguments.of(
                        "a blocked source",
                        desk(3, 2).replace(">drop<", ">BAS blocking<"),
                        Map.of(
                                "desk_Number of Customers",
                                501.0 / 211,
                                "in_Throughput",
                                390.0 / 211,
                                "System Response Time",
                                501.0 / 390)),
                // M/M/1/2.
                Arguments.of(
                        "balking",
                        desk(3, -1).replace(BEFORE_SERVER, balking + BEFORE_SERVER),
                        Map.of("desk_Balking Rate", 27.0 / 19, "System Response Time", 0.8)),
                // The orbit of M/M/1/1 holds rho (rho + lambda / theta) / (1 - rho).
                Arguments.of(
                        "retrials",
                        desk(1, 1)
                                .replace(">drop<", ">retrial<")
                                .replace(BEFORE_SERVER, times(law("Exponential", 1.0)) + BEFORE_SERVER),
                        Map.of("desk_Retrial Orbit Size", 1.5)),
                // M/M/1, with those who wait outside the region.
                Arguments.of(
                        "a region that waits",
                        desk(1, -1).region(1, 1, false, "desk"),
                        Map.of("zone_Response Time", 1.0, "zone_Queue Time", 0.5, "desk_Number of Customers", 0.5)),
                Arguments.of(
                        "a waiting queue",
                        desk(1, 2).replace(">drop<", ">waiting queue<").replace("Tail", "Head"),
                        Map.of("desk_Number of Customers", 1.0, "desk_Response Time", 1.0)));
    }

    static Stream<Arguments> networks() {
        return Stream.of(
                // Of the states (0,0), (1,0), (0,1), (1,1), blocked, and blocked with one more let in, the weights are
                // 3, 5, 3, 2, 1, 1.
                Arguments.of(
                        "blocking that frees a place",
                        new JmtFile()
                                .source(1, RANDOM, "a")
                                .queue("a", 1, 1, 1, RANDOM, "b")
                                .queue("b", 1, 1, 1, RANDOM, "out")
                                .replace(">drop<", ">BAS blocking<"),
                        Map.of(
                                "a_Drop Rate",
                                8.0 / 15,
                                "a_Number of Customers",
                                8.0 / 15,
                                "b_Number of Customers",
                                9.0 / 15,
                                "a_Utilization",
                                7.0 / 15)),
                // Whoever is done took a service at each station, and the lost are left out.
                Arguments.of(
                        "losses on the way",
                        new JmtFile()
                                .source(1, RANDOM, "a")
                                .queue("a", -1, -1, 1, RANDOM, "b")
                                .queue("b", 1, 1, 1, RANDOM, "out"),
                        Map.of("System Response Time", 2.0, "System Power", 0.25)),
                // Two M/M/1 queues in parallel take (12 - rho) / 8 times as long as one.
                Arguments.of(
                        "a fork",
                        new JmtFile()
                                .source(1, RANDOM, "fork")
                                .node(
                                        "fork",
                                        buffer(-1)
                                                + TUNNEL
                                                + section("Fork", whole("jobsPerLink", 1) + whole("block", -1)),
                                        "a",
                                        "b")
                                .queue("a", -1, 1, 2, RANDOM, "join")
                                .queue("b", -1, 1, 2, RANDOM, "join")
                                .node("join", section("Join", "") + TUNNEL + RANDOM, "out"),
                        Map.of(
                                "fork_Fork Join Response Time",
                                1.4375,
                                "join_Response Time",
                                0.4375,
                                "System Number of Customers",
                                1.4375)));
    }

    static Stream<Arguments> turnsAndRanks() {
        String weights =
                part("WeightEntry", part("WeightEntry", values("a", 2)) + part("WeightEntry", values("out", 1)));
        return Stream.of(
                Arguments.of(
                        "a weighted round robin",
                        new JmtFile()
                                .source(3, RANDOM, "turn")
                                .router("turn", JmtFile.routing("WeightedRoundRobinStrategy", weights), "a", "out")
                                .queue("a", -1, -1, 4, RANDOM, "out"),
                        Map.of("a_Utilization", 0.5, "System Throughput", 3.0, "a_Residence Time", 1.0 / 6)),
                // Cobham's formula, with the higher number first.
                Arguments.of(
                        "priorities",
                        new JmtFile()
                                .with("<userClass name='urgent' type='open' priority='5'/>")
                                .node(
                                        "in",
                                        section("RandomSource", times(law("Exponential", 0.5), law("Exponential", 0.5)))
                                                + TUNNEL
                                                + BOTH_RANDOM,
                                        "a")
                                .node(
                                        "a",
                                        buffer(-1)
                                                        .replaceAll(
                                                                "<subParameter[^>]*TailStrategy'></subParameter>",
                                                                part("TailStrategyPriority", "")
                                                                        .repeat(2))
                                                + server(law("Exponential", 2.0), law("Exponential", 2.0))
                                                + BOTH_RANDOM,
                                        "out"),
                        Map.of("a_urgent_Queue Time", 1.0 / 3, "a_jobs_Queue Time", 2.0 / 3)));
    }

    /** Under 30 intervals at confidence 1 - 1e-5: a false alarm below 0.0003. Each is too narrow to miss a bias of a fifth. */
    @ParameterizedTest(name = "{0}")
    @MethodSource({"singleStations", "networks", "turnsAndRanks"})
    void theMeasuresHaveTheirExactValues(String label, JmtFile file, Map<String, Double> exact) throws IOException {
        for (String name : exact.keySet().stream().sorted().toList()) {
            String[] parts = name.split("_");
            file.measure(parts.length > 1 ? parts[0] : "", parts.length > 2 ? parts[1] : "", parts[parts.length - 1]);
        }
        Call call = Call.of("run", file.save(folder), "--samples", "100", "--confidence", "0.99999", "--format", "json")
                .done();
        exact.forEach((name, value) -> {
            JsonObject found = call.json("measures", name).getAsJsonObject();
            double low = found.get("low").getAsDouble();
            double high = found.get("high").getAsDouble();
            assertTrue(
                    low - 1e-9 <= value && value <= high + 1e-9 && high - low < 0.4 * value,
                    name + " is " + value + ", not " + found);
        });
    }

    static Stream<Arguments> laws() {
        return Stream.of(
                Arguments.of(law("DeterministicDistr", 0.5), 0.5, 0.25),
                Arguments.of(law("Uniform", 0.2, 0.8), 0.5, 0.28),
                Arguments.of(law("Erlang", 8.0, 4L), 0.5, 0.3125),
                Arguments.of(law("GammaDistr", 2.0, 0.25), 0.5, 0.375),
                Arguments.of(law("HyperExp", 0.25, 1.0, 4.0), 0.4375, 0.59375),
                Arguments.of(law("CoxianDistr", 4.0, 1.0, 0.75), 0.5, 0.75),
                Arguments.of(law("Lognormal", -1.0, 0.5), Math.exp(-0.875), Math.exp(-1.5)),
                Arguments.of(law("Weibull", 0.5, 2.0), Math.sqrt(Math.PI) / 4, 0.25),
                Arguments.of(law("Pareto", 6.0, 0.5), 0.6, 0.375));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("laws")
    void aLawGivesThePollaczekKhinchineWait(String law, double mean, double secondMoment) throws IOException {
        JmtFile file = new JmtFile()
                .source(1, RANDOM, "a")
                .node("a", buffer(-1) + server(law) + RANDOM, "out")
                .measure("a", "jobs", "Queue Time");
        assertEquals(secondMoment / 2 / (1 - mean), solved(file.save(folder), "a_jobs_Queue Time"), 1e-9);
    }

    private static double solved(String file, String measure) {
        return Call.of("solve", file, "--format", "json")
                .done()
                .json("measures", measure, "estimate")
                .getAsDouble();
    }

    @Test
    void aClosedClassThatSwitchesIsTimedAtItsReferenceStation() throws IOException {
        String swap = section(
                "ClassSwitch", perClass("Object", part("Float", values(0f, 1f)) + part("Float", values(1f, 0f))));
        String text = new JmtFile()
                .with("<userClass name='back' type='closed' customers='0' referenceSource='think'/>")
                .node(
                        "think",
                        buffer(-1)
                                + section("Delay", times(law("Exponential", 1.0), law("Exponential", 1.0)))
                                + BOTH_RANDOM,
                        "swap")
                .node("swap", buffer(-1) + swap + BOTH_RANDOM, "cpu")
                .node(
                        "cpu",
                        buffer(-1) + server(law("Exponential", 9.0), law("Exponential", 2.0)) + BOTH_RANDOM,
                        "undo",
                        "out")
                .node("undo", buffer(-1) + swap + BOTH_RANDOM, "think")
                .measure("", "", "System Response Time")
                .measure("swap", "back", "Throughput")
                .text()
                .replace("referenceSource='in' type='open'", "referenceSource='think' type='closed' customers='2'");
        String file = Files.writeString(folder.resolve("closed.jsim"), text).toString();
        // The weights of 0, 1 and 2 at the cpu are 1, 1 and 0.5.
        assertEquals(1.2, solved(file, "swap_back_Throughput"), 1e-9);
        assertEquals(2 / 1.2, solved(file, "System Response Time"), 1e-9);
    }

    @Test
    void aTraceIsLookedForBesideTheFileAndALoadSetsTheMean() throws IOException {
        Files.writeString(folder.resolve("gaps.txt"), "1\n3\n");
        String file = new JmtFile()
                .node(
                        "in",
                        section("RandomSource", times(law("Replayer", "C:\\traces\\gaps.txt"))) + TUNNEL + RANDOM,
                        "a")
                .node(
                        "a",
                        buffer(-1)
                                + section(
                                        "Server",
                                        whole("maxJobs", 1)
                                                + perClass(
                                                        "ServiceStrategy",
                                                        part(
                                                                "LoadDependentStrategy",
                                                                part(
                                                                        "LDParameter",
                                                                        byLoad(1, "0.5") + byLoad(3, "1/N")))))
                                + RANDOM,
                        "out")
                .save(folder);
        Path kept = folder.resolve("kept.yaml");
        assertEquals("", Call.of("convert", file, kept.toString()).done().err());
        String text = Files.readString(kept);
        assertTrue(
                text.contains("replay(gaps.txt)") && text.contains("if(a < 3, exponential((0.5)), exponential((1/a)))"),
                text);
    }

    static Stream<Arguments> whatIfs() {
        // M/M/1/1 is busy for the share rho / (1 + rho).
        return Stream.of(
                Arguments.of("ArrivalRate", true, 3, new double[] {1.0 / 3, 0.5, 0.6}),
                Arguments.of("ArrivalRate", false, 300, new double[] {1.0 / 3, 0.5, 0.6}),
                Arguments.of("ServiceTimes", true, 1.5, new double[] {1.0 / 3, 0.5, 0.6}),
                Arguments.of("ServiceTimes", false, 500, new double[] {1.0 / 3, 0.6, 5.0 / 7}));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("whatIfs")
    void aSweepRunsTheWhatIfAlsoAfterConvert(String kind, boolean oneClass, double to, double[] busy)
            throws IOException {
        String analysis = "<jmodel><parametric enabled='true' classPath='" + kind
                + "ParametricAnalysis'><field name='Class' value='jobs'/>"
                + "<field name='Station' value='desk'/><field name='Steps' value='3'/><field name='To' value='" + to
                + "'/>"
                + "<field name='Is single class' value='" + oneClass + "'/></parametric></jmodel></archive>";
        String text =
                desk(1, 1).measure("desk", "", "Utilization").text().replace("<sim ", "<archive><sim ") + analysis;
        String file = Files.writeString(folder.resolve("what-if.jsimg"), text).toString();
        String kept = folder.resolve("kept.yaml").toString();
        Call.of("convert", file, kept).done();
        Call call = Call.of("sweep", kept, "--command", "solve", "--measure", "desk_Utilization", "--format", "json")
                .done();
        assertEquals(busy.length, call.json("points").getAsJsonArray().size());
        for (int point = 0; point < busy.length; point++) {
            JsonObject row = call.json("points")
                    .getAsJsonArray()
                    .get(point)
                    .getAsJsonObject()
                    .getAsJsonArray("rows")
                    .get(0)
                    .getAsJsonObject();
            assertEquals(busy[point], row.get("estimate").getAsDouble(), 1e-12);
        }
    }

    @Test
    void aWhatIfOnThePopulationTakesWholeSteps() throws IOException {
        String analysis =
                "<jmodel><parametric enabled='true' classPath='NumberOfCustomerParametricAnalysis'><field name='Class' value='jobs'/>"
                        + "<field name='Steps' value='3'/><field name='To' value='7.0'/></parametric></jmodel></archive>";
        String text = new JmtFile()
                        .queue("in", -1, -1, 1, RANDOM, "cpu")
                        .queue("cpu", -1, 1, 2, RANDOM, "in")
                        .text()
                        .replace("type='open'", "type='closed' customers='2'")
                        .replace("<sim ", "<archive><sim ")
                + analysis;
        Path kept = folder.resolve("kept.yaml");
        Call.of("convert", Files.writeString(folder.resolve("m.jsimg"), text).toString(), kept.toString())
                .done();
        assertTrue(Files.readString(kept).contains("jobs_population=2,4,7"));
    }

    @Test
    void theMeasuresOfTheFileComeFirstAndOneThatIsLeftOutIsNamed() throws IOException {
        Call call = Call.of(
                        "solve",
                        desk(1, 3)
                                .measure("desk", "", "Utilization")
                                .measure("desk", "", "Tardiness")
                                .save(folder))
                .done();
        assertTrue(call.out().indexOf("desk_Utilization") < call.out().indexOf("\nQueue"), call.out());
        assertTrue(call.err().contains("'desk_Tardiness' is left out"), call.err());
    }
}
