package org.hindsight.cli.internal;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.validation.Words;
import picocli.CommandLine;

/** Readers of numbers as people type them: 1e6 samples, a precision of 1%. */
final class Converters {
    private Converters() {}

    private static double number(String text, String wanted) {
        try {
            return ExpressionParser.constant(text);
        } catch (ExpressionException unreadable) {
            throw refusal(text, wanted);
        }
    }

    private static CommandLine.TypeConversionException refusal(String text, String wanted) {
        return new CommandLine.TypeConversionException(Words.quote(text) + " is not " + wanted);
    }

    /** A whole number, 1 or more. */
    static final class Count implements CommandLine.ITypeConverter<Long> {
        private static final String WANTED = "a whole number, 1 or more";

        @Override
        public Long convert(String text) {
            double value = number(text, WANTED);
            if (!(value >= 1 && value == Math.rint(value))) {
                throw refusal(text, WANTED);
            }
            return (long) value;
        }
    }

    /** A number strictly between 0 and 1. */
    static final class Share implements CommandLine.ITypeConverter<Double> {
        private static final String WANTED = "a number between 0 and 1, such as 0.05 or 5%";

        @Override
        public Double convert(String text) {
            double value = number(text, WANTED);
            if (!(value > 0 && value < 1)) {
                throw refusal(text, WANTED);
            }
            return value;
        }
    }

    /** A length of time, in seconds unless it has a unit. */
    static final class Time implements CommandLine.ITypeConverter<Duration> {
        private static final String WANTED = "a time, such as 30s, 5min or 2h";
        private static final Pattern FORM = Pattern.compile("(?is)(.*?)\\s*(ms|s|min|m|h|d|)\\s*");
        private static final Map<String, Double> SECONDS =
                Map.of("ms", 1e-3, "", 1.0, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

        @Override
        public Duration convert(String text) {
            Matcher parts = FORM.matcher(text);
            double seconds = Double.NaN;
            try {
                seconds = parts.matches()
                        ? ExpressionParser.constant(parts.group(1))
                                * SECONDS.get(parts.group(2).toLowerCase(Locale.ROOT))
                        : seconds;
            } catch (ExpressionException unreadable) {
                throw refusal(text, WANTED);
            }
            if (!(seconds > 0)) {
                throw refusal(text, WANTED);
            }
            return Duration.ofNanos((long) (seconds * 1e9));
        }
    }

    /** NAME=VALUE. */
    static final class Assignment implements CommandLine.ITypeConverter<Map.Entry<String, String>> {
        @Override
        public Map.Entry<String, String> convert(String text) {
            int sign = text.indexOf('=');
            if (sign < 1) {
                throw refusal(text, "of the form NAME=VALUE");
            }
            return Map.entry(
                    text.substring(0, sign).strip(), text.substring(sign + 1).strip());
        }
    }
}
