package org.hindsight.analysis.internal.solver;

import static org.hindsight.analysis.internal.solver.Models.fed;
import static org.hindsight.analysis.internal.solver.Models.queue;
import static org.hindsight.engine.network.Routing.to;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReferenceModelsTest {
    private static final Map<String, QueueingNetwork> MODELS = Map.of(
            "batches",
                    new QueueingNetwork(
                            List.of(queue("dock", 8, 1.2, to(1)), queue("store", 5, 1)),
                            List.of(Models.source(0.3, to(0))),
                            List.of(Models.batches(0.2, 0, 8, 3), Models.removals(0.1, 1, 1))),
            "diamond",
                    fed(
                            0.4,
                            to(0),
                            queue("Q0", 10, 2, to(1).withProbability(0.7), to(2).withProbability(0.3)),
                            queue("Q1", 10, 0.8, to(3)),
                            queue("Q2", 10, 0.5, to(3)),
                            queue("Q3", 10, 0.6)),
            "erlang-b", Models.erlang(100, 120),
            "help-desk",
                    fed(
                            4.2,
                            Routing.first(List.of(0, 1)),
                            Station.withServers(
                                    "front",
                                    8,
                                    3,
                                    1.2,
                                    List.of(to(2).withProbability(0.3).blocking())),
                            queue("backup", 4, 0.9),
                            Station.loadDependent(
                                    "expert", 5, List.of(1.0, 1.4, 1.6), List.of(to(0).withProbability(0.1)))),
            "shortest-queue",
                    fed(
                            2.7,
                            Routing.shortest(List.of(0, 1, 2)),
                            queue("fast", 7, 1.5),
                            queue("medium", 6, 1),
                            queue("slow", 4, 0.5)),
            "stiff-tandem", fed(1000, to(0), queue("first", 10, 1, to(1)), queue("second", 10, 1)),
            "tandem-blocking", fed(0.9, to(0), queue("first", 10, 1, to(1).blocking()), queue("second", 10, 1)),
            "tandem-loss", fed(0.9, to(0), queue("first", 10, 1, to(1)), queue("second", 10, 1)));

    @ParameterizedTest
    @EnumSource(Method.class)
    void matchesTheReferenceValuesToEightDigits(Method method) throws IOException {
        Map<String, ExactSolution> solutions = new HashMap<>();
        for (String line : referenceLines()) {
            String[] words = line.split(" ");
            QueueingNetwork network = MODELS.get(words[0]);
            ExactSolution solution = solutions.computeIfAbsent(words[0], name -> method.solve(network));
            for (int word = 2; word < words.length; word++) {
                String[] entry = words[word].split("=");
                double expected = Double.parseDouble(entry[1]);
                double actual =
                        solution.value(measure(network, words[1], entry[0])).estimate();
                assertEquals(expected, actual, 1e-8 * Math.abs(expected) + 1e-17, line + ": " + entry[0]);
            }
        }
        assertEquals(MODELS.keySet(), solutions.keySet());
    }

    private static List<String> referenceLines() throws IOException {
        try (InputStream stream = ReferenceModelsTest.class.getResourceAsStream("reference-values.txt")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
    }

    private static Measure measure(QueueingNetwork network, String owner, String key) {
        int queue = network.stations().stream().map(Station::name).toList().indexOf(owner);
        return queue < 0
                ? new Measure.OfNetwork(Stream.of(NetworkMeasure.values())
                        .filter(kind -> kind.key().equals(key))
                        .findAny()
                        .orElseThrow())
                : new Measure.OfQueue(
                        queue,
                        Stream.of(QueueMeasure.values())
                                .filter(kind -> kind.key().equals(key))
                                .findAny()
                                .orElseThrow());
    }
}
