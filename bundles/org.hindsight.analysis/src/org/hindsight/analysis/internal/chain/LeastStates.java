package org.hindsight.analysis.internal.chain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** A number of states that a network's chain surely has, found without listing any. */
final class LeastStates {
    private LeastStates() {}

    /**
     * Open customers who come by plain routes can fill the queues to any lengths, the furthest queue first. An unlimited
     * queue counts up to the lowest cut.
     */
    static double of(CustomerNetwork network) {
        if (network.closedPopulation() > 0
                || !network.regions().isEmpty()
                || network.sources().stream().anyMatch(source -> source.arrivals() instanceof SourceSpec.Unlimited)) {
            return 1;
        }
        Set<Visit> reached = new HashSet<>();
        Deque<Visit> open = new ArrayDeque<>();
        for (SourceSpec source : network.sources()) {
            if (!(source.arrivals() instanceof SourceSpec.Poisson poisson) || isPositive(poisson.rate())) {
                open.addAll(next(source.routes(), source.customerClass()));
            }
        }
        while (!open.isEmpty()) {
            Visit visit = open.pop();
            QueueSpec queue = network.queues().get(visit.queue());
            boolean serves = !(queue.service() instanceof QueueSpec.Rate rate) || isPositive(rate.rate());
            if (queue.capacity() > 0 && reached.add(visit) && serves) {
                open.addAll(next(queue.routes(), visit.customerClass()));
            }
        }
        return reached.stream()
                .map(Visit::queue)
                .distinct()
                .map(network.queues()::get)
                .mapToDouble(LeastStates::lengths)
                .reduce(1, (a, b) -> a * b);
    }

    private record Visit(int queue, int customerClass) {}

    private static boolean isPositive(LengthFunction function) {
        return function.isConstant() && function.value() > 0;
    }

    private static List<Visit> next(List<RouteSpec> routes, int customerClass) {
        return routes.stream()
                .filter(route -> route.isFor(customerClass) && isPositive(route.probability()))
                .filter(route -> route.destinations().size() == 1 || route.choice() == RouteSpec.Choice.RANDOM)
                .flatMap(route -> route.destinations().stream()
                        .filter(to -> !to.isJoin())
                        .map(to -> new Visit(to.position(), route.classAfter(customerClass))))
                .toList();
    }

    private static double lengths(QueueSpec queue) {
        if (queue.capacity() != CustomerNetwork.UNLIMITED) {
            return queue.capacity() + 1.0;
        }
        boolean hasLine = queue.servers() != CustomerNetwork.UNLIMITED && queue.order() != QueueSpec.Order.SHARED;
        return (hasLine ? queue.servers() : 0) + Cuts.LOWEST + 1.0;
    }
}
