package org.hindsight.engine.internal.dominating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.random.AliasTable;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The dominating network in reversed time. A step takes its state back by one event of the model, drawn with the law that
 * this event has given the state after it. Threads may share it.
 *
 * <p>A Jackson network in reverse is again one, whose nodes serve at the same rates. So a step draws an event as ever. If
 * that would do nothing, it is the event. If it would take a customer from a node, or from the outside, that customer goes
 * back along one of the ways into that place, each as likely as its flow. The event is then one that sends it forth again.
 */
public final class ReversedEvents {
    /** One for the event, one for the way back, and one for the server. */
    private static final int DRAWS_PER_STEP = 3;

    private final EventTable table;
    private final DominatingNetwork dominating;
    private final EventSource source;
    private final int outside;

    /** By event: the node that it takes a customer from, or the outside, and the least length at which it does. */
    private final int[] origins;

    private final int[] thresholds;

    /** By node, and last for the outside. Null where no way leads. */
    private final Inlet[] inlets;

    /** By node: the length that it must not reach. */
    private final int[] limits;

    /** By node: the event in which the customer at each position gives up. Null where nobody does. */
    private final int[][] abandonments;

    /** @param events by threshold, those of one route of a node; or the one event of a way from the outside */
    private record Way(int origin, double flow, int[] events) {}

    private record Inlet(Way[] ways, AliasTable choice) {}

    /** @param table the events of the model that the network dominates */
    public ReversedEvents(EventTable table, DominatingNetwork dominating, EventSource source) {
        this.table = table;
        this.dominating = dominating;
        this.source = source;
        outside = dominating.nodes().outside();
        origins = new int[table.size()];
        thresholds = new int[table.size()];
        abandonments = new int[outside][];
        limits = IntStream.rangeClosed(0, outside)
                .map(queue ->
                        queue < outside && table.model().isUnlimited(queue) ? table.capacity(queue) : Integer.MAX_VALUE)
                .toArray();
        List<List<Way>> into =
                Stream.<List<Way>>generate(ArrayList::new).limit(outside + 1L).toList();
        Map<int[], Way> ofNodes = new IdentityHashMap<>();
        for (int event = 0; event < table.size(); event++) {
            add(event, into, ofNodes);
        }
        inlets = into.stream().map(ReversedEvents::inlet).toArray(Inlet[]::new);
    }

    /** @param ofNodes by the array of touched queues, which the events of one route share */
    private void add(int event, List<List<Way>> into, Map<int[], Way> ofNodes) {
        Event.Move move = (Event.Move) table.event(event);
        Nodes nodes = dominating.nodes();
        int origin = move.origin();
        int target = move.route() == null ? outside : nodes.targetOf(move.route());
        if (origin == Event.OUTSIDE || !nodes.contains(origin)) {
            origins[event] = outside;
            thresholds[event] = target == outside ? Integer.MAX_VALUE : Integer.MIN_VALUE;
            if (target != outside) {
                into.get(target).add(new Way(outside, move.rate(), new int[] {event}));
            }
            return;
        }
        origins[event] = origin;
        thresholds[event] = move.threshold();
        if (move.abandons()) {
            if (abandonments[origin] == null) {
                abandonments[origin] = new int[table.capacity(origin) + 1];
            }
            abandonments[origin][move.threshold()] = event;
            return;
        }
        Way way = ofNodes.computeIfAbsent(move.touched(), first -> {
            Station station = table.network().station(origin);
            double share = move.route() == null
                    ? station.exitProbability()
                    : move.route().probability();
            Way found = new Way(origin, nodes.flow(origin) * share, new int[station.saturationLength() + 1]);
            into.get(target).add(found);
            return found;
        });
        way.events()[move.threshold()] = event;
    }

    private static Inlet inlet(List<Way> ways) {
        Way[] used = ways.stream().filter(way -> way.flow() > 0).toArray(Way[]::new);
        return used.length == 0
                ? null
                : new Inlet(
                        used,
                        new AliasTable(Stream.of(used).mapToDouble(Way::flow).toArray()));
    }

    /** The length of a state: a place for each queue, and one for the outside. */
    int stateSize() {
        return outside + 1;
    }

    /** Draws the state at time 0. Like the steps, it reads the stream's negative times alone. */
    void drawPresent(RandomStream stream, int[] state) {
        Arrays.fill(state, 0);
        for (int queue = 0; queue < outside; queue++) {
            if (dominating.nodes().contains(queue)) {
                state[queue] = dominating.law(queue).draw(stream.bitsAt(-1L - queue));
                table.requireRoom(queue, state[queue]);
            }
        }
    }

    /** Writes the highest state that the model can have while the dominating network has this one. */
    void ceiling(int[] state, int[] high) {
        for (int queue = 0; queue < outside; queue++) {
            high[queue] = dominating.nodes().contains(queue)
                    ? Math.min(state[queue], table.capacity(queue))
                    : table.capacity(queue);
        }
    }

    /**
     * Takes the state further back, and writes the events in the order found, the latest first.
     *
     * @param done the steps that lie between the state and time 0
     * @throws LimitException if a node reaches its working capacity
     */
    void stepBack(RandomStream stream, long done, int[] state, int[] events, int from, int to) {
        long time = -DRAWS_PER_STEP * done - outside;
        for (int position = from; position < to; position++) {
            time -= DRAWS_PER_STEP;
            int event = source.pick(stream.bitsAt(time), 0);
            int place = origins[event];
            if (state[place] >= thresholds[event]) {
                Inlet inlet = inlets[place];
                Way way = inlet.ways()[
                        inlet.ways().length == 1 ? 0 : inlet.choice().pick(stream.bitsAt(time + 1))];
                state[place]--;
                int length = ++state[way.origin()];
                if (length >= limits[way.origin()]) {
                    table.requireRoom(way.origin(), length);
                }
                event = eventOf(way, length, stream, time + 2);
            }
            events[position] = event;
        }
    }

    /** One of the events that send a customer this way from a node of this length, each as likely as its rate. */
    private int eventOf(Way way, int length, RandomStream stream, long time) {
        int[] services = way.events();
        int node = way.origin();
        if (node == outside || services.length == 2 && abandonments[node] == null) {
            return services[services.length - 1];
        }
        Station station = table.network().station(node);
        int busy = Math.min(length, services.length - 1);
        int waiting = abandonments[node] == null
                ? 0
                : Math.max(0, Math.min(length, table.capacity(node)) - station.servers());
        double service = station.rateAt(busy);
        double patience = table.abandonRate(node);
        double point = RandomStream.uniform(stream.bitsAt(time)) * (service + patience * waiting);
        if (point >= service && waiting > 0) {
            return abandonments[node][station.servers() + Math.min(waiting, 1 + (int) ((point - service) / patience))];
        }
        if (station.servers() > 1) {
            return services[Math.min(busy, 1 + (int) (point / service * busy))];
        }
        return services[firstAbove(station, point, busy)];
    }

    /** The least length at which a table of rates is above the point, which its entry at the highest length is. */
    private static int firstAbove(Station station, double point, int highest) {
        int low = 0;
        int high = highest;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (station.rateAt(middle) > point) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
