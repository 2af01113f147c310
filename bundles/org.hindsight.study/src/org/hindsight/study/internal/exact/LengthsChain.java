package org.hindsight.study.internal.exact;

import java.util.List;
import java.util.Set;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.measure.Measure;

/**
 * A model whose state is its lengths alone, as the engine has it.
 *
 * @param timeMeasures the user's shares and percentiles, whose rewards only hold their places
 */
public record LengthsChain(QueueingNetwork network, List<Reward> rewards, Set<Measure> timeMeasures) {
    /** Whether its balance equations take no more than some seconds. */
    public boolean isBrief() {
        return LengthsSolver.isBrief(network);
    }
}
