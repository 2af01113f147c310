package org.hindsight.analysis.internal.chain;

/** How the probabilities of a pile's heights fall off towards its cut, and so where the cut should be. */
final class Tail {
    /** The most that the probability at the cut, times its height, may be of the probability of any pile at all. */
    private static final double SMALL = 2e-10;

    /** How far the probability at the cut falls between the two solutions that are compared. */
    private static final double CHECKED_FALL = 0.1;

    /** A tail that seems to fall slower than this may do so only because the cuts are low. */
    private static final double SURE_RATIO = 0.8;

    private final Means means;
    private final int cut;
    private final int height;
    private final double weight;

    /** Of the probabilities of two neighbouring heights; NaN if it does not show. */
    private final double ratio;

    private final boolean isSteady;

    Tail(Cuts cuts, int cut, Means means) {
        this.means = means;
        this.cut = cut;
        height = cuts.height(cut);
        Histogram heights = means.heights(cut);
        double atCut = means.atCut(cut);
        weight = atCut == 0 ? 0 : atCut * height / Math.max(atCut, heights.sum(1, height + 1));
        // The cut itself holds more than its share, so it is left out.
        int width = Math.max(1, height / 4);
        ratio = ratioBelow(heights, height, width);
        isSteady = height > 3 * width && Math.log(ratio) >= 1.1 * Math.log(ratioBelow(heights, height - width, width));
    }

    private static double ratioBelow(Histogram heights, int end, int width) {
        return Math.pow(heights.sum(end - width, end) / heights.sum(end - 2 * width, end - width), 1.0 / width);
    }

    double weight() {
        return weight;
    }

    /** One that rises is not, however low it still is. */
    private boolean isSmall() {
        return weight <= SMALL && !(weight > 0 && ratio > 1);
    }

    /** Whether it may be long only because the cut of a heavier one holds its customers back. */
    boolean mayComeFrom(Tail other) {
        return !other.isSmall()
                && weight < other.weight / 2
                && means.atCutWhileHigh(cut, other.cut) > 0.8 * means.atCut(cut);
    }

    /** A cut at which it may be small. It goes no further than can be foreseen. */
    int nextHeight() {
        return isSmall()
                ? height
                : Math.min((isSteady && ratio < 1 ? 8 : 2) * height, heightAfter(SMALL / weight / 8, ratio));
    }

    /** A cut that shows by how much the measures still change. */
    int checkingHeight() {
        return Math.min(2 * height, Math.max(height + 2, heightAfter(CHECKED_FALL, ratio)));
    }

    /** A cut that will be needed even if the tail falls much faster than it seems to. */
    int leastHeight() {
        return isSmall() || !isSteady
                ? height
                : height + (int) (0.6 * (heightAfter(SMALL / weight, Math.min(ratio, SURE_RATIO)) - height));
    }

    private int heightAfter(double fall, double byRatio) {
        return byRatio < 1
                ? (int) Math.min(Integer.MAX_VALUE / 16, height + 1 + Math.log(fall) / Math.log(byRatio))
                : 2 * height;
    }
}
