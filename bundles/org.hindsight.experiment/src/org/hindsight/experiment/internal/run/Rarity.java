package org.hindsight.experiment.internal.run;

/**
 * Something that a run saw too seldom for its variance to speak of it.
 *
 * @param subject a queue, the position of an event among the model's or the position of a reward, as the kind says
 */
public record Rarity(Kind kind, int subject, boolean neverSeen) {
    /** What it was. */
    public enum Kind {
        /** The queue being full. */
        FULL,
        /** The queue being empty. */
        EMPTY,
        /** The queue holding a customer. */
        VISITED,
        /** The queue having a server free. */
        IDLE_SERVER,
        /** The queue's length differing from its usual one. */
        OTHER_LENGTH,
        /** The queue being so long that a route or a rate changes. */
        LONG,
        /** A customer waiting in the queue. */
        WAIT,
        /** A customer leaving the queue. */
        DEPARTURE,
        /** A customer of the queue being blocked. */
        BLOCKED,
        /** A customer being turned away from the queue. */
        REFUSAL,
        /** The event changing a length. */
        EVENT,
        /** The event losing a customer. */
        EVENT_LOSS,
        /** The values at one end of the range of a term of the reward. */
        EXTREME_VALUE,
        /** A customer giving up in the queue. */
        ABANDONMENT,
        /** One of the long services of the queue. */
        LONG_SERVICE,
        /** One of the long repairs of the queue. */
        REPAIR,
        /** A customer on one side of the time that the user's share or percentile is about. */
        OTHER_SIDE,
        /** A customer entering or leaving the network. */
        PASSAGE,
        /** Under splitting, an observation as heavy as the heaviest so far. The interval then cannot be trusted. */
        HEAVY_WALK,
        /** Under splitting, a place of loss that its pilot could not reach. */
        UNREACHED_PART
    }
}
