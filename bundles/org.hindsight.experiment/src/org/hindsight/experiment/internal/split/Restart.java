package org.hindsight.experiment.internal.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits a walker on a ladder. It belongs to one thread.
 *
 * <p>An estimate counts the part at level 0 for a fixed time, and all of each <i>excursion</i> above it that begins in
 * that time, however long that lasts. In the steady state excursions begin at a steady rate, so this has the part's
 * mean. To count the fixed time alone would have it too, but only through starts that are far too rare to meet.
 */
final class Restart<S> {
    private final Walker<S> walker;
    private final long[] floors;
    private final double[] shares;
    private final long attentiveFrom;
    private final List<S> saved;
    private final Listener listener;
    private long mostEvents;
    private double sum;

    /** The ladder is far too steep for some way up. */
    static final class Runaway extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** For a pilot, to learn from. */
    interface Listener {
        Listener NONE = new Listener() {};

        /** A walk has spent this time at the level. */
        default void spent(int level, double time) {}

        /** The walker stands where a walk has risen to the level, and its copies have given so much between them. */
        default void split(int level, double yield) {}

        default void excursionEnded(double yield) {}
    }

    Restart(Walker<S> walker, Ladder ladder, Listener listener) {
        this.walker = walker;
        this.listener = listener;
        floors = IntStream.rangeClosed(0, ladder.top() + 1)
                .mapToLong(ladder::floor)
                .toArray();
        shares = IntStream.rangeClosed(0, ladder.top())
                .mapToDouble(level -> StrictMath.pow(Ladder.COPIES, -level))
                .toArray();
        attentiveFrom = ladder.attentiveFrom();
        saved = new ArrayList<>(Collections.nCopies(floors.length, null));
        walker.weigh(ladder.weights());
    }

    /**
     * The part's integral over so long from this start.
     *
     * @throws Runaway if it takes more events than so many
     */
    double from(S start, double duration, long events) {
        mostEvents = walker.events() + events;
        walker.restore(start);
        double time = walker.advance(floors[1], Long.MAX_VALUE, duration, false);
        walker.takeYield();
        double total = 0;
        while (time < duration) {
            sum = 0;
            time += stay(0, duration - time);
            if (walker.score() >= floors[1]) {
                time += follow(0, 1);
            }
            listener.excursionEnded(sum);
            total += sum;
        }
        return total;
    }

    private double stay(int level, double most) {
        double time = walker.advance(floors[level], floors[level + 1], most, floors[level + 1] > attentiveFrom);
        sum += shares[level] * walker.takeYield();
        listener.spent(level, time);
        return time;
    }

    /** Follows a walk that has been split up to one level until it falls below another, and returns its own time. */
    private double follow(int splitUpTo, int lowest) {
        double time = 0;
        int level = splitUpTo;
        do {
            while (walker.score() >= floors[level + 1]) {
                split(++level);
            }
            time += stay(level, Double.POSITIVE_INFINITY);
            while (walker.score() < floors[level]) {
                level--;
            }
        } while (level >= lowest);
        return time;
    }

    private void split(int level) {
        if (walker.events() > mostEvents) {
            throw new Runaway();
        }
        S state = walker.save(saved.get(level));
        saved.set(level, state);
        double before = sum;
        sum = 0;
        for (int copy = 1; copy < Ladder.COPIES; copy++) {
            follow(level, level);
            walker.restore(state);
        }
        listener.split(level, sum);
        sum += before;
    }
}
