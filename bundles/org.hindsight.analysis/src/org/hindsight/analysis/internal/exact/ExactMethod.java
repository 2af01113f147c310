package org.hindsight.analysis.internal.exact;

import java.util.Optional;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** One way to the exact steady state of a network whose structure has passed the checks for having one. */
public interface ExactMethod {
    /** Why it cannot take the network, naming one feature, to follow "since". It is quick, and empty if there is no objection. */
    Optional<String> objectionTo(CustomerNetwork network);

    /** Why it surely cannot give the law of this time in a network that it takes. Solving may still find a reason. */
    default Optional<String> objectionTo(CustomerNetwork network, MeasureSpec.Time time) {
        return Optional.empty();
    }

    /** @throws LimitException if it is quick to see that no patience would be enough */
    default void requireWithinLimit(CustomerNetwork network) {}

    /**
     * @param patience how much work is worth doing
     * @throws LimitException if the network turns out to need more than that, or than the method's own limits allow
     * @throws UnsuitableModelException if it turns out to have no single steady state
     */
    ExactValues solve(CustomerNetwork network, Patience patience, Monitor monitor);

    /** Work is counted in states or terms, never in seconds, so that the outcome is the same on every machine. */
    enum Patience {
        /** Too little to notice: for a remark beside a run. A chain has no use for so little, and takes it as brief. */
        SLIGHT,
        /** About a second: for each step of a sizing, and for a check. */
        BRIEF,
        /** Up to the method's limits. */
        FULL
    }
}
