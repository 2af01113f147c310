package org.hindsight.events.internal;

import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;

/** Several customers move on together, once that many wait. Without a destination they leave the network served. */
public final class BatchService implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        Batch batch = new Batch(setup.integer("size"), setup.queues() > 1 ? setup.capacity(1) : 0);
        boolean keepsOrder = batch.size() == 1 || batch.size() > setup.capacity(0);
        return keepsOrder ? (MonotoneTransition) batch::apply : batch;
    }

    private record Batch(int size, int destinationCapacity) implements EnvelopeTransition {
        @Override
        public void apply(int[] lengths, Tally tally) {
            if (lengths[0] < size) {
                return;
            }
            lengths[0] -= size;
            tally.departed(0, size);
            if (lengths.length > 1) {
                BatchArrival.admit(size, lengths, 1, destinationCapacity, tally);
            } else {
                tally.served(size);
            }
        }

        @Override
        public void applyToBox(int[] low, int[] high) {
            if (high[0] < size) {
                return;
            }
            boolean surely = low[0] >= size;
            low[0] = surely ? low[0] - size : 0;
            high[0] = surely ? high[0] - size : Math.max(size - 1, high[0] - size);
            if (low.length > 1) {
                low[1] = surely ? Math.min(destinationCapacity, low[1] + size) : low[1];
                high[1] = Math.min(destinationCapacity, high[1] + size);
            }
        }
    }
}
