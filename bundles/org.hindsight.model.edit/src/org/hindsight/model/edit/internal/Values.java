package org.hindsight.model.edit.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;

/** A model's numbers for display, from a model that may be invalid. Make a new one after each change. */
public final class Values {
    private static final double ROUNDING = 1e-9;

    private final NetworkValues values;

    public Values(Network network) {
        values = new NetworkValues(network, Map.of(), new Findings());
    }

    /** The probability that a node's routes leave over: for a queue, that of leaving the network. NaN if unknown. */
    public double leftOver(Node node) {
        double left =
                1 - node.getRoutes().stream().mapToDouble(values::probability).sum();
        return left < ROUNDING ? 0 : left;
    }

    /** 0 if unknown. */
    public int capacity(Queue queue) {
        return Math.max(0, values.capacity(queue));
    }

    /** 1 if unknown. */
    public int servers(Queue queue) {
        return Math.max(1, values.servers(queue));
    }

    /** The value of an expression that uses a parameter; empty for a plain number, and if unknown. */
    public Optional<String> resolved(String expression) {
        try {
            Expression parsed = ExpressionParser.parse(Objects.toString(expression, ""));
            double value = parsed.value(name -> values.numbers().parameters().getOrDefault(name, Double.NaN));
            return parsed.names().isEmpty() || Double.isNaN(value)
                    ? Optional.empty()
                    : Optional.of(Words.number(value, 4));
        } catch (ExpressionException unreadable) {
            return Optional.empty();
        }
    }

    /** NaN if unknown. */
    public double of(Parameter parameter) {
        return values.numbers().parameters().getOrDefault(parameter.getName(), Double.NaN);
    }
}
