package org.hindsight.analysis.internal.formula;

import java.util.Optional;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** Solves queues that only their own sources feed, each by the formula that is known for its kind. */
public final class SingleQueueMethod implements ExactMethod {
    @Override
    public Optional<String> objectionTo(CustomerNetwork network) {
        return Obstacle.metBy(() -> LoneQueue.allOf(network).forEach(LoneQueue::formula));
    }

    @Override
    public ExactValues solve(CustomerNetwork network, Patience patience, Monitor monitor) {
        try {
            return new LoneQueues(network, new Work(patience, monitor)).values();
        } catch (Obstacle obstacle) {
            throw obstacle.asLimit();
        }
    }
}
