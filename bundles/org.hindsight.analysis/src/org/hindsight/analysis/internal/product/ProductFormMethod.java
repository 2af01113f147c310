package org.hindsight.analysis.internal.product;

import java.util.Optional;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** Solves open, closed and mixed networks whose stationary law is a product over their queues. */
public final class ProductFormMethod implements ExactMethod {
    @Override
    public Optional<String> objectionTo(CustomerNetwork network) {
        return Obstacle.metBy(() -> new Layout(network));
    }

    @Override
    public ExactValues solve(CustomerNetwork network, Patience patience, Monitor monitor) {
        try {
            Solution solution = new Solution(network, new Work(patience, monitor));
            return solution.figures()
                    .values(
                            "product-form",
                            "The stationary law is a product with one factor for each queue.",
                            solution);
        } catch (Obstacle obstacle) {
            throw obstacle.asLimit();
        }
    }
}
