package org.hindsight.engine.event;

/** A transition that keeps order: if no queue is longer in state x than in state y, the same holds afterwards. */
@FunctionalInterface
public non-sealed interface MonotoneTransition extends Transition {}
