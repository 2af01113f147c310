package org.hindsight.simulator.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Series;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * The state of a run apart from its clock and its past, in a network that it {@linkplain #objectionTo suits}: who is
 * where, in what order, with how much service left, and where the sources and the round robins stand. Each copy
 * draws new ends for the times that are running.
 */
public final class Census {
    private static final Set<LawKind> LONG_TAILED =
            EnumSet.of(LawKind.LOGNORMAL, LawKind.PARETO, LawKind.HYPEREXPONENTIAL);

    private final int[] lengths;
    private final Running[] intervals;
    private final int[] turns;

    /** Queue by queue, from the last in line to those in service. */
    private final List<Station.Taken> customers = new ArrayList<>();

    private Census(Run run) {
        Wiring parts = run.parts();
        lengths = run.lengths().clone();
        for (Station station : parts.stations) {
            while (station.length() > 0) {
                customers.add(station.takeOut());
            }
        }
        intervals = new Running[parts.sources.size()];
        Arrays.setAll(intervals, source -> parts.sources.get(source).interval());
        turns = new int[parts.roundRobins.size()];
        Arrays.setAll(turns, route -> parts.roundRobins.get(route).pointer);
    }

    /** That of a run that draws alone. The run goes on as one of its copies. */
    public static Census of(Run run) {
        Census census = new Census(run);
        census.putInto(run);
        return census;
    }

    /** For a start. It keeps every end as it is, since runs that have met agree in those and not in the ages. */
    public static Census exactlyOf(Run run) {
        Census census = new Census(run);
        census.customers.replaceAll(taken ->
                new Station.Taken(taken.customerClass(), taken.service().withoutAge()));
        Arrays.setAll(census.intervals, source -> census.intervals[source].withoutAge());
        census.putInto(run);
        return census;
    }

    /** Replaces a run's state with this one. */
    public void putInto(Run run) {
        Wiring parts = run.parts();
        for (Station station : parts.stations) {
            while (station.length() > 0) {
                station.takeOut();
            }
        }
        int end = 0;
        for (Station station : parts.stations) {
            end += lengths[station.number];
            for (int position = end - 1; position >= end - lengths[station.number]; position--) {
                station.putIn(customers.get(position));
            }
        }
        for (int source = 0; source < intervals.length; source++) {
            parts.sources.get(source).setInterval(intervals[source]);
        }
        for (int route = 0; route < turns.length; route++) {
            parts.roundRobins.get(route).pointer = turns[route];
        }
    }

    /**
     * Why copies of a run's state would not serve splitting, to follow "since". Some states hold more than a census
     * does. And where one very long service fills a queue, the copies share its end and learn nothing.
     */
    public static Optional<String> objectionTo(CustomerNetwork network) {
        if (network.forks() || !network.events().isEmpty()) {
            return Optional.of(
                    "the model has " + (network.forks() ? "a fork" : "events beside what only the simulator takes"));
        }
        boolean waits = network.routes().anyMatch(route -> route.ifFull() == RouteSpec.IfFull.WAIT)
                || network.sources().stream().anyMatch(source -> source.arrivals() instanceof SourceSpec.Unlimited)
                || network.regions().stream()
                        .anyMatch(region ->
                                IntStream.range(0, network.classes().size()).anyMatch(region::waits))
                || network.classes().stream()
                        .anyMatch(closed -> closed.isClosed()
                                && (network.closedPopulation()
                                                > network.queues()
                                                        .get(closed.start())
                                                        .capacity()
                                        || network.regions().stream().anyMatch(region -> region.queues()
                                                .contains(closed.start()))));
        if (waits) {
            return Optional.of("customers may wait for room");
        }
        if (network.routes().anyMatch(route -> route.choice().remembers())
                || network.sources().stream()
                        .anyMatch(source -> source.arrivals() instanceof SourceSpec.Renewal renewal
                                && renewal.interval() instanceof Series)) {
            return Optional.of("a route or a source remembers its past");
        }
        return network.queues().stream()
                .flatMap(
                        queue -> objectionTo(queue, network.classes().size())
                                .map(what -> "queue '" + queue.name() + "' has " + what)
                                .stream())
                .findFirst();
    }

    private static Optional<String> objectionTo(QueueSpec queue, int classes) {
        List<Law> laws = IntStream.range(0, classes)
                .mapToObj(queue::serviceLaw)
                .flatMap(Optional::stream)
                .toList();
        List<Law> patience = queue.patience().stream().flatMap(Optional::stream).toList();
        if (queue.breakdowns().isPresent() || !patience.stream().allMatch(Law::isExponential)) {
            return Optional.of(queue.breakdowns().isPresent() ? "breakdowns" : "a patience that is not exponential");
        }
        if (laws.stream()
                .anyMatch(law -> law instanceof Series
                        || LONG_TAILED.contains(law.kind())
                        || !law.isExponential() && law.deviation() > law.mean())) {
            return Optional.of("services that can be very long, or that depend on each other");
        }
        boolean keepsOrder =
                switch (queue.order()) {
                    case FIRST_COME, RANDOM -> true;
                    case PRIORITY -> queue.innerOrder() == QueueSpec.Order.FIRST_COME;
                    case PREEMPTIVE ->
                        queue.innerOrder() == QueueSpec.Order.FIRST_COME && queue.servers() == 1 && patience.isEmpty();
                    case LAST_COME -> classes == 1;
                    case SHARED, SHARED_BY_CLASS -> laws.stream().allMatch(Law::isExponential);
                    default -> false;
                };
        return keepsOrder ? Optional.empty() : Optional.of("an order that a copy would not keep");
    }
}
