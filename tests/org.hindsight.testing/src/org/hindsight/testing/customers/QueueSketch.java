package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RouteSpec;

/** A queue in the making, with a model's defaults. Where it takes a law for each class, the last holds for the rest. */
public final class QueueSketch {
    private int capacity = CustomerNetwork.UNLIMITED;
    private int servers = 1;
    private Order order = Order.FIRST_COME;
    private Optional<LengthFunction> rate = Optional.empty();
    private List<Optional<Law>> times = List.of();
    private List<Double> weights = List.of(1.0);
    private List<Optional<Law>> patience = List.of(Optional.empty());
    private Optional<QueueSpec.Breakdowns> breakdowns = Optional.empty();
    private final List<RouteSpec> routes = new ArrayList<>();

    QueueSketch() {}

    public QueueSketch capacity(int most) {
        capacity = most;
        return this;
    }

    public QueueSketch servers(int count) {
        servers = count;
        return this;
    }

    public QueueSketch order(Order next) {
        order = next;
        return this;
    }

    public QueueSketch rate(double constant) {
        return rate(LengthFunction.constant(constant));
    }

    public QueueSketch rate(LengthFunction function) {
        rate = Optional.of(function);
        return this;
    }

    public QueueSketch times(Law... laws) {
        times = Stream.of(laws).map(Optional::of).toList();
        return this;
    }

    public QueueSketch weights(Double... byClass) {
        weights = List.of(byClass);
        return this;
    }

    public QueueSketch patience(Law law) {
        return patience(List.of(Optional.of(law)));
    }

    public QueueSketch patience(List<Optional<Law>> byClass) {
        patience = byClass;
        return this;
    }

    public QueueSketch breakdowns(Law workingTime, Law repair) {
        breakdowns = Optional.of(new QueueSpec.Breakdowns(workingTime, repair));
        return this;
    }

    public QueueSketch routes(RouteSketch... more) {
        routes.addAll(RouteSketch.specs(more));
        return this;
    }

    boolean isShared() {
        return order == Order.SHARED;
    }

    QueueSpec spec(String name, int classes) {
        return new QueueSpec(
                name,
                capacity,
                servers,
                order,
                rate.<QueueSpec.Service>map(QueueSpec.Rate::new)
                        .orElseGet(() -> new QueueSpec.Times(forEach(classes, times))),
                forEach(classes, weights),
                forEach(classes, patience),
                breakdowns,
                List.copyOf(routes));
    }

    private static <T> List<T> forEach(int classes, List<T> values) {
        return IntStream.range(0, classes)
                .mapToObj(kind -> values.get(Math.min(kind, values.size() - 1)))
                .toList();
    }
}
