package org.hindsight.events.internal;

import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.Transition;

/** One customer leaves each queue but the last, and one enters the last. */
public final class Join implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        return JointMove.of(setup, setup.queues() - 1);
    }
}
