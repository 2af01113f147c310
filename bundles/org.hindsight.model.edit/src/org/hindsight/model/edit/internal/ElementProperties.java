package org.hindsight.model.edit.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;

/**
 * The attributes of each kind of element, but for the ordered lists of queues that {@link Edits#setQueues} sets. Laws,
 * a waiting room and a unit of time are offered only where the text has them; classes, orders and regions are typed.
 */
public final class ElementProperties {
    private static final List<EAttribute> TYPED_FIRST = List.of(
            Literals.NETWORK__TIME_UNIT,
            Literals.SOURCE__INTERVAL,
            Literals.QUEUE__WAITING_ROOM,
            Literals.QUEUE__TIME,
            Literals.QUEUE__PATIENCE,
            Literals.QUEUE__FAILS_AFTER,
            Literals.QUEUE__REPAIR);

    private ElementProperties() {}

    public static List<Property> of(EObject element) {
        List<Property> properties = new ArrayList<>(always(element));
        TYPED_FIRST.stream()
                .filter(attribute -> attribute.getEContainingClass().isInstance(element) && element.eIsSet(attribute))
                .forEach(attribute -> properties.add(
                        properties.size() - 1,
                        text(
                                element,
                                attribute,
                                Captions.capitalized(Words.key(attribute).replace('-', ' ')),
                                "")));
        return properties;
    }

    private static List<Property> always(EObject element) {
        if (element instanceof Join join) {
            return List.of(
                    name(join, ""),
                    text(join, Literals.JOIN__NEEDS, "Needs", "All tasks"),
                    text(join, Literals.NODE__NOTES, "Notes", ""));
        }
        if (element instanceof Queue queue) {
            return List.of(
                    name(queue, ""),
                    text(queue, Literals.QUEUE__CAPACITY, "Capacity", "Counts those in service"),
                    text(queue, Literals.QUEUE__SERVERS, "Servers", "1"),
                    text(queue, Literals.NODE__RATE, "Rate", "Of each server"),
                    new Property(
                            "Rates",
                            Literals.QUEUE__RATES,
                            "Or totals at length 1, 2, …",
                            Map.of(),
                            () -> String.join(", ", queue.getRates()),
                            typed -> fill(queue.getRates(), typed)),
                    text(queue, Literals.NODE__NOTES, "Notes", ""));
        }
        if (element instanceof Source source) {
            return List.of(
                    name(source, ""),
                    text(source, Literals.NODE__RATE, "Rate", "Arrivals a unit of time"),
                    text(source, Literals.NODE__NOTES, "Notes", ""));
        }
        if (element instanceof Route route) {
            return ofRoute(route);
        }
        if (element instanceof NetworkEvent event) {
            return ofEvent(event);
        }
        if (element instanceof Parameter parameter) {
            return List.of(
                    name(parameter, ""),
                    text(parameter, Literals.PARAMETER__VALUE, "Value", "A number or an expression"));
        }
        if (element instanceof UserMeasure measure) {
            return List.of(
                    name(measure, ""),
                    text(measure, Literals.USER_MEASURE__EXPRESSION, "Expression", "Of queue lengths or results"));
        }
        return List.of(
                text(element, Literals.NETWORK__NAME, "Name", "The file's name"),
                text(element, Literals.NETWORK__NOTES, "Notes", ""));
    }

    private static List<Property> ofRoute(Route route) {
        List<Property> properties = new ArrayList<>();
        properties.add(text(route, Literals.ROUTE__PROBABILITY, "Probability", "1"));
        properties.add(new Property(
                "Choose",
                Literals.ROUTE__CHOOSE,
                "Which of the destinations a customer goes to",
                worded(
                        Choice.VALUES,
                        "First with room",
                        "Shortest queue",
                        "Lowest index",
                        "Round robin",
                        "At random",
                        "All (fork)",
                        "Fewest, room or not",
                        "Fewest known",
                        "Least busy",
                        "Quickest last response",
                        "Quickest last service"),
                () -> route.getChoose().getLiteral(),
                word -> Edits.setChoice(route, Choice.get(word))));
        Stream.of(Literals.ROUTE__SAMPLE, Literals.ROUTE__TASKS)
                .filter(route::eIsSet)
                .forEach(attribute ->
                        properties.add(text(route, attribute, Captions.capitalized(attribute.getName()), "")));
        properties.add(new Property(
                "If full",
                Literals.ROUTE__IF_FULL,
                "A blocked customer stays, is served again and draws its route again",
                worded(IfFull.VALUES, "Lose the customer", "Block", "Wait, keeping the server"),
                () -> route.getIfFull().getLiteral(),
                word -> route.setIfFull(IfFull.get(word))));
        for (IndexTable table : route.getIndexTables()) {
            String label = "Index of " + (table.getQueue() == null ? "?" : Captions.title(table.getQueue()));
            properties.add(new Property(
                    label,
                    Literals.INDEX_TABLE__VALUES,
                    "At length 0, 1, 2, …",
                    Map.of(),
                    () -> String.join(", ", table.getValues()),
                    typed -> fill(table.getValues(), typed)));
        }
        return properties;
    }

    private static List<Property> ofEvent(NetworkEvent event) {
        Map<String, String> kinds = new LinkedHashMap<>();
        Kinds.all().forEach(kind -> kinds.put(kind.name(), Kinds.title(kind.name())));
        String kind = Objects.toString(event.getKind(), "");
        kinds.putIfAbsent(kind, kind);
        List<Property> properties = new ArrayList<>();
        properties.add(name(event, "Optional"));
        properties.add(new Property(
                "Kind", Literals.NETWORK_EVENT__KIND, "", kinds, event::getKind, word -> Edits.setKind(event, word)));
        properties.add(text(event, Literals.NETWORK_EVENT__RATE, "Rate", "Events a unit of time"));
        Set<String> declared = new HashSet<>();
        Kinds.find(kind).stream().flatMap(known -> known.parameters().stream()).forEach(parameter -> {
            declared.add(parameter.name().toLowerCase(Locale.ROOT));
            properties.add(argument(
                    event,
                    parameter.name(),
                    parameter.description(),
                    parameter.choices(),
                    parameter.byDefault().orElse(null)));
        });
        event.getArguments().stream()
                .map(argument -> Objects.toString(argument.getName(), ""))
                .filter(name -> !declared.contains(name.toLowerCase(Locale.ROOT)))
                .forEach(name -> properties.add(argument(event, name, "", List.of(), null)));
        properties.add(text(event, Literals.NETWORK_EVENT__NOTES, "Notes", ""));
        return properties;
    }

    private static Property argument(
            NetworkEvent event, String name, String hint, List<String> words, String fallback) {
        Map<String, String> choices = new LinkedHashMap<>();
        words.forEach(word -> choices.put(word, word));
        return new Property(
                Captions.capitalized(name),
                Literals.ARGUMENT__VALUE,
                hint,
                choices,
                () -> Edits.argument(event, name).map(Argument::getValue).orElse(fallback),
                typed -> Edits.setArgument(event, name, orNull(typed)));
    }

    private static Property name(Named element, String hint) {
        return new Property(
                "Name", Literals.NAMED__NAME, hint, Map.of(), element::getName, typed -> Names.rename(element, typed));
    }

    private static Property text(EObject element, EAttribute attribute, String label, String hint) {
        return new Property(
                label,
                attribute,
                hint,
                Map.of(),
                () -> (String) element.eGet(attribute),
                typed -> element.eSet(attribute, orNull(typed)));
    }

    private static String orNull(String typed) {
        return typed.isBlank() ? null : typed.strip();
    }

    private static Map<String, String> worded(List<? extends Enum<?>> constants, String... wordings) {
        Map<String, String> choices = new LinkedHashMap<>();
        constants.forEach(constant -> choices.put(constant.toString(), wordings[constant.ordinal()]));
        return choices;
    }

    /** Splits at the commas that stand outside brackets and backticks. */
    private static void fill(List<String> values, String typed) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < typed.length(); i++) {
            char next = typed.charAt(i);
            quoted ^= next == '`';
            depth += quoted ? 0 : next == '(' ? 1 : next == ')' ? -1 : 0;
            if (next == ',' && depth == 0 && !quoted) {
                parts.add(typed.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(typed.substring(start));
        values.clear();
        parts.stream().filter(part -> !part.isBlank()).map(String::strip).forEach(values::add);
    }
}
