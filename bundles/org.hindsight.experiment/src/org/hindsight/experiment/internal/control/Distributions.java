package org.hindsight.experiment.internal.control;

import java.util.Arrays;

/** Brings the shares of a queue's lengths into line with its corrected measures. */
final class Distributions {
    private Distributions() {}

    /**
     * Sets the first and the last share, and tilts those between along a straight line to give the mean. Where that is
     * impossible it comes as close as it can with shares that are not negative and add up to 1.
     */
    static double[] fitted(double[] seen, double first, double last, double mean) {
        int end = seen.length - 1;
        double weight = 0;
        double moment = 0;
        for (int length = 1; length < end; length++) {
            weight += seen[length];
            moment += length * seen[length];
        }
        double centre = moment / weight;
        double spread = 0;
        for (int length = 1; length < end; length++) {
            spread += (length - centre) * (length - centre) * seen[length] / weight;
        }
        double between = Math.max(0, 1 - first - last);
        double slope = between > 0 && spread > 1e-12 ? ((mean - end * last) / between - centre) / spread : 0;
        double[] shares = new double[seen.length];
        for (int length = 1; length < end && weight > 0; length++) {
            shares[length] = between * seen[length] / weight * Math.max(0, 1 + slope * (length - centre));
        }
        shares[0] = first;
        shares[end] = last;
        double total = Arrays.stream(shares).sum();
        Arrays.setAll(shares, length -> shares[length] / total);
        return shares;
    }
}
