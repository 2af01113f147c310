package org.hindsight.events.internal;

import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;

/** Several customers arrive together. Taking all or none is not monotone: a shorter queue can overtake a longer one. */
public final class BatchArrival implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        int size = setup.integer("size");
        int capacity = setup.capacity(0);
        if (setup.choice("accept").equals("part") || size == 1) {
            return (MonotoneTransition) (lengths, tally) -> admit(size, lengths, 0, capacity, tally);
        }
        return size > capacity
                ? (MonotoneTransition) (lengths, tally) -> tally.lost(size)
                : new AllOrNone(size, capacity);
    }

    /** Lets in those who fit, and loses the others. */
    static void admit(int customers, int[] lengths, int position, int capacity, Tally tally) {
        int admitted = Math.min(customers, capacity - lengths[position]);
        lengths[position] += admitted;
        tally.lost(customers - admitted);
    }

    private record AllOrNone(int size, int capacity) implements EnvelopeTransition {
        @Override
        public void apply(int[] lengths, Tally tally) {
            if (lengths[0] <= capacity - size) {
                lengths[0] += size;
            } else {
                tally.lost(size);
            }
        }

        @Override
        public void applyToBox(int[] low, int[] high) {
            int lastThatFits = capacity - size;
            if (high[0] <= lastThatFits) {
                low[0] += size;
                high[0] += size;
            } else if (low[0] <= lastThatFits) {
                low[0] = Math.min(low[0] + size, lastThatFits + 1);
                high[0] = capacity;
            }
        }
    }
}
