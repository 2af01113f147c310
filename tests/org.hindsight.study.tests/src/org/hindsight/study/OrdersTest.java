package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The orders that go by times, means and classes, against Cobham's, Schrage's and Kelly's formulas and a chain. */
class OrdersTest {

    /** The loads are 0.3 and 0.2, and the residual work is 0.35. */
    private static Simulation twoClasses(String order) {
        return Simulation.of(
                """
  classes: {a: {priority: 1}, b: {priority: 2}}
  sources: {as: {rate: 0.3, class: a, to: q}, bs: {rate: 0.1, class: b, to: q}}
  queues:
    q: {time: {a: fixed(1), b: fixed(2)}, order: %s}
  """
                        .formatted(order));
    }

    @Test
    void shortestMean() {
        twoClasses("shortest-mean")
                .gives("classes.a.queues.q.waitingTime", 0.35 / 0.7)
                .gives("classes.b.queues.q.waitingTime", 0.35 / 0.7 / 0.5)
                .isNotSolvedFor("shortest-mean");
    }

    @ParameterizedTest
    @ValueSource(strings = {"longest-mean", "longest-job"})
    @WholeTrial
    void longestFirst(String order) {
        twoClasses(order)
                .gives("classes.b.queues.q.waitingTime", 0.35 / 0.8)
                .gives("classes.a.queues.q.waitingTime", 0.35 / 0.8 / 0.5)
                .isNotSolvedFor(order);
    }

    @Test
    @WholeTrial
    void lastComePreemptiveDependsOnTheMeansAlone() {
        twoClasses("last-come-preemptive")
                .gives("classes.a.queues.q.meanLength", 0.3 / 0.5)
                .gives("classes.b.queues.q.meanLength", 0.2 / 0.5);
    }

    /** One of the worse class stays for the busy periods that it starts and that it finds, of those who outrank it. */
    @Test
    void lastComePreemptiveWithinPriorities() {
        twoClasses("preemptive, among-equals: last-come-preemptive")
                .gives("classes.a.queues.q.responseTime", 1 / 0.7)
                .gives("classes.b.queues.q.responseTime", (2 + 0.15 / 0.7) / 0.5)
                .isNotSolvedFor("among-equals");
    }

    @Test
    @WholeTrial
    void lastComePreemptiveWithTwoServersIsSymmetric() {
        Simulation.of(
                        "{sources: {s: {rate: 1, to: q}}, queues: {q: {servers: 2, rate: 1, order: last-come-preemptive}}}")
                .gives("q.meanLength", 4 / 3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shortest-job", "shortest-mean"})
    @WholeTrial
    void priorityGoesBeforeTheOrderAmongEquals(String order) {
        Simulation.of(
                        """
  classes: {a: {priority: 2}, b: {priority: 2}, c: {priority: 1}}
  sources: {as: {rate: 0.2, class: a, to: q}, bs: {rate: 0.1, class: b, to: q}, cs: {rate: 0.05, class: c, to: q}}
  queues:
    q: {time: {a: fixed(1), b: fixed(2), c: fixed(3)}, order: priority, among-equals: %s}
  """
                                .formatted(order))
                .gives("classes.c.queues.q.waitingTime", 0.525 / 0.85)
                .gives("classes.a.queues.q.waitingTime", 0.525 / 0.85 / 0.65)
                .gives("classes.b.queues.q.waitingTime", 0.525 / 0.65 / 0.45);
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-come", "random"})
    @WholeTrial
    void equalsAreServedAsUnderThatOrderAlone(String order) {
        String model =
                "{sources: {s: {rate: 0.6, to: q}}, queues: {q: {time: fixed(1), order: %s}}, measures: {m: share(q.waitingTime <= 1)}}";
        assertEquals(
                Simulation.of(model.formatted(order)).estimate("m"),
                Simulation.of(model.formatted("priority, among-equals: " + order))
                        .estimate("m"));
    }

    /** Schrage and Miller, for times that are uniform up to 2. */
    @Test
    void shortestRemaining() {
        double rate = 0.7;
        double width = 1e-4;
        double residence = 0;
        double response = 0;
        for (double size = width / 2; size < 2; size += width) {
            double free = 1 - rate * size * size / 4;
            residence += width / free;
            response += width / 2 * (residence + rate * size * size * (size / 6 + 1 - size / 2) / (2 * free * free));
        }
        Simulation.of(
                        "{sources: {s: {rate: 0.7, to: q}}, queues: {q: {time: uniform(0, 2), order: shortest-remaining}}}")
                .gives("q.responseTime", response);
    }

    /** The second law is exponential too, but the simulator does not know that. */
    @ParameterizedTest
    @ValueSource(strings = {"exponential(1)", "phases(0.5, 0.5, -3, 2, 1, -2)"})
    void sharedByClass(String law) {
        HandChain chain = new HandChain(new int[2], (at, moves) -> {
            double weight = (at[0] > 0 ? 1 : 0) + (at[1] > 0 ? 3 : 0);
            moves.add(0.2 * (4 - at[0]), at[0] + 1, at[1]);
            moves.add(0.3 * (2 - at[1]), at[0], at[1] + 1);
            moves.add(at[0] > 0 ? 1 / weight : 0, at[0] - 1, at[1]);
            moves.add(at[1] > 0 ? 2 * 3 / weight : 0, at[0], at[1] - 1);
        });
        Simulation.of(
                        """
  classes: {a: {population: 4, start: idle}, b: {population: 2, start: idle}}
  queues:
    idle: {servers: unlimited, time: {a: exponential(5), b: exponential(1 / 0.3)}, to: q}
    q: {time: {a: "%s", b: exponential(0.5)}, order: shared-by-class, weights: {b: 3}, to: idle}
  """
                                .formatted(law))
                .gives("classes.a.queues.q.meanLength", chain.mean(at -> at[0]))
                .gives("classes.b.queues.q.meanLength", chain.mean(at -> at[1]))
                .gives("classes.b.queues.q.utilization", chain.mean(at -> at[1] == 0 ? 0 : at[0] == 0 ? 1 : 0.75))
                .isNotSolvedFor("shared-by-class");
    }
}
