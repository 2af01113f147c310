package org.hindsight.analysis.internal.product;

import java.util.Arrays;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.solver.WideVector;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;

/**
 * All populations of some closed chains up to their own, numbered so that the numbers add as the populations do. A vector
 * over them is a power series with a variable for each chain.
 */
final class Populations {
    static final int MOST = 2_000_000;

    private final int[] strides;
    private final int[] totals;

    /** For each population, a bit for each chain that has somebody in it. */
    private final int[] present;

    /** @throws LimitException if they are too many */
    Populations(int... whole) {
        double size = Arrays.stream(whole).mapToDouble(each -> each + 1.0).reduce(1, (a, b) -> a * b);
        if (size > MOST) {
            throw Work.tooMuch(Explanation.format(
                    "closed classes that share queues have more than %,d combinations of populations", MOST));
        }
        strides = new int[whole.length];
        totals = new int[(int) size];
        present = new int[totals.length];
        int stride = 1;
        for (int chain = 0; chain < whole.length; chain++) {
            strides[chain] = stride;
            int end = stride * (whole[chain] + 1);
            for (int point = stride; point < end; point++) {
                totals[point] = totals[point - stride] + 1;
                present[point] = present[point - stride] | 1 << chain;
            }
            stride = end;
        }
    }

    int size() {
        return totals.length;
    }

    /** The number of the whole population. */
    int whole() {
        return size() - 1;
    }

    /** How many customers the whole population has. */
    int customers() {
        return totals[whole()];
    }

    /** The series 1. */
    WideVector one() {
        WideVector one = new WideVector(size());
        one.set(0, 1);
        return one;
    }

    /**
     * Sets the target to own × itself + added × the other series + Σ load × variable × itself.
     *
     * @param rising whether that sum is of the target's new terms, which sums a geometric series, or of its old ones
     */
    void step(WideVector target, double own, double added, WideVector other, double[] loads, boolean rising) {
        WideVector factors = new WideVector(loads.length + 2);
        int loaded = 0;
        for (int chain = 0; chain < loads.length; chain++) {
            factors.set(chain, loads[chain]);
            loaded |= loads[chain] > 0 ? 1 << chain : 0;
        }
        factors.set(loads.length, own);
        factors.set(loads.length + 1, added);
        for (int count = 0; count < totals.length; count++) {
            int point = rising ? count : totals.length - 1 - count;
            target.multiply(point, factors, loads.length);
            target.addProduct(point, factors, loads.length + 1, other, point);
            for (int chains = present[point] & loaded; chains != 0; chains &= chains - 1) {
                int chain = Integer.numberOfTrailingZeros(chains);
                target.addProduct(point, factors, chain, target, point - strides[chain]);
            }
            target.tidy(point);
        }
    }

    /** The series Σ weight(k) × (Σ load × variable)^k. */
    WideVector series(double[] loads, WideVector weights) {
        WideVector series = new WideVector(size());
        step(series, 0, 1, one(), loads, true);
        for (int point = 0; point < totals.length; point++) {
            series.multiply(point, weights, totals[point]);
        }
        return series;
    }

    /**
     * The weight of each number of customers at a station, where the others are at the rest of the network.
     *
     * @param absent the chain of which one customer is left out, or -1
     */
    WideVector split(WideVector station, WideVector rest, int absent) {
        WideVector weights = new WideVector(customers() + 1);
        for (int here = 0; here < totals.length; here++) {
            int elsewhere = whole() - here;
            if (absent < 0) {
                weights.addProduct(totals[here], station, here, rest, elsewhere);
            } else if ((present[elsewhere] & 1 << absent) != 0) {
                weights.addProduct(totals[here], station, here, rest, elsewhere - strides[absent]);
            }
        }
        for (int customers = 0; customers < weights.size(); customers++) {
            weights.tidy(customers);
        }
        return weights;
    }
}
