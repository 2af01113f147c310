package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.study.internal.derived.DerivedMeasures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval of an expression over results, against its range as worked out by hand or found on a grid. */
class DerivedMeasuresTest {
    private static final Measure X = new Measure.OfQueue(0, QueueMeasure.MEAN_LENGTH);
    private static final Measure Y = new Measure.OfQueue(0, QueueMeasure.THROUGHPUT);
    private static final Interval AROUND_TWO = new Interval(2, 1, 3);
    private static final Interval AROUND_FIVE = new Interval(5, 4, 7);

    /** With x and y for two results, and sum for their sum. */
    private static DerivedMeasures derived(String expression) {
        return Fixtures.study(
                        """
                parameters: {price: 10}
                sources: {s: {rate: 1, to: q}}
                queues: {q: {capacity: 3, rate: 2}}
                measures: {it: '%s', sum: x + y, x: q.meanLength, y: queues.q.throughput}
                """
                                .formatted(expression))
                .derived();
    }

    private static Interval over(DerivedMeasures derived, Interval x, Interval y) {
        return derived.addedTo(Map.of(X, x, Y, y)::get, queue -> new double[0]).value(new Measure.OfReward(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            40 + price * x | 60 | 50 | 70
            y - x | 3 | 1 | 6
            x - x | 0 | 0 | 0
            sum - x | 5 | 4 | 7
            3 * x - 2 * q.meanLength | 2 | 1 | 3
            x / (x + 2) | 0.5 | 0.333333333 | 0.6
            x / sum | 0.285714286 | 0.125 | 0.428571429
            x * (4 - x) | 4 | 3 | 4
            if(y > 3, x, 1 / 0) | 2 | 1 | 3
            x > 2.5 | 0 | 0 | 1
            """)
    void theIntervalIsTheRangeEvenIfAResultIsUsedTwice(String expression, double estimate, double low, double high) {
        Interval found = over(derived(expression), AROUND_TWO, AROUND_FIVE);
        assertArrayEquals(
                new double[] {estimate, low, high}, new double[] {found.estimate(), found.low(), found.high()}, 1e-8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(x - 2.2) * y - x * x",
                "min(x * x, y) - max(x, 6 - y) * x",
                "sqrt(x) * log(y) - x / y + exp(-x)",
                "x ^ (y / 4) - x",
                "floor(x) * y - 4 * x",
                "if(x * y > 9, x - y, y - x * x) + x",
                "(x - 1.7) ^ 2 - (y - 5.5) ^ 3 * x"
            })
    void theIntervalHoldsEveryValueOnAGridAndLittleMore(String expression) {
        DerivedMeasures derived = derived(expression);
        double[] values = IntStream.range(0, 101 * 101)
                .mapToDouble(point -> over(
                                derived,
                                Interval.exactly(1 + point % 101 / 50.0),
                                Interval.exactly(4 + 3 * (point / 101) / 100.0))
                        .estimate())
                .sorted()
                .toArray();
        double least = values[0];
        double most = values[values.length - 1];
        Interval found = over(derived, AROUND_TWO, AROUND_FIVE);
        assertTrue(found.low() <= least + 1e-12 && most - 1e-12 <= found.high(), found + " " + least + " " + most);
        assertTrue(found.high() - found.low() <= 1.2 * (most - least), found + " " + least + " " + most);
    }

    @Test
    void aDivisorThatMayBeZeroLeavesItUnboundedAndAnUndefinedResultLeavesItUndefined() {
        assertEquals(
                new Interval(2, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                over(derived("1 / (x - 1.5)"), AROUND_TWO, AROUND_FIVE));
        assertFalse(over(derived("sum"), AROUND_TWO, Interval.UNDEFINED).isDefined());
    }

    @Test
    void aMethodIsAskedForWhatItRestsOn() {
        assertEquals(Set.of(X, Y), Set.copyOf(derived("2 * sum").observedFor(List.of(new Measure.OfReward(0)))));
    }
}
