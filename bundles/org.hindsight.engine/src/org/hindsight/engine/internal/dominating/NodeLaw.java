package org.hindsight.engine.internal.dominating;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * The steady-state law of one queue of a Jackson network: a table up to some length, and geometric from there. It uses
 * {@link StrictMath}, since samples must be the same on every machine.
 */
final class NodeLaw {
    /** Smaller probabilities are rounded up to this, so that underflow never gives a false 0. */
    private static final double LEAST = 1e-300;

    /** A bound can be the exact value, and 1 less it must not be above the truth either. */
    private static final double ROUNDED_UP = 1 + 1e-9;

    private final double flow;
    private final IntToDoubleFunction rate;

    /** The least length of the states against which rarity is judged. */
    private final int reference;

    /** The probability of each length or more. */
    private final double[] tails;

    /** That of each further length beyond the table, over the one before. */
    private final double ratio;

    /**
     * @param rate of departures at each length from 1; it is positive and never falls
     * @param last the length from which the rate is taken to stay as it is, which is above the flow
     */
    NodeLaw(double flow, IntToDoubleFunction rate, int reference, int last) {
        this.flow = flow;
        this.rate = rate;
        this.reference = reference;
        ratio = flow / rate.applyAsDouble(last);
        tails = new double[last + 1];
        int mode = 0;
        while (rate.applyAsDouble(mode + 1) < flow) {
            mode++;
        }
        // From the likeliest length outward, no weight can overflow.
        tails[mode] = 1;
        for (int length = mode; length > 0; length--) {
            tails[length - 1] = tails[length] * (rate.applyAsDouble(length) / flow);
        }
        for (int length = mode + 1; length <= last; length++) {
            tails[length] = tails[length - 1] * (flow / rate.applyAsDouble(length));
        }
        tails[last] /= 1 - ratio;
        for (int length = last; length > 0; length--) {
            tails[length - 1] += tails[length];
        }
        double total = tails[0];
        Arrays.setAll(tails, length -> tails[length] / total);
    }

    /**
     * The least length from which on all states together are no likelier than this share of one state at or above the
     * reference. It is past the limit if there is none up to that.
     */
    static int rareLength(double flow, IntToDoubleFunction rate, int reference, double share, int limit) {
        double weight = 1;
        int length = reference;
        while (length <= limit) {
            length++;
            weight *= Math.min(1, flow / rate.applyAsDouble(length));
            if (weight <= share * (1 - flow / rate.applyAsDouble(length + 1))) {
                break;
            }
        }
        return length;
    }

    /** The same, of this law, for a share that the table reaches. */
    int rareLength(double share) {
        return rareLength(flow, rate, reference, share, Integer.MAX_VALUE - 2);
    }

    /** By inversion. */
    int draw(long bits) {
        double chance = 1 - RandomStream.uniform(bits);
        int low = 0;
        int high = tails.length - 1;
        if (chance <= tails[high]) {
            return high + (int) (StrictMath.log(chance / tails[high]) / StrictMath.log(ratio));
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (chance <= tails[middle]) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The probability of this length or more, rounded up. */
    double atLeast(int length) {
        int last = tails.length - 1;
        double tail = length <= last ? tails[length] : tails[last] * StrictMath.pow(ratio, length - last);
        return flow == 0 ? tail : Math.min(1, Math.max(LEAST, tail * ROUNDED_UP));
    }

    /** The mean time that the queue takes to come down from a length to its likeliest one. */
    double timeToFallFrom(int start) {
        double step = 1 / (rate.applyAsDouble(start) - flow);
        double time = 0;
        for (int length = start; length > 0 && rate.applyAsDouble(length) > flow; length--) {
            step = (1 + flow * step) / rate.applyAsDouble(length);
            time += step;
        }
        return time;
    }
}
