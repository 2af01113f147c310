package org.hindsight.model.edit.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.expression.TimeUnit;
import org.hindsight.model.internal.validation.LawReader;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.UserMeasure;

/** Gives names, and carries a new name into every expression that used the old one. */
public final class Names {
    /** The attributes that may use parameters. Of an event's arguments only some do. */
    private static final Set<EAttribute> NUMBERS = Set.of(
            Literals.PARAMETER__VALUE,
            Literals.NODE__RATE,
            Literals.SOURCE__INTERVAL,
            Literals.QUEUE__CAPACITY,
            Literals.QUEUE__WAITING_ROOM,
            Literals.QUEUE__SERVERS,
            Literals.QUEUE__TIME,
            Literals.QUEUE__PATIENCE,
            Literals.QUEUE__FAILS_AFTER,
            Literals.QUEUE__REPAIR,
            Literals.CLASS_VALUE__VALUE,
            Literals.CUSTOMER_CLASS__PRIORITY,
            Literals.CUSTOMER_CLASS__POPULATION,
            Literals.JOIN__NEEDS,
            Literals.REGION__CAPACITY,
            Literals.ROUTE__PROBABILITY,
            Literals.ROUTE__SAMPLE,
            Literals.ROUTE__TASKS,
            Literals.NETWORK_EVENT__RATE,
            Literals.USER_MEASURE__EXPRESSION);

    private static final Set<EAttribute> TABLES = Set.of(
            Literals.QUEUE__RATES,
            Literals.INDEX_TABLE__VALUES,
            Literals.ROUTE__PROBABILITIES,
            Literals.BRANCH__COUNTS,
            Literals.BRANCH__PROBABILITIES);

    private Names() {}

    /** The stem, with a number after it if something in the model has that name. */
    public static String unused(Network network, String stem) {
        Set<String> taken = new HashSet<>();
        network.eContents().forEach(element -> taken.add(((Named) element).getName()));
        String name = stem;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }

    public static String inExpression(String name) {
        boolean isPlain = name.matches(Renaming.WORD) && !name.matches("(?i)and|or|not");
        return isPlain ? name : "`" + name.replace("`", "``") + "`";
    }

    /**
     * @param typed may be empty for an event, whose name is optional
     * @throws RefusedEdit if the name is missing or taken, since files refer to elements by name
     */
    public static void rename(Named element, String typed) {
        String name = typed.strip();
        String old = element.getName();
        if (name.isEmpty() && element instanceof NetworkEvent) {
            element.setName(null);
            return;
        }
        if (name.isEmpty() || !name.equals(Words.printable(name))) {
            throw new RefusedEdit("A name is one line of text, and cannot be empty.");
        }
        Network network = Elements.network(element);
        for (EObject other : network.eContents()) {
            boolean clashes = other.eClass() == element.eClass()
                    || isVariable(other) && isVariable(element)
                    || other instanceof Destination && element instanceof Destination;
            if (other != element && clashes && name.equals(((Named) other).getName())) {
                throw new RefusedEdit(
                        "There is already " + (other instanceof NetworkEvent ? "an " : "a ") + Words.name(other) + ".");
            }
        }
        element.setName(name);
        if (old != null) {
            carry(network, element, old);
        }
    }

    private static void carry(Network network, Named element, String old) {
        String name = element.getName();
        UnaryOperator<String> bare = text -> Renaming.ofNames(text, Map.of(old, spelled(network, name)));
        if (element instanceof Parameter) {
            network.eAllContents().forEachRemaining(user -> replaceIn(user, bare));
            network.eSet(
                    Literals.NETWORK__VARY,
                    network.getVary().stream()
                            .map(text -> text.startsWith(old + "=") ? name + text.substring(old.length()) : text)
                            .toList());
        } else if (element instanceof Queue) {
            Elements.nodes(network).forEach(node -> renameLengths(node, Map.of(old, name)));
            List<String> classes = network.getClasses().stream()
                    .map(Named::getName)
                    .filter(Objects::nonNull)
                    .toList();
            replaceInMeasures(network, text -> Renaming.ofQueueInPaths(bare.apply(text), old, name, classes));
        } else if (element instanceof UserMeasure) {
            boolean isHidden = network.eContents().stream()
                    .anyMatch(other -> isVariable(other) && old.equals(((Named) other).getName()));
            replaceInMeasures(
                    network, text -> Renaming.ofMeasureInPaths(isHidden ? text : bare.apply(text), old, name));
        }
    }

    /** After a slash, a name that is also a unit of time needs backticks. */
    private static String spelled(Network network, String name) {
        return network.getTimeUnit() != null && TimeUnit.of(name).isPresent() ? "`" + name + "`" : inExpression(name);
    }

    /** In a rate, a law or a probability, a name that a parameter has too is the parameter's. */
    static void renameLengths(Node node, Map<String, String> queues) {
        Network network = Elements.network(node);
        Map<String, String> spellings = new HashMap<>();
        queues.forEach((old, name) -> spellings.put(old, spelled(network, name)));
        network.getParameters().forEach(parameter -> spellings.remove(parameter.getName()));
        node.setRate(Renaming.ofNames(node.getRate(), spellings));
        Parts.laws(node)
                .filter(law -> LawReader.dataFile(law.text()).isEmpty())
                .toList()
                .forEach(law -> law.element().eSet(law.feature(), Renaming.ofNames(law.text(), spellings)));
        node.getRoutes().forEach(route -> route.setProbability(Renaming.ofNames(route.getProbability(), spellings)));
    }

    private static boolean isVariable(EObject element) {
        return element instanceof Queue || element instanceof Parameter;
    }

    private static void replaceInMeasures(Network network, UnaryOperator<String> change) {
        network.getMeasures().forEach(measure -> measure.setExpression(change.apply(measure.getExpression())));
    }

    private static void replaceIn(EObject element, UnaryOperator<String> change) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (NUMBERS.contains(attribute)
                    && element.eContainingFeature() != Literals.REGION__IF_FULL_BY_CLASS
                    && element.eGet(attribute) instanceof String text
                    && LawReader.dataFile(text).isEmpty()) {
                element.eSet(attribute, change.apply(text));
            } else if (TABLES.contains(attribute)
                    && element.eGet(attribute) instanceof List<?> table
                    && !table.isEmpty()) {
                element.eSet(
                        attribute,
                        table.stream()
                                .map(value -> change.apply((String) value))
                                .toList());
            }
        }
        if (element instanceof Argument argument && Kinds.isExpression(argument)) {
            argument.setValue(change.apply(argument.getValue()));
        }
    }
}
