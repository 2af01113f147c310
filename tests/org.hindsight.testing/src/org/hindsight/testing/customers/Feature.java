package org.hindsight.testing.customers;

import static org.hindsight.simulator.internal.network.CustomerNetwork.ANY_CLASS;
import static org.hindsight.simulator.internal.network.CustomerNetwork.UNLIMITED;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.RouteSpec.IfFull;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Something that a model may have. */
public enum Feature {
    OPEN_SWITCHING(network -> !isClosed(network) && switches(network)),
    CLOSED(Feature::isClosed),
    CLOSED_SWITCHING(network -> isClosed(network) && switches(network)),
    OPEN_AND_CLOSED(network -> isClosed(network) && !network.sources().isEmpty()),
    SERVICE_LAW(inQueue(queue -> queue.service() instanceof QueueSpec.Times times && hasPhases(times.laws()))),
    PATIENCE_LAW(inQueue(queue -> hasPhases(queue.patience()))),
    INTERVAL_LAW(inSource(arrivals -> arrivals instanceof SourceSpec.Renewal renewal
            && !renewal.interval().isExponential())),
    WORKING_TIME_LAW(inQueue(queue -> hasPhases(List.of(queue.breakdowns().map(QueueSpec.Breakdowns::workingTime))))),
    REPAIR_LAW(inQueue(queue -> hasPhases(List.of(queue.breakdowns().map(QueueSpec.Breakdowns::repair))))),
    LAST_COME(ordered(Order.LAST_COME)),
    RANDOM_ORDER(ordered(Order.RANDOM)),
    PRIORITY(ordered(Order.PRIORITY)),
    PREEMPTIVE(ordered(Order.PREEMPTIVE)),
    SHARED(ordered(Order.SHARED)),
    WEIGHTS(inQueue(queue -> queue.weights().stream().anyMatch(weight -> weight != 1))),
    SEVERAL_SERVERS(inQueue(queue -> queue.servers() > 1 && queue.servers() < queue.capacity())),
    UNLIMITED_SERVERS(inQueue(queue -> queue.servers() == UNLIMITED)),
    UNLIMITED_QUEUE(inQueue(queue -> queue.capacity() == UNLIMITED && queue.servers() < UNLIMITED)
            .and(network -> !isClosed(network))),
    BLOCK(onRoute(route -> route.ifFull() == IfFull.BLOCK)),
    WAIT(onRoute(route -> route.ifFull() == IfFull.WAIT)),
    OVERFLOW(choosing(Choice.FIRST)),
    SHORTEST(choosing(Choice.SHORTEST)),
    INDEX(choosing(Choice.INDEX)),
    ROUND_ROBIN(choosing(Choice.ROUND_ROBIN)),
    RANDOM_CHOICE(choosing(Choice.RANDOM)),
    FORK_WITHOUT_JOIN(choosing(Choice.ALL).and(network -> network.joins().isEmpty())),
    JOIN_OF_ALL(network -> network.joins().stream().anyMatch(join -> join.needs() == 0)),
    JOIN_OF_SOME(network -> network.joins().stream().anyMatch(join -> join.needs() > 0)),
    LOSING_REGION(inRegion(region -> !region.waits())),
    WAITING_REGION(inRegion(RegionSpec::waits)),
    REGION_BY_CLASS(inRegion(region -> Collections.min(region.classCapacities()) < UNLIMITED)),
    VARYING_SERVICE(inQueue(queue ->
            queue.service() instanceof QueueSpec.Rate rate && !rate.rate().isConstant())),
    VARYING_ARRIVALS(inSource(arrivals ->
            arrivals instanceof SourceSpec.Poisson poisson && !poisson.rate().isConstant())),
    VARYING_PROBABILITY(onRoute(route -> !route.probability().isConstant())),
    UNLIMITED_SOURCE(inSource(SourceSpec.Unlimited.class::isInstance)),
    EVENT(network -> !network.events().isEmpty());

    private final Predicate<CustomerNetwork> test;

    Feature(Predicate<CustomerNetwork> test) {
        this.test = test;
    }

    public boolean isIn(CustomerNetwork network) {
        return test.test(network);
    }

    private static boolean isClosed(CustomerNetwork network) {
        return network.classes().stream().anyMatch(CustomerClass::isClosed);
    }

    private static boolean switches(CustomerNetwork network) {
        return network.routes()
                .anyMatch(route -> route.becomes() != ANY_CLASS && route.becomes() != route.customerClass());
    }

    private static boolean hasPhases(List<Optional<Law>> laws) {
        return laws.stream().flatMap(Optional::stream).anyMatch(law -> !law.isExponential());
    }

    private static Predicate<CustomerNetwork> ordered(Order order) {
        return inQueue(queue -> queue.order() == order && queue.capacity() - queue.servers() > 1);
    }

    private static Predicate<CustomerNetwork> choosing(Choice choice) {
        return onRoute(route -> route.choice() == choice && route.destinations().size() > 1);
    }

    private static Predicate<CustomerNetwork> inQueue(Predicate<QueueSpec> test) {
        return network -> network.queues().stream().anyMatch(test);
    }

    private static Predicate<CustomerNetwork> inSource(Predicate<SourceSpec.Arrivals> test) {
        return network -> network.sources().stream().map(SourceSpec::arrivals).anyMatch(test);
    }

    private static Predicate<CustomerNetwork> inRegion(Predicate<RegionSpec> test) {
        return network -> network.regions().stream().anyMatch(test);
    }

    private static Predicate<CustomerNetwork> onRoute(Predicate<RouteSpec> test) {
        return network -> network.routes().anyMatch(test);
    }
}
