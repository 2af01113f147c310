package org.hindsight.events.internal;

import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.Transition;

/** One customer leaves the first queue and one enters each of the others. */
public final class Fork implements EventKind {
    @Override
    public Transition create(EventSetup setup) {
        return JointMove.of(setup, 1);
    }
}
