package org.hindsight.analysis.internal.closedform;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;

/** The law of a queue's length: a list of probabilities, and perhaps a geometric tail after the last. */
public final class LengthLaw {
    public static final LengthLaw ALWAYS_EMPTY = listed(new double[] {1});

    static final int MOST_LENGTHS = 4_000_000;

    /** A weight so many binary places below the greatest is lost in a double. */
    private static final int NEGLIGIBLE_PLACES = 1000;

    private static final int TERMS_A_LENGTH = 5;

    private final double[] head;
    private final double ratio;

    /** 1 less the ratio, which near a full load is known to more digits than their difference has. */
    private final double gap;

    /** A chain of births and deaths, by the ratio of each length's probability to that of the length before. */
    public interface Steps {
        double ratioAt(int length);

        /** No ratio is higher from this length on. */
        double boundFrom(int length);
    }

    private LengthLaw(double[] head, double ratio, double gap) {
        this.head = head;
        this.ratio = ratio;
        this.gap = gap;
    }

    public static LengthLaw listed(double[] probabilities) {
        return new LengthLaw(probabilities, 0, 1);
    }

    public static LengthLaw withTail(double[] head, double ratio, double gap) {
        return new LengthLaw(head, ratio, gap);
    }

    /** Up to the given length, or to where a double can no longer hold a probability. */
    public static LengthLaw upTo(int most, Steps steps, Work work) {
        return normalized(weights(most, steps, work), 0, 1);
    }

    public static LengthLaw poisson(double mean, Work work) {
        Steps steps = new Steps() {
            @Override
            public double ratioAt(int length) {
                return mean / length;
            }

            @Override
            public double boundFrom(int length) {
                return ratioAt(length);
            }
        };
        return upTo(Integer.MAX_VALUE, steps, work);
    }

    /** @param from the length from which all ratios are the same, and below 1 */
    static LengthLaw geometricFrom(int from, Steps steps, double gap, Work work) {
        double[] weights = weights(from, steps, work);
        return weights.length > from ? normalized(weights, steps.ratioAt(from), gap) : normalized(weights, 0, 1);
    }

    private static double[] weights(int most, Steps steps, Work work) {
        double[] mantissas = {1};
        int[] exponents = {0};
        int greatest = 0;
        int last = 0;
        int nextBound = 0;
        while (last < most) {
            if (exponents[last] <= greatest - NEGLIGIBLE_PLACES && last >= nextBound) {
                if (steps.boundFrom(last + 1) < 1) {
                    break;
                }
                nextBound = last + last / 4;
            }
            double weight = mantissas[last] * steps.ratioAt(last + 1);
            if (weight == 0) {
                break;
            }
            if (++last == mantissas.length) {
                work.spend(TERMS_A_LENGTH * last);
                mantissas = Arrays.copyOf(mantissas, 2 * last);
                exponents = Arrays.copyOf(exponents, 2 * last);
            }
            exponents[last] = exponents[last - 1] + Math.getExponent(weight);
            mantissas[last] = Math.scalb(weight, -Math.getExponent(weight));
            greatest = Math.max(greatest, exponents[last]);
            if (last > MOST_LENGTHS || greatest > Integer.MAX_VALUE / 2 || exponents[last] < Integer.MIN_VALUE / 4) {
                throw tooLong();
            }
        }
        double[] weights = new double[last + 1];
        for (int length = 0; length <= last; length++) {
            weights[length] = Math.scalb(mantissas[length], exponents[length] - greatest);
        }
        return weights;
    }

    private static LimitException tooLong() {
        return Work.tooMuch(Explanation.format("a queue has more than %,d lengths that matter", MOST_LENGTHS));
    }

    private static LengthLaw normalized(double[] weights, double ratio, double gap) {
        double total = new LengthLaw(weights, ratio, gap).mean(length -> 1);
        for (int length = 0; length < weights.length; length++) {
            weights[length] /= total;
        }
        return new LengthLaw(weights, ratio, gap);
    }

    /** The last length before the tail. */
    public int last() {
        return head.length - 1;
    }

    boolean hasTail() {
        return ratio > 0;
    }

    double gap() {
        return gap;
    }

    public double probability(int length) {
        if (length <= last()) {
            return head[length];
        }
        return hasTail() ? head[last()] * Math.exp((length - last()) * logRatio()) : 0;
    }

    private double logRatio() {
        return gap < ratio ? Math.log1p(-gap) : Math.log(ratio);
    }

    /** @param function linear over the tail */
    public double mean(IntToDoubleFunction function) {
        double sum = 0;
        for (int length = 0; length < head.length; length++) {
            sum += head[length] == 0 ? 0 : head[length] * function.applyAsDouble(length);
        }
        if (hasTail()) {
            double first = function.applyAsDouble(head.length);
            double slope = function.applyAsDouble(head.length + 1) - first;
            sum += head[last()] * ratio / gap * (first + slope * ratio / gap);
        }
        return sum;
    }

    /** @param least no further out than the start of the tail */
    public double atLeast(int least) {
        return mean(length -> length >= least ? 1 : 0);
    }

    /** The probability that none present is of a kind, of which each is with the given chance. */
    public double noneOf(double chance) {
        if (chance >= 1) {
            return head[0];
        }
        double logOther = Math.log1p(-chance);
        double sum = 0;
        for (int length = 0; length < head.length; length++) {
            sum += head[length] * Math.exp(length * logOther);
        }
        return sum + head[last()] * ratio * Math.exp(head.length * logOther) / (gap + ratio * chance);
    }

    /**
     * The probabilities, with as much of the tail as leaves out no more than the given share of it.
     *
     * @throws LimitException if they are too many
     */
    double[] probabilities(double leftOut) {
        double size = head.length + (hasTail() ? Math.ceil(Math.log(leftOut) / logRatio()) : 0);
        if (size > MOST_LENGTHS + 1) {
            throw tooLong();
        }
        double[] probabilities = new double[(int) size];
        Arrays.setAll(probabilities, this::probability);
        return probabilities;
    }
}
