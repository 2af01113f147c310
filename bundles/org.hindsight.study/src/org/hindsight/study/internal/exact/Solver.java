package org.hindsight.study.internal.exact;

import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;

/** One approach to one model. */
interface Solver {
    Approach approach();

    /** The feature for which it cannot take the model, to follow "since". It is quick. */
    Optional<String> objection();

    /** The same for one observed measure of a model that it takes. Solving may still find that it lacks others. */
    Optional<String> objection(Measure measure);

    /** @throws LimitException if it is quick to see that no patience would be enough */
    void requireWithinLimit();

    /** @throws LimitException if the model needs more than this patience */
    ExactValues solve(ExactMethod.Patience patience, Monitor monitor);
}
