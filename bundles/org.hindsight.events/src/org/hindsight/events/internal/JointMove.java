package org.hindsight.events.internal;

import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;

/** Takes a customer from each of the first queues and gives one to each of the rest, if every one of them can. */
record JointMove(EventSetup setup, int origins) implements EnvelopeTransition {
    /** Between two queues this is a blocking route, which is monotone. */
    static Transition of(EventSetup setup, int origins) {
        JointMove move = new JointMove(setup, origins);
        return setup.queues() == 2 ? (MonotoneTransition) move::apply : move;
    }

    @Override
    public void apply(int[] lengths, Tally tally) {
        if (obstacles(lengths, lengths) > 0) {
            return;
        }
        for (int position = 0; position < lengths.length; position++) {
            lengths[position] = moved(position, lengths[position]);
            tally.departed(position, position < origins ? 1 : 0);
        }
    }

    /** A queue's far end moves if the others let some state move, and its near end only if they let every state. */
    @Override
    public void applyToBox(int[] low, int[] high) {
        if (obstacles(high, low) > 0) {
            return;
        }
        int doubts = obstacles(low, high);
        for (int position = 0; position < low.length; position++) {
            int[] far = position < origins ? low : high;
            int[] near = position < origins ? high : low;
            int ownDoubt = moved(position, far[position]) == far[position] ? 1 : 0;
            far[position] = moved(position, far[position]);
            near[position] = doubts == ownDoubt ? moved(position, near[position]) : near[position];
        }
    }

    /** The number of origins that are empty in the first state and destinations that are full in the second. */
    private int obstacles(int[] forOrigins, int[] forDestinations) {
        int count = 0;
        for (int position = 0; position < forOrigins.length; position++) {
            int length = position < origins ? forOrigins[position] : forDestinations[position];
            count += moved(position, length) == length ? 1 : 0;
        }
        return count;
    }

    private int moved(int position, int length) {
        return position < origins ? Math.max(0, length - 1) : Math.min(setup.capacity(position), length + 1);
    }
}
