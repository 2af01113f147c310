package org.hindsight.engine.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventSize;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/**
 * What is known before any sample about the things that a run could miss. The costly parts are worked out when first
 * needed, so it belongs to the one thread that turns sums into estimates.
 */
public final class Prospect {
    /** Some tens of milliseconds, for all custom events together. */
    private static final int TRIED_STATES = 1 << 19;

    private final EventTable table;
    private final Watchlist watchlist;
    private final Exposure exposure;
    private final TailBounds bounds;
    private final List<Threshold> thresholds = new ArrayList<>();

    /** For each queue, the total rate of the events that touch it. */
    private final double[] touchRates;

    /** For each queue, the custom events that touch it. */
    private final Map<Integer, List<Integer>> customs = new HashMap<>();

    /** For each queue, the positions of its blocking routes among the watchlist's. */
    private final Map<Integer, List<Integer>> blocking = new HashMap<>();

    private final Map<Integer, List<Integer>> losing = new HashMap<>();
    private final int[] positionsInModel;
    private final Map<Integer, EventSize> sizes = new HashMap<>();
    private final Map<Integer, TermShape> shapes = new HashMap<>();
    private Spread spread;

    /**
     * A length at which a queue starts to make a difference to others, by blocking them or sending customers their way.
     *
     * @param length it takes effect from there up, or at 0 while the queue is empty
     * @param event the number of the one that it holds back or diverts
     */
    record Threshold(int queue, int length, int event) {}

    public Prospect(EventTable table, Watchlist watchlist, Exposure exposure, TailBounds bounds) {
        this.table = table;
        this.watchlist = watchlist;
        this.exposure = exposure;
        this.bounds = bounds;
        List<CustomEvent> inModel = table.network().events();
        positionsInModel = IntStream.range(0, inModel.size())
                .filter(position -> inModel.get(position).rate() > 0)
                .toArray();
        touchRates = new double[table.queues()];
        for (int event = 0; event < table.size(); event++) {
            for (int queue : table.event(event).touched()) {
                touchRates[queue] += table.event(event).rate();
                if (event >= table.firstCustom()) {
                    customs.computeIfAbsent(queue, first -> new ArrayList<>()).add(event);
                }
            }
        }
        for (int route = 0; route < watchlist.routes().all().size(); route++) {
            Event.Move move = watchlist.routes().all().get(route).move();
            if (move.blocks()) {
                blocking.computeIfAbsent(move.origin(), first -> new ArrayList<>())
                        .add(route);
            } else {
                losing.computeIfAbsent(watchlist.routes().all().get(route).last(), first -> new ArrayList<>())
                        .add(route);
            }
        }
        table.oneEventEachWay()
                .filter(event -> table.event(event).touched().length > 1)
                .forEach(this::addThresholds);
    }

    /** The allowances for what these observations leave open. They must not change while those are in use. */
    public Allowances after(Evidence evidence, IntervalRule rule) {
        return new Allowances(this, evidence, new BlindSpot(exposure, table.totalRate(), evidence.samples(), rule));
    }

    /** The values that both a ratio and its estimate can have. */
    public Range support(Measure ratio) {
        return ratio instanceof Measure.OfQueue of && of.kind() == QueueMeasure.RESPONSE_TIME
                ? responseTimes(of.queue())
                : ratio.formula().range();
    }

    /** Those of a queue that stays at one length. */
    private Range responseTimes(int queue) {
        Station station = table.network().station(queue);
        if (customs.containsKey(queue) || exposure.countsDepartures().test(queue) || station.peakRate() == 0) {
            return Range.NOT_NEGATIVE;
        }
        // Servers of one rate take the same time at every length up to their number.
        int first = Math.min(station.servers(), station.capacity());
        double least = first / station.rateAt(first);
        double whenFull = station.capacity() / table.model().leavingAt(queue, station.capacity());
        double most = Math.max(least, whenFull);
        least = table.abandonRate(queue) > 0 ? Math.min(least, whenFull) : least;
        for (int length = first + 1; length <= station.saturationLength(); length++) {
            least = Math.min(least, length / table.model().leavingAt(queue, length));
            most = Math.max(most, length / table.model().leavingAt(queue, length));
        }
        return new Range(least, blocking.containsKey(queue) ? Double.POSITIVE_INFINITY : most);
    }

    private void addThresholds(int event) {
        if (!(table.event(event) instanceof Event.Move move)) {
            for (int queue : table.event(event).touched()) {
                thresholds.add(new Threshold(queue, 0, event));
                thresholds.add(new Threshold(queue, table.capacity(queue), event));
            }
            return;
        }
        int[] to = move.destinations();
        boolean ranks = to.length > 1
                && switch (move.route().policy()) {
                    case FIRST -> false;
                    case SHORTEST, INDEX -> true;
                };
        // Under overflow, a full last resort loses the customer and disturbs nobody.
        int disturbing = ranks || move.blocks() ? to.length : to.length - 1;
        double[] whenEmpty = IntStream.range(0, ranks ? to.length : 0)
                .mapToDouble(position -> move.route().rank(position, 0))
                .sorted()
                .toArray();
        for (int position = 0; position < disturbing; position++) {
            int capacity = table.capacity(to[position]);
            thresholds.add(new Threshold(to[position], capacity, event));
            if (ranks) {
                double rival = whenEmpty[move.route().rank(position, 0) == whenEmpty[0] ? 1 : 0];
                thresholds.add(
                        new Threshold(to[position], firstOutranked(move.route(), position, rival, capacity), event));
            }
        }
    }

    /** The least length from 1 at which a destination ranks behind its best rival, or else its capacity. */
    private static int firstOutranked(Routing route, int position, double rival, int capacity) {
        int low = Math.min(1, capacity);
        int high = capacity;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (route.rank(position, middle) > rival) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    EventTable table() {
        return table;
    }

    Watchlist watchlist() {
        return watchlist;
    }

    Exposure exposure() {
        return exposure;
    }

    TailBounds bounds() {
        return bounds;
    }

    List<Threshold> thresholds() {
        return thresholds;
    }

    List<Integer> customEventsAt(int queue) {
        return customs.getOrDefault(queue, List.of());
    }

    List<Integer> blockingRoutesFrom(int queue) {
        return blocking.getOrDefault(queue, List.of());
    }

    /** The positions among the watchlist's of the routes that lose their customers at this queue, as their last resort. */
    List<Integer> routesLosingAt(int queue) {
        return losing.getOrDefault(queue, List.of());
    }

    /** Among the model's events, which include those of rate 0. */
    int positionInModel(int event) {
        return positionsInModel[event - table.firstCustom()];
    }

    /** The chance that a custom event is the last to have touched any of its queues, at least. */
    double chanceOfBeingLast(int event) {
        return table.event(event).rate()
                / Arrays.stream(table.event(event).touched())
                        .mapToDouble(queue -> touchRates[queue])
                        .sum();
    }

    EventSize size(int event) {
        return sizes.computeIfAbsent(
                event,
                own -> EventSize.of(
                        ((Event.Custom) table.event(event)).definition(),
                        table.network(),
                        Math.max(256, TRIED_STATES / (table.size() - table.firstCustom()))));
    }

    /** @param position among the watched terms */
    TermShape shape(int position, Term term) {
        return shapes.computeIfAbsent(position, own -> new TermShape(term, table, bounds));
    }

    Spread spread() {
        if (spread == null) {
            spread = new Spread(table);
        }
        return spread;
    }
}
