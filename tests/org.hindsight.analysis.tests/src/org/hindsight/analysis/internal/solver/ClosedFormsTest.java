package org.hindsight.analysis.internal.solver;

import static org.hindsight.analysis.internal.solver.Models.assertClose;
import static org.hindsight.analysis.internal.solver.Models.fed;
import static org.hindsight.analysis.internal.solver.Models.lossProbability;
import static org.hindsight.analysis.internal.solver.Models.queue;
import static org.hindsight.analysis.internal.solver.Models.value;
import static org.hindsight.engine.network.Routing.to;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClosedFormsTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void followsErlangsRecursion(Method method) {
        assertTrue(erlangB(10, 140) < 1e-100);
        assertClose(erlangB(10, 140), lossProbability(method.solve(Models.erlang(10, 140))), "rare losses");
        // The empty state is e^-19000 times as likely as the mode.
        assertClose(
                erlangB(19_000, 20_000), lossProbability(method.solve(Models.erlang(19_000, 20_000))), "many servers");
    }

    private static double erlangB(double load, int servers) {
        double loss = 1;
        for (int server = 1; server <= servers; server++) {
            loss = load * loss / (server + load * loss);
        }
        return loss;
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void takesRatesFromEitherEndOfTheRangeOfADouble(Method method) {
        assertGeometric(1e200, method.solve(Models.tandem(1e200, 1, 500)).distribution(0));
        for (double unit : new double[] {1e-300, 1e300}) {
            assertGeometric(
                    0.5,
                    method.solve(fed(unit, to(0), queue("q", 200, 2 * unit))).distribution(0));
        }
    }

    /** Each queue alone is M/M/1/C, but the chain is nearly decomposable: a residual hardly sees the slow queues. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void separatesTimeScales(Method method) {
        double[] speeds = {1, 1e18, 1e-18};
        double[] loads = {1e-6, 1, 3};
        QueueingNetwork network = new QueueingNetwork(
                IntStream.range(0, 3)
                        .mapToObj(at -> queue("q" + at, 17, speeds[at]))
                        .toList(),
                IntStream.range(0, 3)
                        .mapToObj(at -> Models.source(loads[at] * speeds[at], to(at)))
                        .toList());
        ExactSolution solution = method.solve(network);
        for (int at = 0; at < 3; at++) {
            assertGeometric(loads[at], solution.distribution(at));
        }
    }

    /** The first queue of a tandem with losses is M/M/1/C, whatever follows it. */
    @ParameterizedTest
    @CsvSource({
        "1, 2, 200, elimination",
        "0.1, 2, 200, elimination",
        "1e9, 2, 150, elimination",
        "1e-4, 3, 30, aggregation",
        "1, 3, 30, aggregation",
        "1.5, 14, 1, aggregation"
    })
    void solvesLargeTandems(double load, int queues, int capacity, String method) {
        ExactSolution solution = BalanceSolver.solve(Models.tandem(load, queues, capacity), List.of(), Monitor.NONE);
        assertEquals(method, solution.method());
        assertGeometric(load, solution.distribution(0));
        double carried =
                solution.value(new Measure.OfNetwork(NetworkMeasure.THROUGHPUT)).estimate();
        assertClose(value(solution, queues - 1, QueueMeasure.UTILIZATION), carried, "throughput");
        assertTrue(solution.residual() < 1e-10);
    }

    /** Two peaks of equal weight, and between them a valley 2^-3000 times as likely, which no double holds. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void weighsPeaksAcrossAValleyBeyondTheRangeOfADouble(Method method) {
        int half = 3000;
        CustomEvent outwards = new CustomEvent("outwards", 1, List.of(0), (MonotoneTransition) (lengths, tally) -> {
            int away = lengths[0] + Integer.signum(lengths[0] - half);
            lengths[0] = Math.max(0, Math.min(2 * half, away));
        });
        double[] law = method.solve(new QueueingNetwork(
                        List.of(queue("q", 2 * half, 1)), List.of(Models.source(1, to(0))), List.of(outwards)))
                .distribution(0);
        assertClose(0.25, law[0], "the lower peak");
        assertClose(0.25, law[2 * half], "the upper peak");
    }

    private static void assertGeometric(double load, double[] law) {
        int mode = load > 1 ? law.length - 1 : 0;
        double total = IntStream.range(0, law.length)
                .mapToDouble(length -> Math.pow(load, length - mode))
                .sum();
        for (int length = 0; length < law.length; length++) {
            assertClose(Math.pow(load, length - mode) / total, law[length], "length " + length + " at load " + load);
        }
    }
}
