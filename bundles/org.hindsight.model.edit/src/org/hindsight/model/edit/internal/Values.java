package org.hindsight.model.edit.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.expression.Scope;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Numbers;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Source;

/** A model's numbers for display, from a model that may be invalid. Make a new one after each change. */
public final class Values {
    private static final double ROUNDING = 1e-9;

    private final NetworkValues values;
    private final List<CustomerClass> classes;

    public Values(Network network) {
        values = new NetworkValues(network, Map.of(), new Findings());
        classes = Parts.classesOrAnyone(network);
    }

    /**
     * The probability that a node's routes leave over: for a queue, that of leaving the network. It is NaN if it is
     * unknown, depends on lengths or differs between classes.
     */
    public double leftOver(Node node) {
        double[] distinct = classesAt(node)
                .mapToDouble(customers -> leftOver(node, customers))
                .distinct()
                .toArray();
        return distinct.length == 1 ? distinct[0] : Double.NaN;
    }

    /** Whether some customers may leave the network after a queue or a join. */
    public boolean hasExit(Destination place) {
        boolean varies = place.getRoutes().size() == 1
                && !values.probabilityFormula(place.getRoutes().get(0)).names().isEmpty();
        return (!(place instanceof Queue queue) || NetworkValues.hasService(queue))
                && (varies || classesAt(place).anyMatch(customers -> leftOver(place, customers) > 0));
    }

    /** A closed class that has no route from a node is taken not to come there. */
    private Stream<CustomerClass> classesAt(Node node) {
        if (node instanceof Source source) {
            return Stream.of(source).map(Source::getCustomerClass);
        }
        return classes.stream()
                .filter(customers -> customers == null
                        || customers.getPopulation() == null
                        || node.getRoutes().isEmpty()
                        || node.getRoutes().stream().anyMatch(route -> Parts.isFor(route, customers)));
    }

    private double leftOver(Node node, CustomerClass customers) {
        double left = 1
                - node.getRoutes().stream()
                        .filter(route -> Parts.isFor(route, customers))
                        .mapToDouble(values::probability)
                        .sum();
        return left < ROUNDING ? 0 : left;
    }

    /** 0 if unknown. It may be {@link NetworkValues#UNLIMITED}, as may the servers. */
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
            Expression parsed = ExpressionParser.parse(
                    Objects.toString(expression, ""),
                    new Scope(values.numbers().unit(), values.numbers().parameters()::containsKey));
            double value = parsed.value(name -> values.numbers().parameters().getOrDefault(name, Double.NaN));
            return parsed.names().isEmpty() || Double.isNaN(value)
                    ? Optional.empty()
                    : Optional.of(Double.isInfinite(value) ? Numbers.UNLIMITED : Words.number(value, 4));
        } catch (ExpressionException unreadable) {
            return Optional.empty();
        }
    }

    /** NaN if unknown. */
    public double of(Parameter parameter) {
        return values.numbers().parameters().getOrDefault(parameter.getName(), Double.NaN);
    }
}
