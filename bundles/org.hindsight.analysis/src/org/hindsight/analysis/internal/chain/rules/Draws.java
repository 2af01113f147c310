package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;

/** Takes one step through every way that its draws can fall: the step is played again until {@link #advance} says no. */
final class Draws {
    private static final int MOST_IN_A_STEP = 1 << 20;

    private int[] taken = new int[8];
    private int[] options = new int[8];
    private int known;
    private int made;
    private double probability = 1;

    /** Which of so many options is taken this time. The caller tells its chance to {@link #weigh}. */
    int among(int count) {
        if (count == 1) {
            return 0;
        }
        if (made == known) {
            if (known == MOST_IN_A_STEP) {
                throw new TooLargeException("one step of its chain makes over %,d draws", known);
            }
            if (known == taken.length) {
                taken = Arrays.copyOf(taken, 2 * known);
                options = Arrays.copyOf(options, 2 * known);
            }
            taken[known] = 0;
            options[known++] = count;
        }
        return taken[made++];
    }

    int evenlyAmong(int count) {
        probability /= count;
        return among(count);
    }

    void weigh(double chance) {
        probability *= chance;
    }

    /** Of the draws so far. */
    double probability() {
        return probability;
    }

    /** @return false if all ways have been played, and the next step may begin */
    boolean advance() {
        while (known > 0 && ++taken[known - 1] == options[known - 1]) {
            known--;
        }
        made = 0;
        probability = 1;
        return known > 0;
    }
}
