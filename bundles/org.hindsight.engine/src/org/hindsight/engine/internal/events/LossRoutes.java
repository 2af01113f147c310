package org.hindsight.engine.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.experiment.internal.measure.NetworkMeasure;

/** The routes of a network on which a customer can be turned away, and what tail bounds prove of their losses. */
public final class LossRoutes {
    private final EventTable table;
    private final List<Route> routes = new ArrayList<>();

    /** By the array of touched queues, which the events of one route's servers share. */
    private final Map<int[], Integer> positions = new IdentityHashMap<>();

    /**
     * A route that loses or blocks its customer while all its destinations are full.
     *
     * @param move one of its events
     * @param rate that of all its events, which is the route's flow while every server of its origin is busy
     */
    public record Route(Event.Move move, double rate) {
        public boolean isRefusingIn(int[] state, EventTable table) {
            for (int queue : move.destinations()) {
                if (state[queue] < table.capacity(queue)) {
                    return false;
                }
            }
            return move.origin() == Event.OUTSIDE || state[move.origin()] > 0;
        }

        /** The queue that is the last resort. */
        public int last() {
            return move.destinations()[move.destinations().length - 1];
        }
    }

    public LossRoutes(EventTable table) {
        this.table = table;

        for (int event = 0; event < table.firstCustom(); event++) {
            Event.Move move = (Event.Move) table.event(event);
            if (move.route() != null && !move.mayReturn()) {
                int position = positions.computeIfAbsent(move.touched(), first -> routes.size());
                if (position == routes.size()) {
                    routes.add(new Route(move, 0));
                }
                routes.set(position, new Route(move, routes.get(position).rate() + move.rate()));
            }
        }
    }

    /** Those that block are among them. */
    public List<Route> all() {
        return routes;
    }

    /** The position among {@link #all} of the route of a move that can be refused. */
    public int positionOf(Event.Move move) {
        return positions.get(move.touched());
    }

    /** A proven upper bound on the rate at which a route turns customers away. */
    public double atMost(Route route, TailBounds bounds) {
        Event.Move move = route.move();
        double share = move.origin() == Event.OUTSIDE ? 1 : bounds.atLeast(move.origin(), 1);
        for (int queue : move.destinations()) {
            share = Math.min(share, bounds.atLeast(queue, table.capacity(queue)));
        }
        return route.rate() * share;
    }

    /** A proven upper bound on the network's loss rate or loss probability; infinite for any other measure, or with custom events or patience. */
    public double atMost(NetworkMeasure kind, TailBounds bounds) {
        // All who arrive leave served or lost.
        double arrivals = table.network().sources().stream()
                .mapToDouble(Arrivals::enteringRate)
                .sum();
        if (table.firstCustom() < table.size()
                || table.model().hasPatience()
                || arrivals == 0
                || kind != NetworkMeasure.LOSS_RATE && kind != NetworkMeasure.LOSS_PROBABILITY) {
            return Double.POSITIVE_INFINITY;
        }
        double lossRate = Math.min(
                arrivals,
                lossRate(
                        routes.stream()
                                .mapToDouble(route -> atMost(route, bounds))
                                .toArray(),
                        bounds));
        return kind == NetworkMeasure.LOSS_RATE ? lossRate : lossRate / arrivals;
    }

    /** Adds up a rate for each route that loses, taking no more at any queue than is proven of its losses. */
    public double lossRate(double[] byRoute, TailBounds bounds) {
        double[] byQueue = new double[table.queues()];
        double onChoices = 0;
        for (int position = 0; position < byRoute.length; position++) {
            Event.Move move = routes.get(position).move();
            double rate = move.mayLose() ? byRoute[position] : 0;
            if (move.destinations().length == 1) {
                byQueue[move.destinations()[0]] += rate;
            } else {
                onChoices += rate;
            }
        }
        Arrays.setAll(byQueue, queue -> byQueue[queue] == 0 ? 0 : Math.min(byQueue[queue], bounds.lossRateAt(queue)));
        return onChoices + Arrays.stream(byQueue).sum();
    }
}
