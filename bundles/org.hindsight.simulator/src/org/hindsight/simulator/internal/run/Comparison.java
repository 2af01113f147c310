package org.hindsight.simulator.internal.run;

import java.util.stream.IntStream;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.network.RouteSpec;

/** Picks the best of a route's destinations, with room or not, and draws among ties. */
final class Comparison {

    private final Shared shared;
    private final RouteSpec.Choice choice;
    private final Place[] places;
    private final int sample;

    /** Positions of the destinations, with those that are looked at in front. */
    private final int[] order;

    private final int[] tied;

    /** The length that each is thought to have; empty unless the route remembers. */
    private final int[] known;

    /** @param places filled before the first pick */
    Comparison(Shared shared, RouteSpec spec, Place[] places) {
        this.shared = shared;
        this.places = places;
        choice = spec.choice();
        sample = spec.details().sample() == 0 ? places.length : spec.details().sample();
        order = IntStream.range(0, places.length).toArray();
        tied = new int[places.length];
        known = new int[choice == RouteSpec.Choice.FEWEST_KNOWN && sample < places.length ? places.length : 0];
    }

    int pick(int customerClass, SplitMix random) {
        if (sample < places.length) {
            Scatter.shuffle(order, sample, random);
        }
        if (known.length == 0) {
            return best(sample, customerClass, random);
        }
        for (int at = 0; at < sample; at++) {
            known[order[at]] = unfinished(order[at]);
        }
        int best = best(places.length, customerClass, random);
        known[best]++;
        return best;
    }

    private int best(int among, int customerClass, SplitMix random) {
        // Equal times that were measured at different instants differ by the clock's rounding.
        double rounding = isByTime() ? 4 * Math.ulp(shared.agenda.now()) : 0;
        int ties = 0;
        int lowest = Integer.MAX_VALUE;
        double quickest = 0;
        for (int at = 0; at < among; at++) {
            int count = count(order[at]);
            double time = isByTime() ? lastTime(order[at], customerClass) : 0;
            if (count < lowest || count == lowest && time < quickest - rounding) {
                lowest = count;
                quickest = time;
                ties = 0;
            }
            if (count == lowest && time <= quickest + rounding) {
                tied[ties++] = order[at];
            }
        }
        return tied[ties == 1 ? 0 : (int) (random.nextDouble() * ties)];
    }

    private boolean isByTime() {
        return choice == RouteSpec.Choice.QUICKEST_RESPONSE || choice == RouteSpec.Choice.QUICKEST_SERVICE;
    }

    /** What goes before any time. */
    private int count(int position) {
        if (known.length > 0) {
            return known[position];
        }
        int present = unfinished(position);
        if (choice == RouteSpec.Choice.LEAST_BUSY && places[position] instanceof Station station) {
            return present - station.servers.waiting();
        }
        return isByTime() ? Math.min(1, present) : present;
    }

    private int unfinished(int position) {
        return places[position] instanceof Station station ? station.unfinished() : 0;
    }

    private double lastTime(int position, int customerClass) {
        if (!(places[position] instanceof Station station)) {
            return 0;
        }
        return (choice == RouteSpec.Choice.QUICKEST_RESPONSE
                        ? station.records.lastResponses
                        : station.records.lastServices)
                [customerClass];
    }

    void describe(State state) {
        for (int length : known) {
            state.add(length);
        }
    }
}
