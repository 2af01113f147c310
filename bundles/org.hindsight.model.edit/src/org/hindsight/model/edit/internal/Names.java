package org.hindsight.model.edit.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;

/** Gives names, and carries a new name into every expression that used the old one. */
public final class Names {
    private static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";
    /** A number, which may hold an e; a quoted name; or a word that is no function's. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|`((?:[^`]|``)*+)`|(" + WORD + ")(\\s*\\()?");

    private static final Set<EAttribute> NUMBERS = Set.of(
            Literals.PARAMETER__VALUE,
            Literals.NODE__RATE,
            Literals.QUEUE__CAPACITY,
            Literals.QUEUE__SERVERS,
            Literals.ROUTE__PROBABILITY,
            Literals.NETWORK_EVENT__RATE,
            Literals.USER_MEASURE__EXPRESSION);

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
        boolean isPlain = name.matches(WORD) && !name.matches("(?i)and|or|not");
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
            boolean clashes = other.eClass() == element.eClass() || isVariable(other) && isVariable(element);
            if (other != element && clashes && name.equals(((Named) other).getName())) {
                throw new RefusedEdit(
                        "There is already " + (other instanceof NetworkEvent ? "an " : "a ") + Words.name(other) + ".");
            }
        }
        element.setName(name);
        if (element instanceof Queue) {
            network.getMeasures()
                    .forEach(measure -> measure.setExpression(replace(measure.getExpression(), old, name)));
        } else if (element instanceof Parameter) {
            network.eAllContents().forEachRemaining(user -> replaceIn(user, old, name));
        }
    }

    private static boolean isVariable(EObject element) {
        return element instanceof Queue || element instanceof Parameter;
    }

    private static void replaceIn(EObject element, String old, String name) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (NUMBERS.contains(attribute)) {
                element.eSet(attribute, replace((String) element.eGet(attribute), old, name));
            }
        }
        if (element instanceof Argument argument && Kinds.isExpression(argument)) {
            argument.setValue(replace(argument.getValue(), old, name));
        }
        List<String> table = element instanceof Queue queue
                ? queue.getRates()
                : element instanceof IndexTable index ? index.getValues() : List.of();
        for (int i = 0; i < table.size(); i++) {
            table.set(i, replace(table.get(i), old, name));
        }
    }

    private static String replace(String expression, String old, String name) {
        if (expression == null) {
            return null;
        }
        return TOKEN.matcher(expression).replaceAll(token -> {
            String used =
                    token.group(1) == null ? token.group(2) : token.group(1).replace("``", "`");
            boolean matches = token.group(3) == null && used != null && used.equals(old);
            return Matcher.quoteReplacement(matches ? inExpression(name) : token.group());
        });
    }
}
