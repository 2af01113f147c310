package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.rare.Watchlist;
import org.hindsight.experiment.internal.measure.Mean;

/**
 * The three parts of an observation, in their order.
 *
 * <pre>
 * | the variables of the original measures | those of the added ones | what is watched for rare things |
 * </pre>
 */
record Layout(Variables original, AddedVariables added, Watchlist watchlist) {
    double[] newObservation() {
        return new double[watchlist.end()];
    }

    /** In an observation. */
    int position(Mean mean) {
        return Variables.has(mean.quantity()) ? original.of(mean) : original.size() + added.variable(mean);
    }
}
