package org.hindsight.analysis.internal.exact;

import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.SteadyState;

/**
 * A network's exact measures, of all classes and of each. Of the user's measures it has the time averages, shares and
 * percentiles; those that are derived from other results are left to the study.
 */
public interface ExactValues extends SteadyState {
    /** As results name the method, such as "product-form". */
    String method();

    /** Why the values are exact, as a sentence. */
    String reason();

    /** Why a measure that the model defines has no value here, to follow "since". Its value is then undefined. */
    Optional<String> whyMissing(Measure measure);

    /** Empty unless a chain was written out. */
    Optional<ChainFacts> chain();

    /** @param residual the largest gap between a state's inflow and outflow, as a share of the outflow */
    record ChainFacts(long states, long transitions, double residual, List<Cut> cuts) {}

    /**
     * Where a chain was cut off.
     *
     * @param place as a message gives it, such as "queue 'desk'"
     * @param probability of being at the cut
     */
    record Cut(String place, int customers, double probability) {}
}
