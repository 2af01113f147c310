package org.hindsight.experiment.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected quantiles are from SciPy 1.17's t, beta and gamma distributions. */
class IntervalRuleTest {
    private static final Range LINE = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final IntervalRule MANY = new IntervalRule(1_000_000, 0.95);

    @ParameterizedTest
    @CsvSource({
        "2, 0.95, 12.706204736174694, 0.841886116991581, 3.6888794541139354",
        "10, 0.95, 2.262157162798205, 0.3084971078187607, 3.6888794541139354",
        "30, 0.99, 2.756385903670605, 0.16189390280673965, 5.298317366548036",
        "1000, 0.9, 1.6463803454275356, 0.0029912495450952962, 2.9957322735539913"
    })
    void givesStudentsIntervalAndTheLimitsForNoHits(
            long observations, double confidence, double student, double share, double hits) {
        IntervalRule rule = new IntervalRule(observations, confidence);
        assertInterval(5, 5 - student / 2, 5 + student / 2, rule.around(5, 0.25, LINE));
        assertEquals(hits, rule.unseenHits(), 1e-12);
        assertInterval(0, 0, share, rule.around(0, 0, Range.UNIT));
        assertInterval(3, 3 - 2 * share, 3 + 4 * share, rule.neverVaried(3, new Range(1, 7)));
    }

    /** Wilson and Hilferty's quantiles are approximations, whose error falls as the count grows. */
    @ParameterizedTest
    @CsvSource({
        "5, 1.6234863901184207, 11.66833207932267, 0.01",
        "10, 4.7953886961324335, 18.390356042017775, 0.002",
        "100, 81.36399125092314, 121.62679379242638, 0.0001"
    })
    void aFewHitsGiveTheExactIntervalOfAPoissonCountAtEitherEnd(int hits, double low, double high, double tolerance) {
        double unit = 1e-6;
        Interval nearZero = MANY.around(hits * unit, hits * unit * unit, Range.UNIT);
        assertEquals(low, nearZero.low() / unit, tolerance * low);
        assertEquals(high, nearZero.high() / unit, tolerance * high);
        assertInterval(
                1 - nearZero.estimate(),
                1 - nearZero.high(),
                1 - nearZero.low(),
                MANY.around(1 - hits * unit, hits * unit * unit, Range.UNIT));
    }

    @Test
    void anIntervalStaysInTheRange() {
        assertInterval(0.5, 0, 1, new IntervalRule(2, 0.95).around(0.5, 0.25, Range.UNIT));
        assertInterval(0.25, 0, 1, new IntervalRule(1, 0.95).around(0.25, 0, Range.UNIT));
        assertEquals(new Interval(2, 2, 2), MANY.around(2, 0, new Range(2, 2)));
    }

    @Test
    void whatIsNotFiniteIsUndefined() {
        assertFalse(MANY.around(Double.NaN, 1, LINE).isDefined());
        assertFalse(MANY.around(1, Double.POSITIVE_INFINITY, LINE).isDefined());
    }

    private static void assertInterval(double estimate, double low, double high, Interval found) {
        assertArrayEquals(
                new double[] {estimate, low, high}, new double[] {found.estimate(), found.low(), found.high()}, 1e-9);
    }
}
