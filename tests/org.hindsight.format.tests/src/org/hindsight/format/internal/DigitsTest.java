package org.hindsight.format.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.ResultsFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected texts are worked out from the rule: two digits of the longer arm, and ends rounded outward. */
class DigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            5.50712     | 5.4958      | 5.51844     | 5.507 ± 0.012
            -5.50712    | -5.51844    | -5.4958     | -5.507 ± 0.012
            123456      | 122222      | 124690      | 123500 ± 1300
            2.3456e-5   | 2.3145e-5   | 2.3767e-5   | 2.346e-5 ± 0.032e-5
            2.13e-5     | 8.06e-6     | 5.11e-5     | 2.1e-5 (0.8e-5 to 5.2e-5)
            0.0123      | 0.00456     | 0.912       | 0.012 (0.004 to 0.92)
            0           | 0           | 0.00368     | 0 (0 to 0.0037)
            1           | 0.99632     | 1           | 1 (0.9963 to 1)
            0.123456789 | 0.123456789 | 0.123456789 | 0.12345679
            1.23456     | 0           | Infinity    | 1.23 (no interval)
            NaN         | NaN         | NaN         | -
            """)
    void anEstimateHasTheDigitsThatItsIntervalSupports(double estimate, double low, double high, String expected) {
        assertEquals(expected, text(estimate, low, high));
    }

    @Test
    void printedEndsEncloseTheIntervalAndAPrintedArmIsNeverTooShort() {
        SplittableRandom random = new SplittableRandom(1);
        int lopsided = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double estimate = Math.pow(10, random.nextDouble(-12, 12));
            double below = estimate * Math.pow(10, random.nextDouble(-5, 0));
            double above = below * random.nextDouble(0.7, 2.5);
            String text = text(estimate, estimate - below, estimate + above);
            double[] shown = Stream.of(text.split(" ± | \\(| to |\\)"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double arm = Math.max(below, above);
            assertEquals(estimate, shown[0], arm / 19, text);
            if (shown.length == 3) {
                lopsided++;
                assertTrue(shown[1] <= estimate - below && shown[2] >= estimate + above, text);
                assertEquals(below + above, shown[2] - shown[1], arm / 5, text);
            } else {
                assertTrue(shown[1] >= arm * (1 - 1e-9) && shown[1] <= arm * 1.1, text);
            }
        }
        assertTrue(lopsided > 500 && lopsided < 1500, "both forms are tried");
    }

    @ParameterizedTest
    @CsvSource({
        "0.0000123, 12 µs",
        "0.25, 250 ms",
        "80, 80 s",
        "100, 1.7 min",
        "9000, 2.5 h",
        "259200, 3 days",
        "1e9, 32 years"
    })
    void aDurationTakesTheUnitThatSuitsIt(double seconds, String expected) {
        assertEquals(expected, Digits.duration(seconds));
    }

    @Test
    void plainNumbers() {
        assertEquals(List.of("3.142", "-"), List.of(Digits.of(Math.PI), Digits.of(Double.NaN)));
        assertEquals(
                List.of("12", "0.30000000000000004", "1.0E20"),
                Stream.of(12.0, 0.1 + 0.2, 1e20).map(Digits::inFull).toList());
        assertEquals("99.9%", Digits.percent(0.999));
    }

    private static String text(double estimate, double low, double high) {
        Estimate value = ResultsFactory.eINSTANCE.createEstimate();
        value.setEstimate(estimate);
        value.setLow(low);
        value.setHigh(high);
        return Digits.of(value);
    }
}
