package org.hindsight.events.internal;

import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Transition;

/** One server of the origin, if it is busy, sends its customer on as a {@link ShortestArrival}. */
public final class ShortestService implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        int server = setup.integer("server");
        return (MonotoneTransition) (lengths, tally) -> {
            if (lengths[0] >= server) {
                lengths[0]--;
                tally.departed(0, 1);
                ShortestArrival.join(lengths, 1, setup, tally);
            }
        };
    }
}
