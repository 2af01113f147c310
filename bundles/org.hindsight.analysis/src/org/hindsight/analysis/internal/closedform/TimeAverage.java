package org.hindsight.analysis.internal.closedform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hindsight.simulator.internal.network.LengthFunction;

/**
 * The mean of a function of lengths, by a sum over their joint law. It goes down to ever less likely states, until the
 * last of them add nothing to the digits of the sum.
 */
final class TimeAverage {
    /** The least probability of a state in each round. */
    private static final double[] FLOORS = {1e-30, 1e-60, 1e-120, 1e-250};

    /** States within this factor of the floor are the last. */
    private static final double LAST_BAND = 1e8;

    private static final double NOTHING = 1e-13;

    /** So few states are all summed at once, in case the function has a great value in a rare one. */
    private static final double FEW_STATES = 2e6;

    private static final int TERMS_A_STATE = 20;
    private static final int BANDS = 400;

    private final LengthFunction function;
    private final List<JointLengths> parts = new ArrayList<>();
    private final int[] lengths;
    private final Work work;
    private double sum;
    private double size;
    private double sizeOfLast;
    private boolean leftSomeOut;
    private boolean isUndefined;

    TimeAverage(LengthFunction function, List<JointLengths> independent, int queues, Work work) {
        this.function = function;
        this.work = work;
        lengths = new int[queues];
        for (JointLengths part : independent) {
            List<JointLengths.Outcome> likeliestFirst = new ArrayList<>(part.outcomes());
            likeliestFirst.sort(Comparator.comparingDouble(outcome -> -outcome.probability()));
            parts.add(new JointLengths(part.queues(), likeliestFirst));
        }
    }

    /** @throws Obstacle if the sum does not settle */
    double value() {
        double states =
                parts.stream().mapToDouble(part -> part.outcomes().size()).reduce(1, (a, b) -> a * b);
        for (int round = states <= FEW_STATES ? FLOORS.length - 1 : 0; round < FLOORS.length; round++) {
            sum = 0;
            size = 0;
            sizeOfLast = 0;
            leftSomeOut = false;
            work.spend(TERMS_A_STATE * statesAbove(FLOORS[round]));
            addFrom(0, 1, FLOORS[round]);
            boolean mayBeZero = !leftSomeOut || round == FLOORS.length - 1;
            if (isUndefined || sizeOfLast <= NOTHING * size && Double.isFinite(size) && (size > 0 || mayBeZero)) {
                return sum;
            }
        }
        throw new Obstacle("its sum over the lengths does not settle within the range of a double");
    }

    /** Roughly, from the parts' counts of outcomes in bands of probability, so that too many are refused at once. */
    private double statesAbove(double floor) {
        double[] states = new double[BANDS + 1];
        states[0] = 1;
        for (JointLengths part : parts) {
            double[] outcomes = new double[BANDS + 1];
            part.outcomes().stream()
                    .filter(outcome -> outcome.probability() >= floor)
                    .forEach(outcome ->
                            outcomes[(int) Math.round(BANDS * Math.log(outcome.probability()) / Math.log(floor))]++);
            for (int band = BANDS; band >= 0; band--) {
                double count = 0;
                for (int own = 0; own <= band; own++) {
                    count += outcomes[own] * states[band - own];
                }
                states[band] = count;
            }
        }
        return Arrays.stream(states).sum();
    }

    private void addFrom(int next, double probability, double floor) {
        if (next == parts.size()) {
            double term = probability * function.valueAt(lengths);
            // In a rare state, a value that is not finite may be a mere overflow.
            isUndefined |= probability >= FLOORS[0] && !Double.isFinite(term);
            sum += term;
            size += Math.abs(term);
            sizeOfLast += probability < LAST_BAND * floor ? Math.abs(term) : 0;
            return;
        }
        JointLengths part = parts.get(next);
        for (JointLengths.Outcome outcome : part.outcomes()) {
            if (probability * outcome.probability() < floor) {
                leftSomeOut = true;
                break;
            }
            for (int position = 0; position < outcome.lengths().length; position++) {
                lengths[part.queues().get(position)] = outcome.lengths()[position];
            }
            addFrom(next + 1, probability * outcome.probability(), floor);
        }
        work.checkCancelled();
    }
}
