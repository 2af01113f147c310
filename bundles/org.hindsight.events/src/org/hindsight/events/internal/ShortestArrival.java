package org.hindsight.events.internal;

import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;

/**
 * A customer joins the shortest queue, the first listed of several, and is lost if that one is full. This keeps order:
 * a queue that is chosen in the lower state, and is as long in the higher, is chosen there too.
 */
public final class ShortestArrival implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        return (MonotoneTransition) (lengths, tally) -> join(lengths, 0, setup, tally);
    }

    /** Chooses among the queues from this position on. */
    static void join(int[] lengths, int first, EventSetup setup, Tally tally) {
        int shortest = first;
        for (int position = first + 1; position < lengths.length; position++) {
            shortest = lengths[position] < lengths[shortest] ? position : shortest;
        }
        BatchArrival.admit(1, lengths, shortest, setup.capacity(shortest), tally);
    }
}
