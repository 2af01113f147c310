package org.hindsight.study.internal;

import java.util.concurrent.atomic.AtomicInteger;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;

/** A kind with whichever fault its parameter names. */
public final class FaultyKind implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        int capacity = setup.capacity(0);
        AtomicInteger calls = new AtomicInteger();
        return switch (setup.choice("fault")) {
            case "order" ->
                (MonotoneTransition) (lengths, tally) -> lengths[0] = lengths[0] == capacity ? 0 : lengths[0];
            case "late" ->
                (MonotoneTransition) (lengths, tally) -> lengths[0] = lengths[0] > capacity / 2 ? 0 : lengths[0];
            case "range" -> (MonotoneTransition) (lengths, tally) -> lengths[0]++;
            case "throws" -> (MonotoneTransition) (lengths, tally) -> tally.lost(1 / lengths[0]);
            case "state" -> (MonotoneTransition) (lengths, tally) -> lengths[0] = calls.incrementAndGet() % 2;
            case "setup" -> throw new IllegalArgumentException("this will not do");
            default ->
                new EnvelopeTransition() {
                    @Override
                    public void apply(int[] lengths, Tally tally) {
                        lengths[0] = lengths[0] == capacity - 1 ? 0 : lengths[0];
                    }

                    @Override
                    public void applyToBox(int[] low, int[] high) {
                        low[0] = low[0] == capacity - 1 || high[0] == capacity - 1 ? 0 : low[0];
                    }
                };
        };
    }
}
