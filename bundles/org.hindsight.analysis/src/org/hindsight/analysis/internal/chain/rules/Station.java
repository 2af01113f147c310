package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;

/** What never changes about a queue. */
final class Station {
    final QueueSpec spec;
    final int number;
    final List<RegionSpec> regions;

    /** For each class; null where it has none. */
    final Stages[] services;

    final Stages[] patience;

    /** Both null without breakdowns. */
    final Stages working;

    final Stages repair;

    /** How many can be served at once. */
    final int seats;

    /** Whether an arrival can displace anyone. */
    final boolean displaces;

    /** Null where those in line keep their classes. */
    final Veil veil;

    private final int[] priorities;
    private final boolean isRandomLineOrdered;

    Station(CustomerNetwork network, int number) {
        this.number = number;
        spec = network.queues().get(number);
        regions = network.regions().stream()
                .filter(region -> region.queues().contains(number))
                .toList();
        priorities =
                network.classes().stream().mapToInt(CustomerClass::priority).toArray();
        services = new Stages[priorities.length];
        Arrays.setAll(
                services,
                each -> spec.service() instanceof QueueSpec.Times times
                        ? stagesOf(times.laws().get(each))
                        : Stages.UNIT);
        patience = spec.patience().stream().map(Station::stagesOf).toArray(Stages[]::new);
        working = stagesOf(spec.breakdowns().map(QueueSpec.Breakdowns::workingTime));
        repair = stagesOf(spec.breakdowns().map(QueueSpec.Breakdowns::repair));
        seats = spec.order() == QueueSpec.Order.SHARED ? CustomerNetwork.UNLIMITED : spec.servers();
        displaces = spec.order() == QueueSpec.Order.PREEMPTIVE && seats < spec.capacity();
        // An event takes the last to have come, who may be at another stage of its patience than the others.
        isRandomLineOrdered =
                network.events().stream().anyMatch(event -> event.queues().contains(number));
        veil = Veil.over(network, this).orElse(null);
    }

    private static Stages stagesOf(Optional<Law> law) {
        return law.flatMap(Stages::of).orElse(null);
    }

    /** Of a class's share of the servers; 1 unless they are shared. */
    double weight(int customerClass) {
        return spec.order() == QueueSpec.Order.SHARED ? spec.weights().get(customerClass) : 1;
    }

    /** Of one in line; null if it never gives up. */
    Stages patienceOf(long token) {
        return patience[(veil == null ? Token.CLASS : Token.ENTRY).of(token)];
    }

    int priorityOf(long token) {
        return priorities[Token.CLASS.of(token)];
    }

    /** Whether an idle server's past bears on its next failure. */
    boolean ages() {
        return working != null && working.count() > 1;
    }

    boolean ranks() {
        return spec.order() == QueueSpec.Order.PRIORITY || spec.order() == QueueSpec.Order.PREEMPTIVE;
    }

    LongUnaryOperator rankInLine() {
        if (ranks()) {
            return this::priorityOf;
        }
        return spec.order() == QueueSpec.Order.RANDOM && !isRandomLineOrdered ? Row.UNORDERED : Row.IN_ORDER;
    }

    /** The order in which services began matters only among those who can be displaced. */
    LongUnaryOperator rankInService() {
        int best = Arrays.stream(priorities).min().orElseThrow();
        return displaces
                ? token -> priorityOf(token) == best ? Long.MIN_VALUE + token : priorityOf(token)
                : Row.UNORDERED;
    }
}
