package org.hindsight.analysis.internal.closedform;

import java.util.List;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The laws behind the user's measures. Each method throws an {@link Obstacle} where no formula gives one. */
public interface KnownLaws {
    /** The value of a share or a percentile; NaN if nobody has that time. */
    double valueOf(MeasureSpec timed, Work work);

    /** The joint law of these queues' lengths, in parts that are independent of each other. */
    List<JointLengths> lengthsOf(List<Integer> queues, Work work);
}
