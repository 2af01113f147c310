package org.hindsight.experiment.internal.split;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.interval.Seen;

/**
 * Learns better weights for a score. With the best ones, all states in which walks rise to a level yield alike. So it
 * compares the lengths in those states with the lengths in the ones that yielded, and takes a step of Newton's method
 * for a Poisson regression of the yield on them.
 *
 * <p>Within a level the first key follows from the score and the other lengths, so the score stands in its place.
 */
final class Gradient {
    /** One rise in so many is looked at, besides those that yield. */
    private static final int STRIDE = 8;

    /** A level counts half with so many sightings. */
    private static final double FEW = 8;

    /** The yields of one excursion count at about so many levels, which are then no independent evidence. */
    private static final double LEVELS_ALIKE = 4;

    /** How far a weight is thought to be off, as a share of the first key's. */
    private static final double PRIOR = 0.3;

    private final int[] features;
    private final Ladder ladder;
    private final double[] point;
    private final Level[] levels;

    private static final class Level {
        private final double[] sums;
        private final double[][] products;
        private final double[] yielding;
        private long rises;
        private long looked;
        private double yield;
        private double squares;

        Level(int size) {
            sums = new double[size];
            products = new double[size][size];
            yielding = new double[size];
        }
    }

    Gradient(int[] features, Ladder ladder) {
        this.features = features;
        this.ladder = ladder;
        point = new double[features.length];
        levels = Stream.generate(() -> new Level(features.length))
                .limit(ladder.top() + 1L)
                .toArray(Level[]::new);
    }

    void add(int level, int[] lengths, long score, double yield) {
        Level own = levels[level];
        boolean looks = own.rises++ % STRIDE == 0;
        if (!looks && yield == 0) {
            return;
        }
        Arrays.setAll(
                point,
                feature -> feature == 0 ? (score - ladder.floor(level)) / Ladder.UNIT : lengths[features[feature]]);
        own.looked += looks ? 1 : 0;
        own.yield += yield;
        own.squares += yield * yield;
        for (int one = 0; one < point.length; one++) {
            own.yielding[one] += yield * point[one];
            own.sums[one] += looks ? point[one] : 0;
            for (int other = 0; looks && other <= one; other++) {
                own.products[one][other] += point[one] * point[other];
            }
        }
    }

    /**
     * @param weights by feature, in factors of e for each customer
     * @param spread by how many factors of e they change the scores of a level's states, as a standard deviation
     */
    record Step(double[] weights, double spread) {}

    Step step() {
        int size = features.length;
        double[][] covariances = new double[size][size];
        double[] gaps = new double[size];
        double counted = 0;
        double sightings = 0;
        for (Level level : levels) {
            double own = level.yield == 0 || level.looked < 2 ? 0 : level.yield * level.yield / level.squares;
            double weight = own / (own + FEW);
            for (int one = 0; own > 0 && one < size; one++) {
                double mean = level.sums[one] / level.looked;
                gaps[one] += weight * (level.yielding[one] / level.yield - mean);
                for (int other = 0; other <= one; other++) {
                    covariances[one][other] +=
                            weight * (level.products[one][other] - mean * level.sums[other]) / level.looked;
                    covariances[other][one] = covariances[one][other];
                }
            }
            counted += weight;
            sightings += Math.min(own, Seen.OFTEN * FEW) / LEVELS_ALIKE;
        }
        double slope = slope();
        double[] weights = Arrays.stream(features)
                .mapToDouble(queue -> slope * ladder.weights()[queue])
                .toArray();
        return counted == 0 ? new Step(weights, 0) : step(weights, covariances, gaps, counted, sightings);
    }

    private Step step(double[] weights, double[][] covariances, double[] gaps, double counted, double sightings) {
        double[] changes = solve(covariances, gaps, counted / (sightings * PRIOR * PRIOR * weights[0] * weights[0]));
        changes[0] = 0;
        double variance = 0;
        for (int one = 0; one < changes.length; one++) {
            for (int other = 0; other < changes.length; other++) {
                variance += changes[one] * changes[other] * covariances[one][other] / counted;
            }
        }
        double spread = Math.sqrt(Math.max(0, variance));
        // Newton's step holds only while it changes the yields by about a factor of e.
        Arrays.setAll(weights, feature -> weights[feature] + changes[feature] / Math.max(1, spread));
        return new Step(weights, spread);
    }

    /** The factors of e for each unit of the score, as the thresholds show. */
    private double slope() {
        long rise = ladder.top() < 2 ? 0 : ladder.floor(ladder.top()) - ladder.floor(1);
        return rise == 0 ? 1 / Ladder.UNIT : (ladder.top() - 1) * StrictMath.log(Ladder.COPIES) / rise;
    }

    /** By sweeps of Gauss and Seidel, which is enough for a matrix this small with a ridge on its diagonal. */
    private static double[] solve(double[][] matrix, double[] right, double ridge) {
        double[] solution = new double[right.length];
        for (int sweep = 0; sweep < 200; sweep++) {
            for (int row = 0; row < right.length; row++) {
                double rest = right[row];
                for (int column = 0; column < right.length; column++) {
                    rest -= column == row ? 0 : matrix[row][column] * solution[column];
                }
                solution[row] = rest / (Math.max(0, matrix[row][row]) + ridge);
            }
        }
        return solution;
    }
}
