package org.hindsight.model.internal.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionParserTest {
    private static final Map<String, Double> NAMES =
            Map.of("load", 4.0, "front desk", 2.0, "a`b", 7.0, "débit", 3.0, "order", 5.0);

    private static double value(String text) throws ExpressionException {
        return ExpressionParser.parse(text).value(NAMES::get);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            2 * load; 8
            1e-3; 0.001
            .5; 0.5
            7.3%; 0.073
            8 / 4 / 2; 1
            10 - 3 - 2; 5
            2 + 3 * 4; 14
            -2 ^ 2; -4
            2 ^ 3 ^ 2; 512
            2 ^ -1; 0.5
            `front desk` + `a``b` + débit; 12
            load >= 4 and not order < 5; 1
            load != 4 || order == 4; 0
            min(load, 3, 9) + max(1, 2); 5
            if(load > 9, 0/0, 6); 6
            0 and 0/0 > 1; 0
            round(2.5) + floor(-0.5) + abs(-2) + sqrt(9); 7
            """)
    void evaluates(String text, double expected) throws ExpressionException {
        assertEquals(expected, value(text));
    }

    @Test
    void aComparisonOfAnUndefinedValueIsUndefined() throws ExpressionException {
        assertEquals(Double.NaN, value("0/0 > 1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            0,9; comma
            2 *; it ends
            2 load; at character 3
            `front; never closed
            1 < load < 5; chains
            sin(1); no function
            sqrt(1, 2); given 2
            """)
    void explains(String text, String cause) {
        String message =
                assertThrows(ExpressionException.class, () -> value(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void longIsFineButDeepIsRefused() throws ExpressionException {
        assertEquals(200_001, value("1" + "+1".repeat(200_000)));
        for (String opening : List.of("(", "-", "not ", "2^", "abs(")) {
            assertThrows(ExpressionException.class, () -> value(opening.repeat(100_000) + "1"));
        }
    }
}
