package org.hindsight.engine.internal.events;

import java.util.List;
import java.util.Set;
import org.hindsight.engine.internal.guard.CounterexampleSearch;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** Puts the custom events of a network to the test, before any sample rests on what they claim. */
public final class TransitionCheck {
    private TransitionCheck() {}

    /** The budget for each of so many events, which together should not keep a user waiting. */
    public static int budgetAmong(int events) {
        int thorough = CounterexampleSearch.THOROUGH;
        return Math.max(thorough / 100, (int) Math.min(thorough, 10L * thorough / Math.max(1, events)));
    }

    /**
     * Returns the different changes that the event was seen to make to its queues' lengths, a thousand at most.
     *
     * @param budget about so many calls of the transition
     * @throws UnsuitableModelException with a counterexample
     */
    public static Set<List<Integer>> run(CustomEvent event, QueueingNetwork network, int budget) {
        return CounterexampleSearch.run(new CustomTransition(event, network).guarded(), budget);
    }
}
