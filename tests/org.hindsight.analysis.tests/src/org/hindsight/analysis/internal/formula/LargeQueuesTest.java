package org.hindsight.analysis.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.QueueSketch;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Erlang's formulas for many servers, and renewal arrivals of every law, against values found in other ways. */
class LargeQueuesTest {
    private static final ExactMethod METHOD = new SingleQueueMethod();
    private static final MeasureSpec.Time WAIT = new MeasureSpec.Time(0, CustomerNetwork.ANY_CLASS, true);

    private static ExactValues solve(Law interval, int servers, UnaryOperator<QueueSketch> more) {
        Sketch sketch = new Sketch();
        sketch.source(new SourceSpec.Renewal(interval), 0, RouteSketch.to(0));
        more.apply(sketch.queue().servers(servers).rate(1));
        sketch.measure(new MeasureSpec.Share(WAIT, 20 / 180.0));
        return Oracle.solve(METHOD, sketch.network());
    }

    private static ExactValues solve(Law interval, int servers) {
        return solve(interval, servers, queue -> queue);
    }

    private static double erlangB(int servers, double load) {
        double loss = 1;
        for (int count = 1; count <= servers; count++) {
            loss = load * loss / (count + load * loss);
        }
        return loss;
    }

    private static double erlangC(int servers, double load) {
        double loss = erlangB(servers, load);
        return servers * loss / (servers - load * (1 - loss));
    }

    @Test
    void agentsForEightyPercentWithinTwentySeconds() {
        IntPredicate suffice = agents -> Oracle.userValue(solve(Laws.exponential(1 / 190.0), agents), 0) >= 0.8;
        assertEquals(198, IntStream.range(191, 220).filter(suffice).findFirst().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"50000, 49900", "50000, 45000", "100, 1", "3, 2.99999"})
    void erlangBAndC(int servers, double load) {
        Law interval = Laws.exponential(1 / load);
        ExactValues lost = solve(interval, servers, queue -> queue.capacity(servers));
        Oracle.assertClose(erlangB(servers, load), Oracle.valueOf(lost, 0, QueueMeasure.LOSS_PROBABILITY), 1e-10);
        Oracle.assertClose(
                erlangC(servers, load) / (servers - load),
                Oracle.valueOf(solve(interval, servers), 0, QueueMeasure.WAITING_TIME),
                1e-9);
    }

    @Test
    void patienceAsLongAsAServiceMakesTheLengthPoisson() {
        ExactValues values =
                solve(Laws.exponential(1 / 40_100.0), 40_000, queue -> queue.patience(Laws.exponential(1)));
        Oracle.assertClose(40_100, Oracle.valueOf(values, 0, QueueMeasure.MEAN_LENGTH), 1e-11);
        // Ramanujan's series: a Poisson count of whole mean n is below n with probability 1/2 - (1/3 + 4/135n) P(n).
        ExactValues even = solve(Laws.exponential(1 / 40_000.0), 40_000, queue -> queue.patience(Laws.exponential(1)));
        double atMean = Math.exp(-1 / 480_000.0) / Math.sqrt(2 * Math.PI * 40_000);
        Oracle.assertClose(
                0.5 + (1 / 3.0 + 4 / (135 * 40_000.0)) * atMean,
                Oracle.valueOf(even, 0, QueueMeasure.WAIT_PROBABILITY),
                1e-10);
    }

    /** The ratio of a line at one server of rate 1, as the least fixed point of its equation. */
    private static double ratioBy(DoubleUnaryOperator transform) {
        double ratio = 0;
        for (int round = 0; round < 20_000; round++) {
            ratio = transform.applyAsDouble(1 - ratio);
        }
        return ratio;
    }

    private static void assertRatio(Law interval, DoubleUnaryOperator transform) {
        Oracle.assertClose(
                ratioBy(transform), Oracle.valueOf(solve(interval, 1), 0, QueueMeasure.WAIT_PROBABILITY), 1e-9);
    }

    @Test
    void lawsWithAKnownTransform() {
        assertRatio(Laws.fixed(1.25), s -> Math.exp(-1.25 * s));
        assertRatio(Laws.fixed(200), s -> Math.exp(-200 * s));
        assertRatio(Laws.empirical(new double[] {0, 1, 4}), s -> (1 + Math.exp(-s) + Math.exp(-4 * s)) / 3);
        assertRatio(LawKind.UNIFORM.of(0, 3), s -> -Math.expm1(-3 * s) / (3 * s));
        assertRatio(LawKind.TRIANGULAR.of(1, 2, 3), s -> Math.exp(-s) * Math.pow(Math.expm1(-s) / s, 2));
        assertRatio(LawKind.GAMMA.of(2, 6), s -> Math.pow(1 + 18 * s, -1 / 9.0));
        assertRatio(LawKind.GAMMA.of(2, 0.002), s -> Math.exp(-1e6 * Math.log1p(2e-6 * s)));
        assertRatio(LawKind.NORMAL.of(2, 0.1), s -> Math.exp(-2 * s + 0.005 * s * s));
    }

    /** By the trapezoid rule, over a variable whose density is smooth and falls quickly on both sides. */
    private static double transform(double rate, DoubleUnaryOperator time, DoubleUnaryOperator density) {
        return IntStream.rangeClosed(-800, 200)
                .mapToDouble(step ->
                        density.applyAsDouble(step / 20.0) * Math.exp(-rate * time.applyAsDouble(step / 20.0)) / 20)
                .sum();
    }

    @Test
    void lawsWithNone() {
        double spread = Math.sqrt(Math.log(5));
        DoubleUnaryOperator normal = z -> Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        DoubleUnaryOperator logOfExponential = z -> Math.exp(z - Math.exp(z));
        Law pareto = LawKind.PARETO.of(2, 5);
        double index = pareto.tailIndex();
        Map<Law, DoubleUnaryOperator> transforms = Map.of(
                LawKind.LOGNORMAL.of(2, 4),
                s -> transform(s, z -> 2 * Math.exp(spread * z - spread * spread / 2), normal),
                LawKind.WEIBULL.of(2, Math.sqrt(20)),
                s -> transform(s, z -> Math.exp(2 * z), logOfExponential),
                pareto,
                s -> transform(s, z -> 2 * (index - 1) / index * Math.exp(Math.exp(z) / index), logOfExponential));
        transforms.forEach((law, transform) -> {
            double ratio = Oracle.valueOf(solve(law, 1), 0, QueueMeasure.WAIT_PROBABILITY);
            assertTrue(ratio < 0.9);
            Oracle.assertClose(transform.applyAsDouble(1 - ratio), ratio, 1e-10);
        });
    }

    @ParameterizedTest
    @CsvSource({"500, 490", "40, 10"})
    void renewalArrivalsThatAreAllButPoissonGiveErlangC(int servers, double load) {
        // The root is then the whole number servers - load, at which Takács's own form is 0 / 0.
        Law interval = LawKind.GAMMA.of(1 / load, (1 + 1e-13) / load);
        Oracle.assertClose(
                erlangC(servers, load),
                Oracle.valueOf(solve(interval, servers), 0, QueueMeasure.WAIT_PROBABILITY),
                1e-9);
    }
}
