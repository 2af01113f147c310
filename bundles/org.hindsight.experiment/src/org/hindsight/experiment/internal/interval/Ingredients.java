package org.hindsight.experiment.internal.interval;

import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Range;

/** All that bears on one measure's interval, in a run as it stands. */
public interface Ingredients {
    Formula formula();

    Part first();

    Part second();

    /** The variance of the sum of the two means, each times its factor. */
    double varianceOfSum(double ofFirst, double ofSecond);

    /** The values that a ratio can have in this network. */
    Range support();

    /** What a ratio's top may have missed that shows only beside its bottom, as when the two always moved in step. */
    Allowance ofRatio(Seen ratio);

    /** Where the network's structure and proven bounds put the measure. */
    Range proven();

    /** One of the means. */
    interface Part {
        Seen seen();

        Allowance allowance();

        /** Where an observation could lie, if all were alike and there is no allowance. */
        Range unseen();
    }
}
