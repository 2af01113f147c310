package org.hindsight.experiment.internal.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.hindsight.experiment.internal.batch.Bytes;

/**
 * Running means and variances of a vector of observations (Welford 1962), with the covariances of its leading pairs
 * (0, 1), (2, 3), ... Two of them merge as in Chan, Golub and LeVeque (1979). A constant keeps a variance of exactly 0.
 */
public final class Moments {
    private final double[] means;
    private final double[] squares;
    private final double[] products;
    private long count;

    public Moments(int variables, int pairs) {
        means = new double[variables];
        squares = new double[variables];
        products = new double[pairs];
    }

    public void add(double[] observation) {
        absorb(observation, 1);
    }

    /** Adds the stretch of an observation that starts here. */
    public void add(double[] observation, int start) {
        absorb(Arrays.copyOfRange(observation, start, start + means.length), 1);
    }

    public void add(Moments other) {
        if (other.count == 0) {
            return;
        }
        absorb(other.means, other.count);
        Arrays.setAll(squares, variable -> squares[variable] + other.squares[variable]);
        Arrays.setAll(products, pair -> products[pair] + other.products[pair]);
    }

    private void absorb(double[] otherMeans, long otherCount) {
        double share = (double) otherCount / (count + otherCount);
        double weight = count * share;
        for (int pair = 0; pair < products.length; pair++) {
            products[pair] += weight
                    * (otherMeans[2 * pair] - means[2 * pair])
                    * (otherMeans[2 * pair + 1] - means[2 * pair + 1]);
        }
        for (int variable = 0; variable < means.length; variable++) {
            double gap = otherMeans[variable] - means[variable];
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
