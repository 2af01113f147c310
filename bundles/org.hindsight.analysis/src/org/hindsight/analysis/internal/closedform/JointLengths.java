package org.hindsight.analysis.internal.closedform;

import java.util.ArrayList;
import java.util.List;

/** The joint law of some queues' lengths, as a list of outcomes. */
public record JointLengths(List<Integer> queues, List<Outcome> outcomes) {
    /** What is left out of a geometric tail. */
    private static final double UNLISTED = 1e-280;

    /** @param lengths in the order of the queues */
    public record Outcome(int[] lengths, double probability) {}

    /** An outcome takes the memory of so many numbers. */
    public static final int OUTCOME_SIZE = 8;

    public static JointLengths of(int queue, LengthLaw law, Work work) {
        double[] probabilities = law.probabilities(UNLISTED);
        work.keep((double) OUTCOME_SIZE * probabilities.length);
        List<Outcome> outcomes = new ArrayList<>();
        for (int length = 0; length < probabilities.length; length++) {
            if (probabilities[length] > 0) {
                outcomes.add(new Outcome(new int[] {length}, probabilities[length]));
            }
        }
        return new JointLengths(List.of(queue), outcomes);
    }
}
