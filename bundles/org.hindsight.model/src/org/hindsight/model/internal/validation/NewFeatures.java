package org.hindsight.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.model.internal.expression.Call;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;

/** Lists what a model uses that format 1 lacks. That depends on its parameters, which may be unlimited. */
public final class NewFeatures {
    private final NetworkValues values;
    private final List<NewFeature> found = new ArrayList<>();

    private NewFeatures(NetworkValues values) {
        this.values = values;
    }

    /** With the parameters as the model has them. The model need not be valid. */
    public static List<NewFeature> of(Network network) {
        return of(network, new NetworkValues(network, Map.of(), new Findings()));
    }

    public static List<NewFeature> of(Network network, NetworkValues values) {
        NewFeatures features = new NewFeatures(values);
        features.list(network);
        return features.found;
    }

    /** The first that is more than notation: with none, the model is a Markov chain on bounded lengths. */
    public static Optional<NewFeature> firstBeyondLengths(Network network, NetworkValues values) {
        return of(network, values).stream()
                .filter(feature -> !feature.isNotation())
                .findFirst();
    }

    private void list(Network network) {
        if (network.getTimeUnit() != null) {
            add(network, Literals.NETWORK__TIME_UNIT, "has a time-unit", true);
        }
        if (!network.getVary().isEmpty()) {
            add(network, Literals.NETWORK__VARY, "says what to vary", true);
        }
        network.getParameters().stream()
                .filter(parameter ->
                        Double.isInfinite(values.numbers().parameters().getOrDefault(parameter.getName(), 0.0)))
                .forEach(parameter -> add(parameter, null, "is unlimited", true));
        if (!network.getClasses().isEmpty()) {
            add(network, Literals.NETWORK__CLASSES, "has classes", false);
        }
        network.getSources().forEach(this::list);
        network.getQueues().forEach(this::list);
        Parts.routes(network).forEach(this::list);
        network.getJoins().forEach(join -> add(join, null, "waits for the tasks of a fork", false));
        network.getRegions().forEach(region -> add(region, null, "limits several queues together", false));
        for (UserMeasure measure : network.getMeasures()) {
            MeasureDefinition definition = values.measure(measure);
            if (definition instanceof MeasureDefinition.Derived) {
                add(measure, null, "is worked out from other results", true);
            } else if (definition.isOfTimes()) {
                add(
                        measure,
                        null,
                        "is a "
                                + (definition instanceof MeasureDefinition.Share
                                        ? Call.SHARE
                                        : definition instanceof MeasureDefinition.Mean ? Call.MEAN : Call.PERCENTILE)
                                + " of customers' times",
                        false);
            }
        }
    }

    private void list(Source source) {
        if (source.getInterval() != null) {
            addLaw(source, Literals.SOURCE__INTERVAL, "an interval", values.interval(source));
        }
        if (values.isUnlimited(source)) {
            add(source, Literals.NODE__RATE, "has an unlimited rate", false);
        }
        listRate(source);
    }

    private void list(Queue queue) {
        if (values.capacity(queue) == NetworkValues.UNLIMITED) {
            add(queue, Literals.QUEUE__CAPACITY, "has an unlimited capacity", false);
        }
        addIfSet(queue, Literals.QUEUE__WAITING_ROOM, "has a waiting-room", true);
        if (values.servers(queue) == NetworkValues.UNLIMITED) {
            add(queue, Literals.QUEUE__SERVERS, "has unlimited servers", false);
        }
        if (queue.getTime() != null) {
            addLaw(queue, Literals.QUEUE__TIME, "a service time", values.time(queue, null));
        }
        listRate(queue);
        if (NetworkValues.falls(values.rates(queue)).findAny().isPresent()) {
            add(queue, Literals.QUEUE__RATES, "has rates that fall", false);
        }
        addIfSet(queue, Literals.QUEUE__TIME_BY_CLASS, "has a time for each class", false);
        addIfSet(queue, Literals.QUEUE__ORDER, "has the order " + queue.getOrder(), false);
        addIfSet(queue, Literals.QUEUE__AMONG_EQUALS, "has among-equals: " + queue.getAmongEquals(), false);
        addIfSet(queue, Literals.QUEUE__WEIGHTS, "has weights", false);
        addIfSet(queue, Literals.QUEUE__PATIENCE, "has customers of limited patience", false);
        addIfSet(queue, Literals.QUEUE__PATIENCE_BY_CLASS, "has customers of limited patience", false);
        if (queue.getFailsAfter() != null || queue.getRepair() != null) {
            add(queue, Literals.QUEUE__FAILS_AFTER, "has breakdowns (fails-after and repair)", false);
        }
    }

    private void listRate(Node node) {
        if (node.getRate() != null && !values.rateFormula(node).names().isEmpty()) {
            add(node, Literals.NODE__RATE, "has a rate that depends on lengths", false);
        }
    }

    private void list(Route route) {
        if (!values.probabilityFormula(route).names().isEmpty()) {
            add(route, Literals.ROUTE__PROBABILITY, "has a probability that depends on lengths", false);
        }
        if (!route.getProbabilities().isEmpty()) {
            add(route, Literals.ROUTE__PROBABILITIES, "has probabilities that depend on its queue's length", false);
        }
        if (Parts.scatters(route)) {
            add(route, Literals.ROUTE__TASKS, "has tasks that look for room alone", false);
        }
        if (route.getLeaves() == Leaves.AT_ONCE) {
            add(route, Literals.ROUTE__LEAVES, "has leaves: at-once", false);
        }
        if (route.getSample() != null) {
            add(route, Literals.ROUTE__SAMPLE, "has a sample", false);
        }
        if (Parts.picksBlindly(route) || route.getChoose() == Choice.ALL) {
            add(
                    route,
                    Literals.ROUTE__CHOOSE,
                    (route.getChoose() == Choice.ALL ? "forks, with" : "has") + " choose: " + route.getChoose(),
                    false);
        }
        if (route.getIfFull() == IfFull.WAIT) {
            add(route, Literals.ROUTE__IF_FULL, "blocks after service, with if-full: wait", false);
        }
    }

    private void addLaw(Node node, EAttribute attribute, String what, Optional<Law> law) {
        boolean isExponential = law.filter(Law::isExponential).isPresent();
        add(
                node,
                attribute,
                "has " + what + (isExponential ? " given by a law" : " that is not exponential"),
                isExponential);
    }

    private void addIfSet(Queue queue, EStructuralFeature feature, String predicate, boolean isNotation) {
        if (queue.eIsSet(feature)) {
            add(queue, feature, predicate, isNotation);
        }
    }

    private void add(EObject element, EStructuralFeature feature, String predicate, boolean isNotation) {
        found.add(new NewFeature(element, feature, Words.name(element) + " " + predicate, isNotation));
    }
}
