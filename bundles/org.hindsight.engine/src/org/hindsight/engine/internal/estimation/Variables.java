package org.hindsight.engine.internal.estimation;

import java.util.EnumSet;
import java.util.Set;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.statistics.Moments;

/**
 * The part of an observation for the original measures and the user's. Checkpoints hold a digest of its moments, so its
 * layout never changes. The two sides of each ratio stand side by side at its start.
 */
record Variables(int queues, int rewards) {
    private static final Set<Quantity> QUANTITIES = EnumSet.of(
            Quantity.LENGTH,
            Quantity.BUSY,
            Quantity.DEPARTURES,
            Quantity.FULL,
            Quantity.EMPTY,
            Quantity.CUSTOMERS,
            Quantity.SERVED,
            Quantity.LOST,
            Quantity.REWARD);

    int length(int queue) {
        return 2 * queue;
    }

    int throughput(int queue) {
        return 2 * queue + 1;
    }

    int lost() {
        return 2 * queues;
    }

    int served() {
        return 2 * queues + 1;
    }

    int utilization(int queue) {
        return 2 * pairs() + 3 * queue;
    }

    int full(int queue) {
        return utilization(queue) + 1;
    }

    int empty(int queue) {
        return utilization(queue) + 2;
    }

    int customers() {
        return utilization(queues);
    }

    int reward(int position) {
        return customers() + 1 + position;
    }

    int size() {
        return reward(rewards);
    }

    int pairs() {
        return queues + 1;
    }

    static boolean has(Quantity quantity) {
        return QUANTITIES.contains(quantity);
    }

    /** For a quantity that it {@link #has}. */
    int of(Mean mean) {
        int place = mean.place();
        return switch (mean.quantity()) {
            case LENGTH -> length(place);
            case BUSY -> utilization(place);
            case DEPARTURES -> throughput(place);
            case FULL -> full(place);
            case EMPTY -> empty(place);
            case CUSTOMERS -> customers();
            case SERVED -> served();
            case LOST -> lost();
            case REWARD -> reward(place);
            default -> throw new IllegalArgumentException(mean + " is among the added variables");
        };
    }

    Moments newMoments() {
        return new Moments(size(), pairs());
    }

    /** Adds to an observation that the queue had this length for this share of the time. */
    void addLength(double[] observation, int queue, Station station, int length, double share) {
        observation[length(queue)] += share * length;
        observation[customers()] += share * length;
        observation[utilization(queue)] += share * Math.min(length, station.servers()) / station.servers();
        observation[full(queue)] += length == station.capacity() ? share : 0;
        observation[empty(queue)] += length == 0 ? share : 0;
    }
}
