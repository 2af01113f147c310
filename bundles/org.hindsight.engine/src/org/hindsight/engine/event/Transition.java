package org.hindsight.engine.event;

/**
 * What an event does to the queues that it lists. Implement {@link MonotoneTransition} or {@link EnvelopeTransition}.
 *
 * <p>A transition is a pure function: it keeps no state and draws no random numbers, since coupling from the past
 * replays it, on several threads at once.
 */
public sealed interface Transition permits MonotoneTransition, EnvelopeTransition {
    /**
     * Changes the lengths in place.
     *
     * @param lengths the lengths of the event's queues, in the order listed; each must stay between 0 and its capacity
     * @param tally where to report the customers who left a queue, left the network or were lost
     */
    void apply(int[] lengths, Tally tally);
}
