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
 * queue, or the k-th step of its rate table, is an event for each route that needs k customers there. So is the patience of the
 * customer at position k.
 */
public final class EventTable {
    /** Keeps the tables of a model within a few hundred megabytes. */
    public static final int MAX_EVENTS = 4_000_000;

    private static final int[] NOWHERE = {};

    private final LengthModel model;
    private final QueueingNetwork network;
    private final int[] capacities;
    private final int[] servers;
    private final double[] abandonRates;
    private final Event[] events;
    private final int firstCustom;
    private final double totalRate;
    private final boolean monotone;

    /** @throws LimitException if the network has more than {@link #MAX_EVENTS} events */
    public EventTable(QueueingNetwork network) {
        this(LengthModel.of(network), network.capacities());
    }

    /**
     * @param capacities by queue: its own, or the working capacity of an unlimited one
     * @throws LimitException if the model has more than {@link #MAX_EVENTS} events
     */
    public EventTable(LengthModel model, int[] capacities) {
        long count = count(model, capacities);
        if (count > MAX_EVENTS) {
            throw new LimitException(
                    Explanation.format(
                            "the model has %,d events (one for each server and route), past the limit of %,d",
                            count, MAX_EVENTS),
                    "use fewer servers or routes");
        }
        this.model = model;
        this.network = model.within(capacities);
        this.capacities = capacities.clone();
        this.abandonRates =
                model.abandonRates().stream().mapToDouble(Double::doubleValue).toArray();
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

    /** The same, with an event for each place in which a customer can give up. */
    public static long count(LengthModel model, int[] capacities) {
        return count(model.within(capacities))
                + IntStream.range(0, capacities.length)
                        .filter(queue -> model.abandonRate(queue) > 0)
                        .mapToLong(queue -> Math.max(
                                0,
                                capacities[queue]
                                        - model.declared().station(queue).servers()))
                        .sum();
    }

    /** By rising threshold. */
    private void addServices(List<Event> list, int queue) {
        Station station = network.station(queue);
        List<Event.Move> shares = new ArrayList<>();
        station.routes().forEach(route -> shares.add(move(route.probability(), queue, route)));
        if (station.exitProbability() > 0) {
            shares.add(move(station.exitProbability(), queue, null));
        }
        int[] own = {queue};
        for (int threshold = 1; threshold <= lastThreshold(queue); threshold++) {
            if (abandonRates[queue] > 0 && threshold > station.servers()) {
                list.add(new Event.Move(abandonRates[queue], queue, threshold, null, NOWHERE, own, true));
            }
            double step = station.rateAt(threshold) - station.rateAt(threshold - 1);
            for (Event.Move share : step > 0 ? shares : List.<Event.Move>of()) {
                list.add(new Event.Move(
                        step * share.rate(),
                        queue,
                        threshold,
                        share.route(),
                        share.destinations(),
                        share.touched(),
                        false));
            }
        }
    }

    private static Event.Move move(double rate, int origin, Routing route) {
        int[] destinations = route == null ? NOWHERE : unboxed(route.destinations());
        int[] touched = destinations;
        if (origin != Event.OUTSIDE && (route == null || !route.destinations().contains(origin))) {
            touched = Arrays.copyOf(destinations, destinations.length + 1);
            touched[destinations.length] = origin;
        }
        return new Event.Move(rate, origin, 0, route, destinations, touched, false);
    }

    private static int[] unboxed(List<Integer> queues) {
        return queues.stream().mapToInt(Integer::intValue).toArray();
    }

    public LengthModel model() {
        return model;
    }

    /** With the working capacities of unlimited queues, and without the customers' patience. */
    public QueueingNetwork network() {
        return network;
    }

    /** The rate at which each customer beyond the queue's servers gives up. */
    public double abandonRate(int queue) {
        return abandonRates[queue];
    }

    /** The highest threshold that a move out of this queue can have. */
    public int lastThreshold(int queue) {
        return model.lastThreshold(queue, capacities[queue]);
    }

    /** @throws LimitException if the queue is unlimited, and at this length would be taken for full */
    public void requireRoom(int queue, int length) {
        if (length >= capacities[queue] && model.isUnlimited(queue)) {
            throw new LimitException(
                    Explanation.format(
                            "the unlimited queue '%s' reached %,d customers, which is all that the run had made room for",
                            network.station(queue).name(), capacities[queue]),
                    "give it a capacity");
        }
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
