package org.hindsight.testing;

/**
 * For each state of an {@link ExactChain}, the rates at which customers are let into each queue, made to wait and turned
 * away. It counts them as they come, where the engine and the solver count them as they leave.
 */
final class Admissions {
    final double[][] letIn;
    final double[][] madeToWait;
    final double[][] turnedAway;

    /** Those who get into the network. */
    final double[] entered;

    /** The customers that events make or unmake, whichever the sign. */
    final double[] splitOrMerged;

    private final int[] servers;

    Admissions(int[] servers, int states) {
        this.servers = servers;
        letIn = new double[servers.length][states];
        madeToWait = new double[servers.length][states];
        turnedAway = new double[servers.length][states];
        entered = new double[states];
        splitOrMerged = new double[states];
    }

    /** Customers join queues one by one, until each has grown from its first length to its second. */
    void grow(int state, double rate, int[] before, int[] after, boolean fromOutside) {
        for (int queue = 0; queue < before.length; queue++) {
            for (int ahead = before[queue]; ahead < after[queue]; ahead++) {
                letIn[queue][state] += rate;
                madeToWait[queue][state] += ahead >= servers[queue] ? rate : 0;
                entered[state] += fromOutside ? rate : 0;
            }
        }
    }
}
