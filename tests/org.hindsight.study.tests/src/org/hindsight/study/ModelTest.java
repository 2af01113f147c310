package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hindsight.analysis.BalanceEquations;
import org.hindsight.engine.Measures;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.junit.jupiter.api.Test;

/** The ways to a model agree with each other. */
class ModelTest {
    private static void assertSameValues(Model one, Model other) {
        Estimates expected = new Study(one).solve().estimates();
        Estimates found = new Study(other).solve().estimates();
        assertEquals(expected.measures(), found.measures());
        expected.measures()
                .forEach(measure -> assertEquals(expected.get(measure), found.get(measure), measure::toString));
    }

    @Test
    void theBuilderSaysAllThatAFileDoes() {
        ModelBuilder model = Model.builder("All")
                .parameter("C", 3)
                .parameter("half", "1 / 2")
                .measure("both", "a + b");
        ModelBuilder.SourceBuilder source = model.source("in").rate(1.5);
        source.route("a", "b").shortest().probability("half");
        source.route("b", "c").index("b", 0, 2).index("c", 1).probability(0.5);
        model.queue("a")
                .capacity("C")
                .servers(2)
                .rate(0.7)
                .route("c")
                .probability(1e-5)
                .blocking();
        model.queue("b").capacity(2).rates(0.5, 0.9).route("c", "a");
        model.queue("c").capacity(3).rate(2);
        model.event("batch-arrival", "a").rate(0.2).argument("size", 2).argument("accept", "part");
        assertSameValues(
                Model.parse(
                        """
                        parameters: {C: 3}
                        sources:
                          in:
                            rate: 1.5
                            routes:
                              - {to: [a, b], choose: shortest, probability: 0.5}
                              - {to: [b, c], choose: index, index: {b: [0, 2], c: [1]}, probability: 0.5}
                        queues:
                          a: {capacity: C, servers: 2, rate: 0.7, to: c, probability: 0.00001, if-full: block}
                          b: {capacity: 2, rates: [0.5, 0.9], to: [c, a]}
                          c: {capacity: 3, rate: 2}
                        events: [{kind: batch-arrival, rate: 0.2, queues: [a], size: 2, accept: part}]
                        measures: {both: a + b}
                        """),
                model.build());
    }

    @Test
    void aBuiltModelIgnoresLaterChanges() {
        ModelBuilder builder = Model.builder("Changing");
        builder.source("in").rate(0.5).route("q");
        ModelBuilder.QueueBuilder queue = builder.queue("q").capacity(2).rate(1);
        Model early = builder.build();
        queue.capacity(4);
        assertEquals(3, new Study(early).solve().distribution("q").length);
        assertEquals(5, new Study(builder.build()).solve().distribution("q").length);
    }

    @Test
    void theEnginesNetworkKeepsItsValues() {
        Routing byIndex = Routing.byIndex(List.of(0, 1), List.of(List.of(0.0, 0.0, 3.0), List.of(1.0)));
        QueueingNetwork network = new QueueingNetwork(
                List.of(
                        Station.withServers(
                                "a",
                                4,
                                2,
                                0.6,
                                List.of(Routing.to(2).withProbability(0.4).blocking())),
                        Station.loadDependent("b", 3, List.of(0.5, 0.8), List.of(Routing.shortest(List.of(0, 2)))),
                        Station.withServers("c", 2, 1, 1.1, List.of())),
                List.of(new Arrivals("in", 1.2, List.of(byIndex))));
        Model model = Model.of("Three", network);
        Measures expected = BalanceEquations.solve(network);
        SteadyState found = new Study(model).solve();
        assertEquals(List.of("a", "b", "c"), model.queues());
        for (int queue = 0; queue < 3; queue++) {
            assertArrayEquals(
                    expected.distribution(queue),
                    found.distribution(model.queues().get(queue)),
                    1e-12);
        }
    }
}
