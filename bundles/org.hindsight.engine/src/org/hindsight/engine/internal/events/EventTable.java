package org.hindsight.engine.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;

/**
 * A network as a list of events of positive rate (Dopper, Gaujal and Vincent 2006, section 3). The k-th server of a
 * queue, or the k-th step of its rate table, is an event for each route that needs k customers there.
 */
public final class EventTable {
    /** Keeps the tables of a model within a few hundred megabytes. */
    public static final int MAX_EVENTS = 4_000_000;

    private final QueueingNetwork network;
    private final int[] capacities;
    private final int[] servers;
    private final Event[] events;
    private final int firstCustom;
    private final double totalRate;
    private final boolean monotone;

    /** @throws LimitException if the network has more than {@link #MAX_EVENTS} events */
    public EventTable(QueueingNetwork network) {
        long count = count(network);
        if (count > MAX_EVENTS) {
            throw new LimitException(
                    Explanation.format(
                            "the model has %,d events (one for each server and route), past the limit of %,d",
                            count, MAX_EVENTS),
                    "use fewer servers or routes");
        }
        this.network = network;
        this.capacities = network.capacities();
        this.servers = network.stations().stream().mapToInt(Station::servers).toArray();
        List<Event> list = new ArrayList<>();
        for (Arrivals source : network.sources()) {
            source.routes().forEach(route -> list.add(move(source.rate() * route.probability(), Event.OUTSIDE, route)));
        }
        for (int queue = 0; queue < network.size(); queue++) {
            addServices(list, queue);
        }
        network.events().forEach(event -> list.add(new Event.Custom(event, unboxed(event.queues()))));
        this.events = list.stream().filter(event -> event.rate() > 0).toArray(Event[]::new);
        this.firstCustom = events.length
                - (int) network.events().stream()
                        .filter(event -> event.rate() > 0)
                        .count();
        this.totalRate = Arrays.stream(events).mapToDouble(Event::rate).sum();
        this.monotone = network.events().stream()
                .noneMatch(event -> event.rate() > 0 && event.transition() instanceof EnvelopeTransition);
    }

    /** The number of events before those of rate zero are dropped, found without building them. */
    public static long count(QueueingNetwork network) {
        long count = network.events().size();
        for (Arrivals source : network.sources()) {
            count += source.routes().size();
        }
        for (Station station : network.stations()) {
            count += (long) station.saturationLength()
                    * (station.routes().size() + (station.exitProbability() > 0 ? 1 : 0));
        }
        return count;
    }

    private void addServices(List<Event> list, int queue) {
        Station station = network.station(queue);
        List<Event.Move> shares = new ArrayList<>();
        station.routes().forEach(route -> shares.add(move(route.probability(), queue, route)));
        if (station.exitProbability() > 0) {
            shares.add(move(station.exitProbability(), queue, null));
        }
        for (int threshold = 1; threshold <= station.saturationLength(); threshold++) {
            double step = station.rateAt(threshold) - station.rateAt(threshold - 1);
            for (Event.Move share : shares) {
                list.add(new Event.Move(
                        step * share.rate(), queue, threshold, share.route(), share.destinations(), share.touched()));
            }
        }
    }

    private static Event.Move move(double rate, int origin, Routing route) {
        int[] destinations = route == null ? new int[0] : unboxed(route.destinations());
        int[] touched = destinations;
        if (origin != Event.OUTSIDE && (route == null || !route.destinations().contains(origin))) {
            touched = Arrays.copyOf(destinations, destinations.length + 1);
            touched[destinations.length] = origin;
        }
        return new Event.Move(rate, origin, 0, route, destinations, touched);
    }

    private static int[] unboxed(List<Integer> queues) {
        return queues.stream().mapToInt(Integer::intValue).toArray();
    }

    public QueueingNetwork network() {
        return network;
    }

    public int queues() {
        return capacities.length;
    }

    public int capacity(int queue) {
        return capacities[queue];
    }

    public int servers(int queue) {
        return servers[queue];
    }

    /** The number of events; 0 for a network in which nothing ever happens. */
    public int size() {
        return events.length;
    }

    /** The number of the first custom event. They come last, so it is {@link #size()} if there is none. */
    public int firstCustom() {
        return firstCustom;
    }

    public Event event(int event) {
        return events[event];
    }

    /** A move fires while its origin has less room than this. The outside has none. */
    public int roomLimit(Event.Move move) {
        return move.origin() == Event.OUTSIDE ? 1 : capacities[move.origin()] - move.threshold() + 1;
    }

    /**
     * Of a move's two destinations, the second is shorter if the first one's room, less the second's, is below this.
     *
     * @param never what to return if the lengths do not matter to the move
     */
    public int lead(Event.Move move, int never) {
        int[] to = move.destinations();
        return to.length == 2 && move.prefersShorter() ? capacities[to[0]] - capacities[to[1]] : never;
    }

    public Stream<Event> events() {
        return Arrays.stream(events);
    }

    /** The number of one event for each route, way out and custom event. Those of a route's servers differ only in their thresholds. */
    public IntStream oneEventEachWay() {
        Set<int[]> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return IntStream.range(0, size()).filter(event -> seen.add(events[event].touched()));
    }

    public double[] rates() {
        return events().mapToDouble(Event::rate).toArray();
    }

    /** The uniformization rate Λ. */
    public double totalRate() {
        return totalRate;
    }

    public boolean isMonotone() {
        return monotone;
    }
}
