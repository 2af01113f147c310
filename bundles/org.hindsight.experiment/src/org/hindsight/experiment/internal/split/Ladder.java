package org.hindsight.experiment.internal.split;

import java.util.List;
import java.util.stream.LongStream;

/**
 * A score and the thresholds at which walks are split. A state's <i>level</i> is the number of those that it reaches.
 *
 * @param weights by queue, in units of which {@link #UNIT} make a factor of e
 * @param thresholds rising. Several may be equal, where one step is that unlikely
 * @param attentiveFrom the score from which the part has been seen
 */
record Ladder(long[] weights, long[] thresholds, long attentiveFrom) {
    static final double UNIT = 1024;

    /** The walks that go on from one that rises through a threshold. */
    static final int COPIES = 3;

    /** The share of time above the first threshold. Each further one has a share {@link #COPIES} times smaller. */
    private static final double FIRST_SHARE = 0.25;

    /** A score, and the logarithm of the share of time for which it is reached. */
    record Rung(long score, double logShare) {}

    /** @param rungs rising. Thresholds go up to the last one's score */
    static Ladder through(List<Rung> rungs, long[] weights, long attentiveFrom) {
        LongStream.Builder thresholds = LongStream.builder();
        double wanted = StrictMath.log(FIRST_SHARE);
        for (int next = 0; next < rungs.size(); next++) {
            Rung upper = rungs.get(next);
            Rung lower = rungs.get(Math.max(0, next - 1));
            for (; wanted >= upper.logShare(); wanted -= StrictMath.log(COPIES)) {
                double way = next == 0 ? 1 : (lower.logShare() - wanted) / (lower.logShare() - upper.logShare());
                thresholds.add(lower.score()
                        + (long) Math.ceil(Math.max(0, Math.min(1, way)) * (upper.score() - lower.score())));
            }
        }
        return new Ladder(weights, thresholds.build().toArray(), attentiveFrom);
    }

    int top() {
        return thresholds.length;
    }

    /** The least score of a level, and of one past the top. */
    long floor(int level) {
        return level == 0 ? Long.MIN_VALUE : level > top() ? Long.MAX_VALUE : thresholds[level - 1];
    }
}
