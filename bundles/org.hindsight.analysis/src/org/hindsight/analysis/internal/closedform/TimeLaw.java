package org.hindsight.analysis.internal.closedform;

import org.hindsight.analysis.internal.waiting.Percentiles;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The law of a time of customers who are all served. Each side is worked out on its own, so that a small one keeps its digits. */
public interface TimeLaw {
    /** The probability of a time that is at most the limit, which is not negative. */
    double within(double limit);

    double beyond(double limit);

    /** A time above 0 of about the size of the law's own. */
    double scale();

    /** The value of a share or a percentile. */
    default double valueOf(MeasureSpec timed) {
        if (timed instanceof MeasureSpec.Share share) {
            return share.limit() < 0 ? 0 : Math.min(1, within(share.limit()));
        }
        double share = ((MeasureSpec.Percentile) timed).share();
        return Percentiles.leastTime(time -> share <= 0.5 ? within(time) >= share : beyond(time) <= 1 - share, scale());
    }
}
