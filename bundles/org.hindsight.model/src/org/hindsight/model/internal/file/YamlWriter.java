package org.hindsight.model.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.Enumerator;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Argument;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Quorum;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a model as a person would type it. */
final class YamlWriter {
    /** Text that other YAML readers would take for a number, truth value, null or merge. */
    private static final Pattern NOT_TEXT = Pattern.compile("(?is)null|true|false|yes|no|on|off|y|n|~|<<|[-+.\\d].*");

    private final List<Event> events = new ArrayList<>();

    private final Predicate<Node> inlinesOnlyRoute;

    private YamlWriter(Predicate<Node> inlinesOnlyRoute) {
        this.inlinesOnlyRoute = inlinesOnlyRoute;
    }

    static String write(Network network) {
        return write(network, node -> isPlain(node.getRoutes().get(0)));
    }

    /** @param inlinesOnlyRoute whether a node with one route holds that route's keys itself */
    static String write(Network network, Predicate<Node> inlinesOnlyRoute) {
        YamlWriter writer = new YamlWriter(inlinesOnlyRoute);
        writer.events.add(new StreamStartEvent());
        writer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.mapping(FlowStyle.BLOCK, () -> writer.network(network));
        writer.events.add(new DocumentEndEvent(false));
        writer.events.add(new StreamEndEvent());
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setWidth(Integer.MAX_VALUE)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return new Present(settings).emitToString(writer.events.iterator());
    }

    private void network(Network network) {
        number(YamlReader.VERSION_KEY, Integer.toString(FormatVersion.of(network)));
        text("name", network.getName());
        text("notes", network.getNotes());
        text("time-unit", network.getTimeUnit());
        named("parameters", network.getParameters(), parameter -> expression(parameter.getValue()));
        list("vary", FlowStyle.BLOCK, network.getVary(), this::text);
        named("classes", network.getClasses(), this::customerClass);
        named("sources", network.getSources(), this::node);
        named("queues", network.getQueues(), this::node);
        named("joins", network.getJoins(), this::node);
        named("regions", network.getRegions(), this::region);
        list("events", FlowStyle.BLOCK, network.getEvents(), event -> mapping(FlowStyle.FLOW, () -> event(event)));
        named("measures", network.getMeasures(), measure -> expression(measure.getExpression()));
        layout(YamlLayout.placed(network));
    }

    private void layout(Map<String, Map<String, Placed>> groups) {
        if (groups.isEmpty()) {
            return;
        }
        text(YamlLayout.KEY);
        mapping(
                FlowStyle.BLOCK,
                () -> groups.forEach((group, elements) -> {
                    text(group);
                    mapping(FlowStyle.BLOCK, () -> elements.forEach(this::position));
                }));
    }

    private void position(String key, Placed element) {
        scalar(key, element instanceof Node && NOT_TEXT.matcher(key).matches());
        List<Integer> coordinates =
                List.of(element.getPosition().getX(), element.getPosition().getY());
        sequence(FlowStyle.FLOW, coordinates, coordinate -> expression(coordinate.toString()));
    }

    private void customerClass(CustomerClass customers) {
        mapping(customers.getNotes() == null ? FlowStyle.FLOW : FlowStyle.BLOCK, () -> {
            text("notes", customers.getNotes());
            number("priority", customers.getPriority());
            number("population", customers.getPopulation());
            reference("start", customers.getStart());
        });
    }

    private void node(Node node) {
        List<Route> routes = node.getRoutes();
        // In a source, class is the source's own key.
        boolean isShort = routes.isEmpty()
                || routes.size() == 1
                        && inlinesOnlyRoute.test(node)
                        && !(node instanceof Source && routes.get(0).getCustomerClass() != null);
        mapping(isShort && node.getNotes() == null && !hasLaws(node) ? FlowStyle.FLOW : FlowStyle.BLOCK, () -> {
            text("notes", node.getNotes());
            if (node instanceof Queue queue) {
                queue(queue);
            } else if (node instanceof Source source) {
                number("rate", source.getRate());
                number("interval", source.getInterval());
                reference("class", source.getCustomerClass());
            } else {
                number("needs", ((Join) node).getNeeds());
                byClass("needs", FlowStyle.FLOW, ((Join) node).getNeedsByClass());
                number("rate", node.getRate());
            }
            if (isShort) {
                routes.forEach(this::route);
            } else {
                list("routes", FlowStyle.BLOCK, routes, route -> mapping(FlowStyle.FLOW, () -> route(route)));
            }
        });
    }

    /** Laws read best on lines of their own, where their commas need no quotes. */
    private static boolean hasLaws(Node node) {
        return Parts.laws(node).findAny().isPresent();
    }

    private void queue(Queue queue) {
        number("capacity", queue.getCapacity());
        number("servers", queue.getServers());
        number("waiting-room", queue.getWaitingRoom());
        keyword("order", queue.getOrder());
        keyword("among-equals", queue.getAmongEquals());
        byClass("weights", FlowStyle.FLOW, queue.getWeights());
        list("rates", FlowStyle.FLOW, queue.getRates(), this::expression);
        number("rate", queue.getRate());
        number("time", queue.getTime());
        byClass("time", FlowStyle.BLOCK, queue.getTimeByClass());
        number("patience", queue.getPatience());
        byClass("patience", FlowStyle.BLOCK, queue.getPatienceByClass());
        number("fails-after", queue.getFailsAfter());
        number("repair", queue.getRepair());
    }

    private void region(Region region) {
        mapping(region.getNotes() == null ? FlowStyle.FLOW : FlowStyle.BLOCK, () -> {
            text("notes", region.getNotes());
            list("queues", FlowStyle.FLOW, region.getQueues(), queue -> text(queue.getName()));
            number("capacity", region.getCapacity());
            byClass(
                    region.getCapacity() == null ? "capacity" : "capacity-by-class",
                    FlowStyle.FLOW,
                    region.getCapacityByClass());
            byClass("sizes", FlowStyle.FLOW, region.getSizes());
            if (region.getIfFullByClass().isEmpty()) {
                keyword("if-full", region.getIfFull());
            } else {
                ifFullByClass(region);
            }
            keyword("order", region.getOrder());
        });
    }

    /** A typed file has no word for the classes that are left out, so all are listed. */
    private void ifFullByClass(Region region) {
        text("if-full");
        mapping(FlowStyle.FLOW, () -> ((Network) region.eContainer())
                .getClasses()
                .forEach(customers -> text(customers.getName(), Parts.ifFull(region, customers))));
    }

    private void byClass(String key, FlowStyle style, List<? extends ClassValue> values) {
        if (!values.isEmpty()) {
            text(key);
            mapping(style, () -> values.forEach(this::classValue));
        }
    }

    private void classValue(ClassValue value) {
        text(value.getCustomerClass() == null ? null : value.getCustomerClass().getName());
        if (value instanceof Quorum quorum && !quorum.getTasks().isEmpty()) {
            mapping(FlowStyle.FLOW, () -> quorum.getTasks().forEach(this::classValue));
        } else {
            expression(value.getValue());
        }
    }

    private static boolean isPlain(Route route) {
        return route.getProbability() == null
                && route.getProbabilities().isEmpty()
                && route.getChoose() == Choice.FIRST
                && route.getIfFull() == IfFull.LOSE
                && route.getIndexTables().isEmpty()
                && route.getCustomerClass() == null
                && route.getBecomes() == null;
    }

    private void route(Route route) {
        reference("class", route.getCustomerClass());
        text("to");
        if (route.getDestinations().size() == 1) {
            text(route.getDestinations().get(0).getName());
        } else {
            sequence(FlowStyle.FLOW, route.getDestinations(), queue -> text(queue.getName()));
        }
        number("probability", route.getProbability());
        list("probabilities", FlowStyle.FLOW, route.getProbabilities(), this::expression);
        reference("becomes", route.getBecomes());
        keyword("choose", route.getChoose());
        number("sample", route.getSample());
        number("tasks", route.getTasks());
        list("tasks", FlowStyle.FLOW, route.getBranches(), branch -> mapping(FlowStyle.FLOW, () -> branch(branch)));
        keyword("leaves", route.getLeaves());
        keyword("if-full", route.getIfFull());
        if (!route.getIndexTables().isEmpty()) {
            text("index");
            mapping(FlowStyle.FLOW, () -> route.getIndexTables().forEach(table -> {
                text(table.getQueue() == null ? null : table.getQueue().getName());
                sequence(FlowStyle.FLOW, table.getValues(), this::expression);
            }));
        }
    }

    private void branch(Branch branch) {
        reference("to", branch.getDestination());
        reference("class", branch.getCustomerClass());
        oneOrList("count", branch.getCounts());
        oneOrList("probability", branch.getProbabilities());
    }

    private void oneOrList(String key, List<String> expressions) {
        if (expressions.size() == 1) {
            number(key, expressions.get(0));
        } else {
            list(key, FlowStyle.FLOW, expressions, this::expression);
        }
    }

    /** The first of its kind is the default, and goes without saying. */
    private void keyword(String key, Enumerator word) {
        text(key, word.getValue() == 0 ? null : word.getLiteral());
    }

    private void event(NetworkEvent event) {
        text("name", event.getName());
        text("kind", event.getKind());
        number("rate", event.getRate());
        list("queues", FlowStyle.FLOW, event.getQueues(), queue -> text(queue.getName()));
        for (Argument argument : event.getArguments()) {
            text(argument.getName());
            expression(argument.getValue());
        }
        text("notes", event.getNotes());
    }

    private <N extends Named> void named(String key, List<N> elements, Consumer<N> value) {
        if (!elements.isEmpty()) {
            text(key);
            mapping(
                    FlowStyle.BLOCK,
                    () -> elements.forEach(element -> {
                        text(element.getName());
                        value.accept(element);
                    }));
        }
    }

    private <T> void list(String key, FlowStyle style, List<T> items, Consumer<T> item) {
        if (!items.isEmpty()) {
            text(key);
            sequence(style, items, item);
        }
    }

    private <T> void sequence(FlowStyle style, List<T> items, Consumer<T> item) {
        events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
        items.forEach(item);
        events.add(new SequenceEndEvent());
    }

    private void mapping(FlowStyle style, Runnable entries) {
        events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
        entries.run();
        events.add(new MappingEndEvent());
    }

    private void text(String key, String value) {
        if (value != null) {
            text(key);
            text(value);
        }
    }

    private void reference(String key, Named named) {
        if (named != null) {
            text(key);
            text(named.getName());
        }
    }

    private void number(String key, String expression) {
        if (expression != null) {
            text(key);
            expression(expression);
        }
    }

    private void text(String text) {
        scalar(text, text != null && NOT_TEXT.matcher(text).matches());
    }

    private void expression(String text) {
        scalar(text, "null".equals(text));
    }

    /** The emitter adds quotes by itself wherever YAML's syntax needs them. */
    private void scalar(String text, boolean quoted) {
        String value = text == null ? "" : text;
        boolean escapes = quoted
                || WholeCalls.leavesCallOpen(value)
                || value.isEmpty()
                || value.chars().anyMatch(character -> character < ' ');
        events.add(new ScalarEvent(
                Optional.empty(),
                Optional.empty(),
                new ImplicitTuple(true, true),
                value,
                escapes ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN));
    }
}
