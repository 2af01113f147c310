package org.hindsight.simulator.internal.steady;

/**
 * Something that keeps a network from a steady state, or that its user should know.
 *
 * @param position among the parts of its kind; 0 for the network
 * @param cause a clause without a full stop
 * @param mend a sentence that says what to do
 */
public record Flaw(Gravity gravity, Part part, int position, String cause, String mend) {
    /** What follows from it. */
    public enum Gravity {
        WARNING,
        ERROR,
        /** The network is too large to be checked. */
        LIMIT
    }

    /** Where it lies. */
    public enum Part {
        NETWORK,
        CLASS,
        SOURCE,
        QUEUE,
        JOIN,
        REGION
    }
}
