package org.hindsight.engine.internal.rare;

import java.util.function.IntPredicate;

/**
 * How much of the steady state one observation takes in.
 *
 * @param steps the length of a trajectory, in uniformized events; 0 where an observation is a single state
 * @param couplingTime the mean of the pilot, in the same unit
 * @param rewardStride the steps from one reading of the rewards to the next
 * @param countsDepartures whether a trajectory counts those who leave a queue, and does not read them off its lengths
 */
public record Exposure(long steps, double couplingTime, int rewardStride, IntPredicate countsDepartures) {
    public static Exposure ofStates(double couplingTime) {
        return new Exposure(0, couplingTime, 0, queue -> false);
    }

    boolean isOfStates() {
        return steps == 0;
    }
}
