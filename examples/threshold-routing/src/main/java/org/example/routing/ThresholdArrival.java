package org.example.routing;

import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Transition;

/** An arrival joins the preferred queue while that is below a threshold, then the reserve, then the preferred again. */
public final class ThresholdArrival implements EventKind {
    private static final int PREFERRED = 0;
    private static final int RESERVE = 1;

    @Override
    public Transition create(EventSetup setup) {
        int threshold = setup.integer("threshold");
        int preferredCapacity = setup.capacity(PREFERRED);
        int reserveCapacity = setup.capacity(RESERVE);
        if (threshold > preferredCapacity) {
            throw new IllegalArgumentException("the threshold is above the preferred queue's capacity");
        }
        return (MonotoneTransition) (lengths, tally) -> {
            if (lengths[PREFERRED] >= threshold && lengths[RESERVE] < reserveCapacity) {
                lengths[RESERVE]++;
            } else if (lengths[PREFERRED] < preferredCapacity) {
                lengths[PREFERRED]++;
            } else {
                tally.lost(1);
            }
        };
    }
}
