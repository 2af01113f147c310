package org.hindsight.engine.internal.sampling;

/** How exact samples are drawn. The first three give the very same states. */
public enum Method {
    /** Follows the empty and the full state. */
    MONOTONE,
    /** Follows a box that holds all states, and splits it once it is small. */
    ENVELOPE,
    /** Follows every state. */
    GENERAL,
    /** Follows the empty and the full state, and never draws an event that would change neither. */
    SKIPPING
}
