package org.hindsight.simulator.internal.steady;

/**
 * A point on the way of a customer or a task.
 *
 * @param place the position of its source, queue, fork or join
 * @param fork that of which it is a task, or {@link #WHOLE}
 */
record Stage(Kind kind, int place, int customerClass, int fork) {
    /** In place of a fork. */
    static final int WHOLE = -1;

    /** What happens there. */
    enum Kind {
        SOURCE,
        QUEUE,
        FORK,
        /** A task of a fork that scatters looks for room. Its place is the position of its branch. */
        BRANCH,
        /** A task waits at a join. */
        MEETING,
        /** A customer goes on from a join. */
        JOINED
    }

    boolean isQueue() {
        return kind == Kind.QUEUE;
    }

    boolean isTask() {
        return fork != WHOLE;
    }
}
