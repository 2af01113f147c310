package org.hindsight.testing.customers;

import static org.hindsight.simulator.internal.network.CustomerNetwork.ANY_CLASS;
import static org.hindsight.simulator.internal.network.CustomerNetwork.UNLIMITED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Writes a small model as a user would type it. Its measures are named m0, m1 and so on. */
public final class ModelText {
    private final SmallModel model;
    private final CustomerNetwork network;
    private final StringBuilder text = new StringBuilder();

    private ModelText(SmallModel model) {
        this.model = model;
        network = model.network();
    }

    public static String of(SmallModel model) {
        ModelText writer = new ModelText(model);
        CustomerNetwork network = model.network();
        if (network.namesClasses()) {
            writer.section("classes", network.classes(), writer::customerClass);
        }
        writer.section("sources", network.sources(), writer::source);
        writer.section("queues", network.queues(), writer::queue);
        writer.section("joins", network.joins(), writer::join);
        writer.section("regions", network.regions(), writer::region);
        writer.section("events", network.events(), writer::event);
        writer.section(
                "measures",
                IntStream.range(0, network.measures().size()).boxed().toList(),
                position -> "m" + position + ": "
                        + writer.measure(network.measures().get(position)));
        return writer.text.toString();
    }

    private <T> void section(String key, List<T> parts, Function<T, String> line) {
        if (!parts.isEmpty()) {
            text.append(key).append(":\n");
            parts.forEach(part -> text.append("  ").append(line.apply(part)).append('\n'));
        }
    }

    private String customerClass(CustomerClass kind) {
        String closed = kind.isClosed()
                ? ", population: " + kind.population() + ", start: " + Sketch.queueName(kind.start())
                : "";
        return kind.name() + ": {priority: " + kind.priority() + closed + "}";
    }

    private String source(SourceSpec source) {
        List<String> keys = new ArrayList<>();
        if (source.arrivals() instanceof SourceSpec.Renewal renewal) {
            keys.add("interval: " + law(renewal.interval()));
        } else {
            keys.add("rate: "
                    + (source.arrivals() instanceof SourceSpec.Poisson poisson
                            ? function(poisson.rate())
                            : "unlimited"));
        }
        if (network.namesClasses()) {
            keys.add("class: " + className(source.customerClass()));
        }
        return withRoutes(source.name(), keys, source.routes());
    }

    private String queue(QueueSpec queue) {
        List<String> keys = new ArrayList<>(List.of(
                "capacity: " + count(queue.capacity()),
                "servers: " + count(queue.servers()),
                "order: " + key(queue.order())));
        if (queue.service() instanceof QueueSpec.Times times) {
            keys.add("time: " + laws(times.laws()));
        } else {
            keys.add("rate: " + function(((QueueSpec.Rate) queue.service()).rate()));
        }
        if (queue.weights().stream().anyMatch(weight -> weight != 1)) {
            keys.add("weights: "
                    + byClass(kind -> Optional.of(queue.weights().get(kind).toString())));
        }
        if (queue.patience().stream().anyMatch(Optional::isPresent)) {
            keys.add("patience: " + laws(queue.patience()));
        }
        queue.breakdowns()
                .ifPresent(breakdowns -> keys.add(
                        "fails-after: " + law(breakdowns.workingTime()) + ", repair: " + law(breakdowns.repair())));
        return withRoutes(queue.name(), keys, queue.routes());
    }

    private String join(JoinSpec join) {
        return withRoutes(join.name(), join.needs() > 0 ? List.of("needs: " + join.needs()) : List.of(), join.routes());
    }

    private String region(RegionSpec region) {
        List<String> keys = new ArrayList<>(List.of("queues: " + queueNames(region.queues())));
        if (region.capacity() < UNLIMITED) {
            keys.add("capacity: " + region.capacity());
        }
        if (Collections.min(region.classCapacities()) < UNLIMITED) {
            keys.add("capacity-by-class: "
                    + byClass(kind -> Optional.of(region.classCapacities().get(kind))
                            .filter(capacity -> capacity < UNLIMITED)
                            .map(String::valueOf)));
        }
        keys.add("if-full: " + (region.waits() ? "wait" : "lose"));
        return region.name() + ": " + mapping(keys);
    }

    private String event(EventSpec event) {
        return "- " + mapping(List.of(event.label(), "rate: " + event.rate(), "queues: " + queueNames(event.queues())));
    }

    private String measure(MeasureSpec measure) {
        if (measure instanceof MeasureSpec.Share share) {
            return "share(" + time(share.time()) + " <= " + share.limit() + ")";
        }
        if (measure instanceof MeasureSpec.Percentile percentile) {
            return "percentile(" + time(percentile.time()) + ", " + Math.round(100 * percentile.share()) + ")";
        }
        return function(((MeasureSpec.TimeAverage) measure).function());
    }

    private String time(MeasureSpec.Time time) {
        return (time.customerClass() == ANY_CLASS ? "" : "classes." + className(time.customerClass()) + ".")
                + (time.queue() == MeasureSpec.Time.NETWORK ? "network" : "queues." + Sketch.queueName(time.queue()))
                + (time.waitingOnly() ? ".waitingTime" : ".responseTime");
    }

    private String withRoutes(String name, List<String> ownKeys, List<RouteSpec> routes) {
        List<String> keys = new ArrayList<>(ownKeys);
        if (!routes.isEmpty()) {
            keys.add("routes: " + routes.stream().map(this::route).toList());
        }
        return name + ": " + mapping(keys);
    }

    private String route(RouteSpec route) {
        List<String> names = route.destinations().stream()
                .map(to -> to.isJoin() ? network.joins().get(to.position()).name() : Sketch.queueName(to.position()))
                .toList();
        List<String> keys = new ArrayList<>(List.of("to: " + names, "probability: " + function(route.probability())));
        if (route.customerClass() != ANY_CLASS) {
            keys.add("class: " + className(route.customerClass()));
        }
        if (route.becomes() != ANY_CLASS) {
            keys.add("becomes: " + className(route.becomes()));
        }
        if (route.choice() != RouteSpec.Choice.FIRST) {
            keys.add("choose: " + key(route.choice()));
        }
        if (route.choice() == RouteSpec.Choice.INDEX) {
            keys.add("index: "
                    + mapping(IntStream.range(0, names.size())
                            .mapToObj(to ->
                                    names.get(to) + ": " + route.indexTables().get(to))
                            .toList()));
        }
        if (route.ifFull() != RouteSpec.IfFull.LOSE) {
            keys.add("if-full: " + key(route.ifFull()));
        }
        return mapping(keys);
    }

    private String laws(List<Optional<Law>> laws) {
        return laws.stream().distinct().count() == 1
                ? law(laws.get(0).orElseThrow())
                : byClass(kind -> laws.get(kind).map(this::law));
    }

    private String law(Law law) {
        Phases phases = model.phasesOf(law);
        return phases.arguments().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", phases.kind() + "(", ")"));
    }

    private String byClass(IntFunction<Optional<String>> values) {
        return mapping(IntStream.range(0, network.classes().size())
                .mapToObj(kind -> values.apply(kind).map(value -> className(kind) + ": " + value))
                .flatMap(Optional::stream)
                .toList());
    }

    private String className(int kind) {
        return network.classes().get(kind).name();
    }

    private static String function(LengthFunction function) {
        return function.function() instanceof Typed typed ? '"' + typed.text() + '"' : String.valueOf(function.value());
    }

    private static List<String> queueNames(List<Integer> queues) {
        return queues.stream().map(Sketch::queueName).toList();
    }

    private static String count(int count) {
        return count == UNLIMITED ? "unlimited" : String.valueOf(count);
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String mapping(List<String> keys) {
        return "{" + String.join(", ", keys) + "}";
    }
}
