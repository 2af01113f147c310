package org.hindsight.analysis.internal.solver;

import static org.hindsight.analysis.internal.solver.Models.fed;
import static org.hindsight.analysis.internal.solver.Models.queue;
import static org.hindsight.analysis.internal.solver.Models.tandem;
import static org.hindsight.engine.network.Routing.to;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BalanceSolverTest {
    private static ExactSolution solve(QueueingNetwork network, BalanceSolver.Budget budget) {
        return BalanceSolver.solve(network, List.of(), Monitor.NONE, budget);
    }

    private static String refusal(QueueingNetwork network, BalanceSolver.Budget budget) {
        String message =
                assertThrows(LimitException.class, () -> solve(network, budget)).getMessage();
        assertTrue(message.contains("sample the network"), message);
        return message;
    }

    @Test
    void knowsItsLimit() {
        assertTrue(BalanceSolver.isWithinLimit(tandem(1, 2, 1000)));
        assertTrue(BalanceSolver.isWithinLimit(tandem(1, 20, 1)));
        assertTrue(BalanceSolver.isWithinLimit(tandem(1, 1, BalanceSolver.MAX_STATES - 1)));
        assertFalse(BalanceSolver.isWithinLimit(tandem(1, 1, BalanceSolver.MAX_STATES)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3; 199; 8,000,000",
                "1; 2147483647; 2,147,483,648",
                "64; 1; about 1.8e+19",
                "1000; 9; about 1.0e+1000"
            })
    void refusesTooManyStatesAndCountsThem(int queues, int capacity, String size) {
        String message = refusal(tandem(1, queues, capacity), BalanceSolver.Budget.STANDARD);
        assertTrue(message.contains("has " + size + " states"), message);
    }

    @Test
    void refusesTooManyTransitions() {
        assertEquals(
                51,
                solve(tandem(1, 1, 50), new BalanceSolver.Budget(100, 0, 0, 0, 100))
                        .states());
        assertTrue(refusal(tandem(1, 1, 50), new BalanceSolver.Budget(99, 0, 0, 0, 100))
                .contains("more than 99 transitions"));
    }

    @Test
    void givesNoUnconvergedAnswer() {
        assertTrue(refusal(tandem(1, 2, 30), new BalanceSolver.Budget(10_000, 0, 0, 0, 3))
                .contains("did not converge"));
    }

    @Test
    void eliminatesAfterAllWhereAggregationFailsAndMemoryAllows() {
        assertEquals(
                "elimination",
                solve(tandem(1, 2, 30), new BalanceSolver.Budget(10_000, 0, 1e9, 1_000_000, 3))
                        .method());
        assertTrue(refusal(tandem(1, 2, 30), new BalanceSolver.Budget(10_000, 0, 1e9, 1000, 3))
                .contains("did not converge"));
    }

    @Test
    void measuresTheResidualOfTheWorstState() {
        Chain chain =
                new Transitions(tandem(1, 1, 2), Monitor.NONE).closedClass(10).chain();
        WideVector weights = new WideVector(3);
        weights.fillWithOnes();
        assertEquals(0, chain.residual(weights));
        weights.set(2, 0.25);
        assertEquals(3, chain.residual(weights));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void givesTransientStatesNoProbability(Method method) {
        QueueingNetwork network = fed(1, to(1), queue("drained", 5, 1, to(1)), queue("busy", 20, 1));
        List<Reward> rewards =
                List.of(Models.reward(state -> 1.0 / (1 - state[0])), Models.reward(state -> 1.0 / state[1]));
        ExactSolution solution = method.solve(network, rewards, Monitor.NONE);
        assertArrayEquals(new double[] {1, 0, 0, 0, 0, 0}, solution.distribution(0));
        assertFalse(solution.value(new Measure.OfQueue(0, QueueMeasure.RESPONSE_TIME))
                .isDefined());
        assertEquals(1, solution.value(new Measure.OfReward(0)).estimate(), 1e-14);
        assertFalse(solution.value(new Measure.OfReward(1)).isDefined());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void endsInADeadlockThatEveryStateLeadsTo(Method method) {
        ExactSolution solution =
                method.solve(fed(1, to(0), queue("a", 2, 1, to(1).blocking()), queue("b", 2, 1, to(0).blocking())));
        assertArrayEquals(new double[] {0, 0, 1}, solution.distribution(1));
        assertEquals(1, Models.lossProbability(solution));
    }

    @Test
    void namesTwoClosedClasses() {
        QueueingNetwork network = fed(1, to(1), queue("stuck", 1, 0), queue("filling", 3, 0));
        String message = assertThrows(UnsuitableModelException.class, () -> Method.ELIMINATION.solve(network))
                .getMessage();
        assertTrue(
                message.contains("(stuck = 0, filling = 3)") && message.contains("(stuck = 1, filling = 3)"), message);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void repeatsItselfBitForBit(Method method) {
        assertArrayEquals(
                method.solve(tandem(1, 3, 9)).distribution(2),
                method.solve(tandem(1, 3, 9)).distribution(2));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void reportsRisingProgressAndStopsWhenCancelled(Method method) {
        Watcher patient = new Watcher(2);
        method.solve(tandem(1, 2, 40), List.of(), patient);
        assertEquals(patient.shares.stream().sorted().toList(), patient.shares);
        assertEquals(1, patient.last());

        Watcher impatient = new Watcher(0.3);
        assertThrows(CancellationException.class, () -> method.solve(tandem(1, 2, 40), List.of(), impatient));
        assertTrue(impatient.last() < 0.5, "went on to " + impatient.last());
    }

    /** Cancels once so much is done. */
    private static final class Watcher implements Monitor {
        private final double patience;
        private final List<Double> shares = new ArrayList<>(List.of(0.0));

        Watcher(double patience) {
            this.patience = patience;
        }

        double last() {
            return shares.get(shares.size() - 1);
        }

        @Override
        public boolean isCancelled() {
            return last() >= patience;
        }

        @Override
        public void progress(double share) {
            shares.add(share);
        }
    }
}
