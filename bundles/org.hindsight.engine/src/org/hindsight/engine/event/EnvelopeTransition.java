package org.hindsight.engine.event;

/** A transition that need not keep order, and so says what it does to a whole box of states. */
public non-sealed interface EnvelopeTransition extends Transition {
    /**
     * Replaces the box of all states from {@code low} to {@code high} with a box that holds the image of each of them.
     * Any such box gives exact samples; a tighter one gives them sooner. It is never called on a single state.
     */
    void applyToBox(int[] low, int[] high);
}
