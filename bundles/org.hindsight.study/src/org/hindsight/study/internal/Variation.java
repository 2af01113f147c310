package org.hindsight.study.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.expression.TimeUnit;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Setting;

/** A parameter and the values that it takes in turn, written NAME=FROM:TO:STEP or NAME=a,b,c. */
record Variation(String parameter, List<Double> values) {
    static final int MOST_VALUES = 100_000;

    private static final String FORMS = "Write NAME=FROM:TO, NAME=FROM:TO:STEP or NAME=a,b,c.";

    /** @throws InputException if the text is no such thing, or names no parameter of the model */
    static Variation parse(String text, Network model) {
        int sign = text.lastIndexOf('=');
        if (sign < 1) {
            throw InputException.usage("--vary " + Words.quote(text) + " names no parameter", FORMS);
        }
        String parameter = text.substring(0, sign).strip();
        List<String> known = model.getParameters().stream()
                .map(Parameter::getName)
                .filter(Objects::nonNull)
                .toList();
        if (!known.contains(parameter)) {
            throw InputException.usage(
                    "there is no parameter " + Words.quote(parameter) + " to vary",
                    new Suggestions().mend(parameter, known, "parameters"));
        }
        String values = text.substring(sign + 1);
        return new Variation(
                parameter,
                values.contains(":") ? range(numbers(values, ":", model), text) : numbers(values, ",", model));
    }

    private static List<Double> numbers(String text, String separator, Network model) {
        return Arrays.stream(text.split(separator, -1))
                .map(part -> number(part, model, "--vary", FORMS))
                .toList();
    }

    /** The value of an expression, in the model's unit of time; NaN if it uses a name. */
    static double constant(String text, Network model) throws ExpressionException {
        return ExpressionParser.constant(
                text,
                Optional.ofNullable(model.getTimeUnit()).map(String::strip).flatMap(TimeUnit::of));
    }

    /** @throws InputException unless the text is an expression without names that gives a finite number */
    static double number(String text, Network model, String option, String mend) {
        String why = "";
        try {
            double value = constant(text, model);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (ExpressionException unreadable) {
            why = ": " + unreadable.getMessage();
        }
        throw InputException.usage(Words.quote(text.strip()) + " in " + option + " is not a number" + why, mend);
    }

    /** In decimal, so that 0.1:0.3:0.1 ends at 0.3 itself. */
    private static List<Double> range(List<Double> parts, String text) {
        double step = parts.size() == 3 ? parts.get(2) : 1;
        double steps = (parts.get(1) - parts.get(0)) / step;
        if (parts.size() > 3 || step == 0 || steps < 0) {
            throw InputException.usage(
                    "--vary " + Words.quote(text) + " does not lead from its start to its end", FORMS);
        }
        if (steps >= MOST_VALUES) {
            throw pastLimit("--vary " + Words.quote(text));
        }
        return IntStream.rangeClosed(0, (int) (steps + 1e-9))
                .mapToObj(count -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(count))
                        .add(BigDecimal.valueOf(parts.get(0)))
                        .doubleValue())
                .toList();
    }

    static InputException pastLimit(String what) {
        return new InputException(
                Severity.LIMIT,
                "",
                0,
                what + " is past the limit of " + Words.count(MOST_VALUES) + " points",
                "Take larger steps.");
    }

    /** Sets the parameter in the options, after and so over any other setting of it. */
    void set(Options options, double value) {
        Setting setting = ResultsFactory.eINSTANCE.createSetting();
        setting.setName(parameter);
        setting.setValue(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        options.getSettings().add(setting);
    }
}
