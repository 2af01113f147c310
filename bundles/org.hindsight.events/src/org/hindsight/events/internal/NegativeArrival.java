package org.hindsight.events.internal;

import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Transition;

/** Removes a customer, if there is one. It left its queue, and was lost since it was not served. */
public final class NegativeArrival implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        return (MonotoneTransition) (lengths, tally) -> {
            if (lengths[0] > 0) {
                lengths[0]--;
                tally.departed(0, 1);
                tally.lost(1);
            }
        };
    }
}
