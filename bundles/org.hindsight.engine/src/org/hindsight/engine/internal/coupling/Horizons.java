package org.hindsight.engine.internal.coupling;

import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;

/** How far into the past a sampler reaches, try after try. It decides the cost of a sample, never its value. */
public record Horizons(long first, long limit) {
    /** Coupling times have light tails, so a second try need not be twice the first. */
    public static final double GROWTH = 1.6;

    private static final int MOST_LEGS = 20;

    /** How many events to run between two looks at a box: a small part of the first horizon, but not too few. */
    public long leg(int shortest) {
        long legs = Math.max(1, Math.min(MOST_LEGS, first / shortest));
        return Math.max(1, (first + legs - 1) / legs);
    }

    /** @throws LimitException if the horizon that failed was the limit */
    public long after(long failed) {
        if (failed >= limit) {
            throw pastLimit(limit, "");
        }
        return Math.min(limit, (long) Math.ceil(Math.max(1, failed * GROWTH)));
    }

    public static LimitException pastLimit(long limit, String cause) {
        return new LimitException(new Explanation(
                Explanation.format(
                        "the network does not couple within the limit of %,d events a sample%s", limit, cause),
                "lower the capacities, or bring the rates closer together",
                Explanation.Remedy.LONGER_HORIZON));
    }

    /**
     * Refuses at once where a queue would see too few events to cross its buffer: each narrows the gap by one at most,
     * so by Markov's inequality three samples in four would fail.
     */
    public static void requireReachable(EventTable table, long limit) {
        double[] touching = new double[table.queues()];
        table.events().forEach(event -> {
            for (int queue : event.touched()) {
                touching[queue] += event.rate() * (event instanceof Event.Move ? 1 : table.capacity(queue));
            }
        });
        for (int queue = 0; queue < touching.length; queue++) {
            if (!table.model().isUnlimited(queue)
                    && limit * (touching[queue] / table.totalRate()) < table.capacity(queue) / 4.0) {
                throw pastLimit(
                        limit,
                        ", since too few of them concern queue '"
                                + table.network().station(queue).name() + "'");
            }
        }
    }
}
