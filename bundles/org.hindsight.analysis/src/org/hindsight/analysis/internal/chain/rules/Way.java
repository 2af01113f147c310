package org.hindsight.analysis.internal.chain.rules;

/**
 * How a customer waits for room.
 *
 * @param origin the queue whose server it holds, or {@link #SOURCE} or {@link #NOWHERE}
 * @param source the unlimited source whose next customer it is, or -1
 */
record Way(Claim claim, int origin, int source, Target target) {
    /** The origin of one who has not yet entered the network. */
    static final int SOURCE = -1;

    /** The origin of one who holds no place: at a join, outside a region, or of a closed class that has not started. */
    static final int NOWHERE = -2;

    /** In the order in which they take freed room. */
    enum Claim {
        BLOCKED,
        OUTSIDE,
        SUPPLY
    }
}
