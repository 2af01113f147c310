package org.hindsight.analysis.internal.solver;

import static org.hindsight.analysis.internal.solver.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomNetworksTest {
    private static final int NETWORKS = 300;

    @Test
    void matchesTheDenseSolution() {
        compareWithDense(RandomNetworks::of);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void matchesAtExtremeLoads(double load) {
        compareWithDense(
                seed -> Models.varied(RandomNetworks.of(seed), capacity -> capacity, source -> load, queue -> 1));
    }

    @Test
    void matchesOnStiffRates() {
        compareWithDense(seed -> stiff(seed, capacity -> capacity, 7));
    }

    @Test
    void matchesWithCustomEvents() {
        compareWithDense(seed -> withBatches(RandomNetworks.of(seed), seed));
    }

    /** These are too large for the dense solution, and large enough for many levels and wide fronts. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 7})
    void methodsAgreeOnThousandsOfStates(double decades) {
        for (long seed = 0; seed < 30; seed++) {
            int factor = new int[] {600, 14, 4, 3}[RandomNetworks.of(seed).size() - 1];
            QueueingNetwork plain = stiff(seed, capacity -> factor * capacity, decades);
            QueueingNetwork network = seed % 3 == 0 ? withBatches(plain, seed) : plain;
            ExactSolution direct = Method.ELIMINATION.solve(network);
            ExactSolution iterated = Method.AGGREGATION.solve(network);
            for (int queue = 0; queue < network.size(); queue++) {
                double[] expected = direct.distribution(queue);
                double[] actual = iterated.distribution(queue);
                for (int length = 0; length < expected.length; length++) {
                    assertClose(expected[length], actual[length], "seed " + seed + ", queue " + queue);
                }
            }
        }
    }

    /** Each rate is moved by up to so many decades either way. */
    private static QueueingNetwork stiff(long seed, IntUnaryOperator capacity, double decades) {
        SplittableRandom random = new SplittableRandom(~seed);
        IntToDoubleFunction factor = any -> Math.pow(10, decades * random.nextDouble(-1, 1));
        return Models.varied(RandomNetworks.of(seed), capacity, factor, factor);
    }

    private static QueueingNetwork withBatches(QueueingNetwork network, long seed) {
        SplittableRandom random = new SplittableRandom(-seed);
        int filled = random.nextInt(network.size());
        return new QueueingNetwork(
                network.stations(),
                network.sources(),
                List.of(
                        Models.batches(
                                random.nextDouble(),
                                filled,
                                network.station(filled).capacity(),
                                2 + random.nextInt(2)),
                        Models.removals(
                                random.nextDouble(0.1),
                                random.nextInt(network.size()),
                                random.nextBoolean() ? 2 : 10_000)));
    }

    private static void compareWithDense(LongFunction<QueueingNetwork> networks) {
        for (long seed = 0; seed < NETWORKS; seed++) {
            QueueingNetwork network = networks.apply(seed);
            ExactChain dense = new ExactChain(network);
            double[] law = dense.law();
            List<Reward> indicators = IntStream.range(0, law.length)
                    .mapToObj(index -> Models.reward(state -> dense.indexOf(state) == index ? 1 : 0))
                    .toList();
            Map<Measure, Double> expected = dense.values();
            for (int index = 0; index < law.length; index++) {
                expected.put(new Measure.OfReward(index), law[index]);
            }
            for (Method method : Method.values()) {
                ExactSolution solution = method.solve(network, indicators, Monitor.NONE);
                String where = "seed " + seed + " by " + method + ": ";
                expected.forEach((measure, value) ->
                        assertClose(value, solution.value(measure).estimate(), where + measure));
                assertEquals(law.length, solution.states());
            }
        }
    }
}
