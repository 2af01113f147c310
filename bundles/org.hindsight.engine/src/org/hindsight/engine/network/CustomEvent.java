package org.hindsight.engine.network;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Transition;

/** A Poisson event that changes the listed queues by a rule of its own. */
public final class CustomEvent {
    private final String label;
    private final double rate;
    private final List<Integer> queues;
    private final Transition transition;

    /**
     * @param label how messages name the event
     * @param queues the distinct queues that the transition sees, in its order
     * @param transition a {@link MonotoneTransition} or an {@link EnvelopeTransition}
     */
    public CustomEvent(String label, double rate, List<Integer> queues, Transition transition) {
        Require.that(!queues.isEmpty(), "an event needs a queue");
        Require.that(new HashSet<>(queues).size() == queues.size(), "an event lists a queue twice");
        this.label = Objects.requireNonNull(label);
        this.rate = Require.rate(rate);
        this.queues = List.copyOf(queues);
        this.transition = Objects.requireNonNull(transition);
    }

    public String label() {
        return label;
    }

    public double rate() {
        return rate;
    }

    public List<Integer> queues() {
        return queues;
    }

    public Transition transition() {
        return transition;
    }
}
