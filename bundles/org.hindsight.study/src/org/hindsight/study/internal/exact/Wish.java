package org.hindsight.study.internal.exact;

import java.util.List;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.experiment.internal.measure.Measure;

/**
 * What a question wants of the exact methods. Its measures are observed ones.
 *
 * @param needed those that are worth all the patience
 * @param welcome those that are worth a brief try of a further method
 */
public record Wish(List<Measure> needed, List<Measure> welcome, Extent extent, ExactMethod.Patience patience) {
    /** How much of a solution the question shows. */
    public enum Extent {
        /** A method that can give none of the needed measures is of no use. */
        NEEDED_ALONE,
        MEASURES,
        MEASURES_AND_DISTRIBUTIONS
    }
}
