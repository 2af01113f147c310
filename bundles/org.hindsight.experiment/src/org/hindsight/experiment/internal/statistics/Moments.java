package org.hindsight.experiment.internal.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.batch.Bytes;

/**
 * Running means and variances of a vector of observations (Welford 1962), with the covariances of some pairs of
 * them. Two of them merge as in Chan, Golub and LeVeque (1979). A constant keeps a variance of exactly 0.
 */
public final class Moments {
    private final double[] means;
    private final double[] squares;
    private final double[] products;

    /** The two variables of each pair; null where the pairs are (0, 1), (2, 3) and so on. */
    private final int[] firsts;

    private final int[] seconds;
    private long count;

    /** The pairs are (0, 1), (2, 3) and so on. */
    public Moments(int variables, int pairs) {
        this(variables, pairs, null, null);
    }

    /** Each pair is an entry of the two arrays, which must not change. */
    public Moments(int variables, int[] firsts, int[] seconds) {
        this(variables, firsts.length, firsts, seconds);
    }

    private Moments(int variables, int pairs, int[] firsts, int[] seconds) {
        this.firsts = firsts;
        this.seconds = seconds;
        means = new double[variables];
        squares = new double[variables];
        products = new double[pairs];
    }

    public void add(double[] observation) {
        add(observation, 0);
    }

    /** Adds the stretch of an observation that starts here. */
    public void add(double[] observation, int start) {
        absorb(observation, start, 1);
    }

    public void add(Moments other) {
        if (other.count == 0) {
            return;
        }
        absorb(other.means, 0, other.count);
        Arrays.setAll(squares, variable -> squares[variable] + other.squares[variable]);
        Arrays.setAll(products, pair -> products[pair] + other.products[pair]);
    }

    private void absorb(double[] otherMeans, int start, long otherCount) {
        double share = (double) otherCount / (count + otherCount);
        double weight = count * share;
        for (int pair = 0; pair < products.length; pair++) {
            int first = firsts == null ? 2 * pair : firsts[pair];
            int second = firsts == null ? 2 * pair + 1 : seconds[pair];
            products[pair] +=
                    weight * (otherMeans[start + first] - means[first]) * (otherMeans[start + second] - means[second]);
        }
        for (int variable = 0; variable < means.length; variable++) {
            double gap = otherMeans[start + variable] - means[variable];
            squares[variable] += weight * gap * gap;
            means[variable] += share * gap;
        }
        count += otherCount;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(count);
        Bytes.writeDoubles(means, out);
        Bytes.writeDoubles(squares, out);
        Bytes.writeDoubles(products, out);
    }

    /** Takes on what moments of as many variables and pairs wrote. */
    public void read(DataInput in) throws IOException {
        read(in.readLong(), in);
    }

    /** The same where the count, which comes first, has been read already. */
    public void read(long observations, DataInput in) throws IOException {
        count = observations;
        Bytes.readDoubles(means, in);
        Bytes.readDoubles(squares, in);
        Bytes.readDoubles(products, in);
    }

    public long count() {
        return count;
    }

    public double mean(int variable) {
        return means[variable];
    }

    /** The estimated variance of the mean; 0 for fewer than two observations. */
    public double varianceOfMean(int variable) {
        return ofMean(squares[variable]);
    }

    /** The estimated covariance of a pair's two means. */
    public double covarianceOfMeans(int pair) {
        return ofMean(products[pair]);
    }

    private double ofMean(double sum) {
        return count < 2 ? 0 : sum / (count - 1) / count;
    }
}
