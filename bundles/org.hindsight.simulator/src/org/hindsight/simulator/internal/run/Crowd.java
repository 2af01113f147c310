package org.hindsight.simulator.internal.run;

import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * The customers at one place of a run.
 *
 * @param name as a message gives it
 * @param canGrow whether nothing in the model limits their number
 */
public record Crowd(String name, int customers, boolean canGrow) {
    /** @param where such as "a run" */
    public UnsuitableModelException overloaded(String where) {
        return new UnsuitableModelException(
                Explanation.format(
                        "there is no steady state: %s is overloaded. It grew steadily in %s, to %,d customers",
                        name, where, customers),
                "give it more service or fewer arrivals, or limit it with a capacity or a patience");
    }
}
