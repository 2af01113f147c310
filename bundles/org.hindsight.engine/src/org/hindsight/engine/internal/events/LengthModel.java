package org.hindsight.engine.internal.events;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;

/**
 * A network with what the released {@link QueueingNetwork} cannot say: customers who give up, and queues without limits.
 * It is a type of its own so that nothing that was written for the released one can be handed it by mistake.
 *
 * @param declared its capacities and numbers of servers may be {@link #UNLIMITED}. It is for the engine's eyes alone
 * @param abandonRates by queue, the rate at which each customer beyond the servers gives up; 0 where none does
 */
public record LengthModel(QueueingNetwork declared, List<Double> abandonRates) {
    /** In place of a capacity or a number of servers. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Patience counts for nothing where there is no place to wait. */
    public LengthModel {
        List<Double> given = abandonRates;
        abandonRates = IntStream.range(0, declared.size())
                .mapToObj(queue -> declared.station(queue).capacity()
                                > declared.station(queue).servers()
                        ? given.get(queue)
                        : 0.0)
                .toList();
    }

    /** A network in which nobody gives up. */
    public static LengthModel of(QueueingNetwork network) {
        return new LengthModel(network, Collections.nCopies(network.size(), 0.0));
    }

    public int queues() {
        return declared.size();
    }

    public double abandonRate(int queue) {
        return abandonRates.get(queue);
    }

    /** The rate at which customers give up while the queue holds so many. */
    public double abandonmentAt(int queue, int length) {
        return abandonRate(queue) * Math.max(0, length - declared.station(queue).servers());
    }

    /** The rate at which customers leave the queue while it holds so many, served or not, unless they are blocked. */
    public double leavingAt(int queue, int length) {
        return declared.station(queue).rateAt(length) + abandonmentAt(queue, length);
    }

    public boolean hasPatience() {
        return abandonRates.stream().anyMatch(rate -> rate > 0);
    }

    public boolean isUnlimited(int queue) {
        return declared.station(queue).capacity() == UNLIMITED;
    }

    public boolean hasUnlimitedQueue() {
        return IntStream.range(0, queues()).anyMatch(this::isUnlimited);
    }

    public boolean hasUnlimitedServers(int queue) {
        return declared.station(queue).servers() == UNLIMITED;
    }

    /** Whether a customer on this route can find every destination full. */
    public boolean mayRefuse(Routing route) {
        return route.destinations().stream().noneMatch(this::isUnlimited);
    }

    /** The longest length at which the rate of leaving the queue still grows, if it has this capacity. */
    public int lastThreshold(int queue, int capacity) {
        return abandonRate(queue) > 0
                ? capacity
                : Math.min(capacity, declared.station(queue).saturationLength());
    }

    /** The network with these capacities, with a server for each place where servers are unlimited, and with no patience. */
    public QueueingNetwork within(int[] capacities) {
        return new QueueingNetwork(
                IntStream.range(0, queues())
                        .mapToObj(queue -> within(queue, capacities[queue]))
                        .toList(),
                declared.sources(),
                declared.events());
    }

    private Station within(int queue, int capacity) {
        Station station = declared.station(queue);
        if (capacity == station.capacity() && !hasUnlimitedServers(queue)) {
            return station;
        }
        if (station.servers() == 1) {
            List<Double> rates = IntStream.rangeClosed(1, station.saturationLength())
                    .mapToObj(station::rateAt)
                    .toList();
            return Station.loadDependent(station.name(), capacity, rates, station.routes());
        }
        int servers = hasUnlimitedServers(queue) ? Math.max(1, capacity) : station.servers();
        return Station.withServers(station.name(), capacity, servers, station.rateAt(1), station.routes());
    }
}
