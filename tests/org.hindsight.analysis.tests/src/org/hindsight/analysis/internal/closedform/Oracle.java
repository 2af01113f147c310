package org.hindsight.analysis.internal.closedform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.steady.RangedFunction;
import org.hindsight.testing.customers.CustomerChain;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.SmallModel;

/** Holds a closed form to the tests' own chain of customers. */
public final class Oracle {
    private static final int MOST_STATES = 20_000;
    private static final double ROUNDING = 1e-9;

    /** The chain's error is a multiple of its mass at the cut, which grows with the cut's length. */
    private static final double ERROR_A_MASS = 500;

    private static final double MOST_MASS_AT_CUT = 2e-8;

    private Oracle() {}

    public static ExactValues solve(ExactMethod method, CustomerNetwork network) {
        assertEquals(Optional.empty(), method.objectionTo(network));
        return method.solve(network, ExactMethod.Patience.BRIEF, Monitor.NONE);
    }

    /** Compares every measure that the method gives, and returns the others. */
    public static Set<Measure> assertAgrees(ExactMethod method, SmallModel model) {
        return assertAgrees(solve(method, model.network()), model.network(), new CustomerChain(model, MOST_STATES));
    }

    public static Set<Measure> assertAgrees(ExactValues values, CustomerNetwork network, CustomerChain chain) {
        assertTrue(chain.massAtCut() <= MOST_MASS_AT_CUT, "the cut matters: " + chain.massAtCut());
        double slack = ERROR_A_MASS * chain.massAtCut();
        Set<Measure> missing = new HashSet<>();
        Map<Measure, Double> expected = chain.builtInValues();
        for (int position = 0; position < network.measures().size(); position++) {
            Measure own = new Measure.OfReward(position);
            expected.put(
                    own,
                    values.whyMissing(own).isPresent()
                            ? 0
                            : chain.value(network.measures().get(position)));
        }
        expected.forEach((measure, value) -> {
            if (values.whyMissing(measure).isPresent()) {
                missing.add(measure);
                assertFalse(values.value(measure).isDefined(), measure::toString);
            } else {
                double tolerance = Double.isNaN(value) ? 0 : (ROUNDING + slack) * (1 + value);
                assertEquals(value, values.value(measure).estimate(), tolerance, () -> measure + " of " + network);
            }
        });
        for (int queue = 0; queue < network.queues().size(); queue++) {
            double[] law = values.distribution(queue);
            for (int length = 0; length < Math.min(law.length, 6); length++) {
                assertEquals(chain.value(hasLength(queue, length)), law[length], ROUNDING + slack);
            }
            assertEquals(law.length == 0 ? 0 : 1, Arrays.stream(law).sum(), 1e-12);
        }
        return missing;
    }

    public static void assertDeclines(ExactMethod method, Sketch sketch, String feature) {
        String objection = method.objectionTo(sketch.network()).orElse("no objection");
        assertTrue(objection.contains(feature), objection);
        assertThrows(
                LimitException.class, () -> method.solve(sketch.network(), ExactMethod.Patience.BRIEF, Monitor.NONE));
    }

    public static void assertClose(double expected, double actual, double relativeError) {
        assertEquals(expected, actual, relativeError * Math.abs(expected));
    }

    public static double valueOf(ExactValues values, int queue, QueueMeasure kind) {
        return values.value(new Measure.OfQueue(queue, kind)).estimate();
    }

    public static double userValue(ExactValues values, int position) {
        return values.value(new Measure.OfReward(position)).estimate();
    }

    public static MeasureSpec hasLength(int queue, int length) {
        return new MeasureSpec.TimeAverage(
                new LengthFunction(List.of(queue), lengths -> lengths[queue] == length ? 1 : 0));
    }

    /** Adds a share and a percentile, of the waiting time and then of the response time. */
    public static void measureTimes(Sketch sketch, int queue, int customerClass) {
        for (boolean waitingOnly : new boolean[] {true, false}) {
            MeasureSpec.Time time = new MeasureSpec.Time(queue, customerClass, waitingOnly);
            sketch.measure(new MeasureSpec.Share(time, 0.3));
            sketch.measure(new MeasureSpec.Percentile(time, 0.9));
        }
    }

    /** A rate by the queue's own length, which rises or falls throughout. */
    public static LengthFunction ownRate(int queue, IntToDoubleFunction rate) {
        return new LengthFunction(List.of(queue), new RangedFunction() {
            @Override
            public double applyAsDouble(int[] lengths) {
                return rate.applyAsDouble(lengths[queue]);
            }

            @Override
            public Range rangeOver(int[] low, int[] high) {
                double first = applyAsDouble(low);
                double last = applyAsDouble(high);
                return new Range(Math.min(first, last), Math.max(first, last));
            }
        });
    }
}
