package org.hindsight.simulator.internal.network;

import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.Laws;

/**
 * A buffer with its servers. A served customer to whom the routes leave no probability leaves the network.
 *
 * @param capacity counts those in service; may be {@link CustomerNetwork#UNLIMITED}, as may the servers
 * @param weights each class's weight under {@link Order#SHARED}, above 0; all 1 unless there is one server
 * @param amongEquals first-come, unless the order goes by priority
 * @param patience for each class, how long one waits for its service to begin; empty for a class that never gives up
 */
public record QueueSpec(
        String name,
        int capacity,
        int servers,
        Order order,
        Service service,
        List<Double> weights,
        List<Optional<Law>> patience,
        Optional<Breakdowns> breakdowns,
        List<RouteSpec> routes,
        Order amongEquals) {

    public QueueSpec(
            String name,
            int capacity,
            int servers,
            Order order,
            Service service,
            List<Double> weights,
            List<Optional<Law>> patience,
            Optional<Breakdowns> breakdowns,
            List<RouteSpec> routes) {
        this(name, capacity, servers, order, service, weights, patience, breakdowns, routes, Order.FIRST_COME);
    }

    public boolean heedsPriority() {
        return order == Order.PRIORITY || order == Order.PREEMPTIVE;
    }

    /** The order among those of one priority, or among all if priorities do not count. */
    public Order innerOrder() {
        return heedsPriority() ? amongEquals : order;
    }

    public boolean shares() {
        return order == Order.SHARED || order == Order.SHARED_BY_CLASS;
    }

    /** Whether an arrival may displace one who is being served. */
    public boolean interrupts() {
        return order == Order.PREEMPTIVE || order == Order.LAST_COME_PREEMPTIVE || order == Order.SHORTEST_REMAINING;
    }

    /** Whether the order needs each service's time when its customer comes. */
    public boolean drawsOnArrival() {
        return innerOrder() == Order.SHORTEST_JOB
                || innerOrder() == Order.LONGEST_JOB
                || innerOrder() == Order.SHORTEST_REMAINING;
    }

    /** Whether blocked customers may be there beyond its capacity. */
    public boolean overfills() {
        return capacity != CustomerNetwork.UNLIMITED && routes.stream().anyMatch(RouteSpec::freesPlace);
    }

    /** Empty for a class that never comes, and where the rate is 0 or depends on the lengths. */
    public Optional<Law> serviceLaw(int customerClass) {
        if (service instanceof Times times) {
            return times.laws().get(customerClass);
        }
        LengthFunction rate = ((Rate) service).rate();
        return rate.isConstant() && rate.value() > 0
                ? Optional.of(Laws.exponential(1 / rate.value()))
                : Optional.empty();
    }

    /** Whether it makes no difference which of its customers an event takes. */
    public boolean allowsWithdrawal() {
        boolean exponential = !(service instanceof Times times)
                || times.laws().stream().flatMap(Optional::stream).allMatch(Law::isExponential);
        return exponential
                && !drawsOnArrival()
                && breakdowns.isEmpty()
                && routes.stream().noneMatch(route -> route.ifFull() == RouteSpec.IfFull.WAIT);
    }

    /** Who is served next. Among equals it is the first to come. */
    public enum Order {
        FIRST_COME,
        LAST_COME,
        RANDOM,
        PRIORITY,
        /** An arrival displaces a customer of a worse priority who is being served, and who later resumes. */
        PREEMPTIVE,
        /** All share the servers, and none has more than one. It has no patience, breakdowns or routes that wait. */
        SHARED,
        /** The service time is drawn on arrival, so the service is {@link Times} or a constant {@link Rate}. */
        SHORTEST_JOB,
        LONGEST_JOB,
        /** By the mean of each class's law. */
        SHORTEST_MEAN,
        LONGEST_MEAN,
        /** It interrupts, as the next does. Neither has breakdowns or routes that block. */
        SHORTEST_REMAINING,
        LAST_COME_PREEMPTIVE,
        /** The classes that are there share the one server by their weights, and each class's customers share its part. */
        SHARED_BY_CLASS
    }

    /** How long a service takes. */
    public sealed interface Service {}

    /** Exponential services at this rate of 0 or more, for each server and every class. */
    public record Rate(LengthFunction rate) implements Service {}

    /** A law for each class; empty for a class that never comes here. */
    public record Times(List<Optional<Law>> laws) implements Service {}

    /**
     * A server fails only while it works, and its customer stays with it until the repair ends. Servers are not unlimited
     * unless the working time is exponential.
     */
    public record Breakdowns(Law workingTime, Law repair) {}
}
