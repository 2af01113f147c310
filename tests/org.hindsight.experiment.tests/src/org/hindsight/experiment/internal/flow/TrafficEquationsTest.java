package org.hindsight.experiment.internal.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficEquationsTest {
    private static final double NEARLY_SURE = 1 - 0x1p-30;

    private static double[] settled(TrafficEquations equations) {
        TrafficEquations.Flows flows = equations.solve();
        assertTrue(flows.isSettled());
        return flows.offered();
    }

    /** Arrivals at rate 1 go round, and the given share of them goes round again. */
    private static TrafficEquations ring(int size, double again) {
        TrafficEquations ring = new TrafficEquations(size);
        ring.addArrivals(0, 1);
        for (int node = 0; node < size; node++) {
            ring.addRoute(node, (node + 1) % size, node == size - 1 ? again : 1);
        }
        return ring;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 50_000})
    void feedbackThatIsNearlySureIsSolvedToRounding(int size) {
        for (double offered : settled(ring(size, NEARLY_SURE))) {
            assertEquals(0x1p30, offered, 1e-3);
        }
    }

    @Test
    void aLimitHoldsBackFeedbackLongAfterSweepsWouldGiveUp() {
        TrafficEquations ring = ring(3, NEARLY_SURE);
        ring.limitOutflow(0, 1e8);
        ring.limitOutflow(1, 1e7);
        assertArrayEquals(new double[] {1 + 1e7 * NEARLY_SURE, 1 + 1e7 * NEARLY_SURE, 1e7}, settled(ring), 1e-6);
    }

    @Test
    void oneLimitKeepsALoopWithNoWayOutFinite() {
        TrafficEquations ring = ring(2, 0.5);
        ring.addRoute(1, 1, 0.5);
        ring.limitOutflow(0, 100);
        assertArrayEquals(new double[] {101, 200}, settled(ring), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5})
    void aLoopThatGivesBackAllIsInfiniteOnlyIfItIsFed(double again) {
        TrafficEquations equations = ring(2, again);
        int limited = equations.addNode();
        int after = equations.addNode();
        int unfed = equations.addNode();
        equations.addRoute(1, limited, 0.5);
        equations.limitOutflow(limited, 3);
        equations.addRoute(limited, after, 1);
        equations.addRoute(unfed, unfed, again);
        double infinity = Double.POSITIVE_INFINITY;
        assertArrayEquals(new double[] {infinity, infinity, infinity, 3, 0}, settled(equations));
    }

    /** Routes are symmetric, so all nodes have the same flow. */
    @Test
    void aTorusWithNearlySureFeedbackIsSolved() {
        int side = 50;
        TrafficEquations torus = new TrafficEquations(side * side);
        for (int node = 0; node < torus.size(); node++) {
            torus.addArrivals(node, 1);
            for (int step : new int[] {1, -1, side, -side}) {
                torus.addRoute(node, Math.floorMod(node + step, torus.size()), NEARLY_SURE / 4);
            }
        }
        for (double offered : settled(torus)) {
            assertEquals(1, offered / 0x1p30, 1e-5);
        }
    }

    @Test
    void randomNetworksAgreeWithPlainIteration() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int size = 1 + random.nextInt(30);
            TrafficEquations equations = new TrafficEquations(size);
            double[] arrivals = new double[size];
            double[] limits = new double[size];
            double[] thresholds = new double[size];
            double[][] shares = new double[size][size];
            for (int node = 0; node < size; node++) {
                arrivals[node] = random.nextInt(3) == 0 ? random.nextDouble() : 0;
                limits[node] = random.nextBoolean() ? random.nextInt(6) : Double.POSITIVE_INFINITY;
                thresholds[node] = random.nextInt(5) == 0 ? random.nextDouble(2) : 0;
                equations.addArrivals(node, arrivals[node]);
                equations.limitOutflow(node, limits[node]);
                equations.setThreshold(node, thresholds[node]);
                for (double share : new double[] {0.6, 0.35}) {
                    int to = random.nextInt(size);
                    shares[node][to] += share;
                    equations.addRoute(node, to, share);
                }
            }
            double[] expected = new double[size];
            // What is missing shrinks by 0.95 a step.
            for (int step = 0; step < 700; step++) {
                double[] next = arrivals.clone();
                for (int from = 0; from < size; from++) {
                    double passed = Math.min(limits[from], Math.max(0, expected[from] - thresholds[from]));
                    for (int to = 0; to < size; to++) {
                        next[to] += shares[from][to] * passed;
                    }
                }
                expected = next;
            }
            assertArrayEquals(expected, settled(equations), 1e-10, "trial " + trial);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, NEARLY_SURE})
    void theUpperSolverIsNeverBelowTheSolution(double again) {
        double offered = new UpperSolver(new int[] {0, 1, 2}, 6).solve(ring(3, again))[2];
        assertTrue(offered >= 1 / (1 - again));
        assertEquals(1, offered * (1 - again), 1e-4);
    }

    @Test
    void theUpperSolverGivesNothingForALoopWithNoWayOut() {
        UpperSolver solver = new UpperSolver(new int[] {0, 1, 2}, 6);
        assertTrue(assertThrows(UpperSolver.UnsolvedException.class, () -> solver.solve(ring(3, 1)))
                .isUnbounded());
    }
}
