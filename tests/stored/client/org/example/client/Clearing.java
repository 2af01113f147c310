package org.example.client;

import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;

/** Empties a queue that holds at least so many customers. One is served and the others are lost. */
public final class Clearing implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        int least = setup.integer("least");
        if (least == 1) {
            return (MonotoneTransition) (lengths, tally) -> clear(1, lengths, tally);
        }
        return new EnvelopeTransition() {
            @Override
            public void apply(int[] lengths, Tally tally) {
                clear(least, lengths, tally);
            }

            @Override
            public void applyToBox(int[] low, int[] high) {
                if (high[0] >= least) {
                    high[0] = low[0] >= least ? 0 : least - 1;
                    low[0] = 0;
                }
            }
        };
    }

    static void clear(int least, int[] lengths, Tally tally) {
        if (lengths[0] >= least) {
            tally.departed(0, lengths[0]);
            tally.served(1);
            tally.lost(lengths[0] - 1);
            lengths[0] = 0;
        }
    }
}
