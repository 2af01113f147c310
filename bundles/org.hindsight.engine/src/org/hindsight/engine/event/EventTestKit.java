package org.hindsight.engine.event;

import java.util.Objects;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.guard.CounterexampleSearch;
import org.hindsight.engine.internal.guard.FiringTally;
import org.hindsight.engine.internal.guard.GuardedTransition;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** For a plug-in's own tests, in any framework: the checks that Hindsight makes before it samples with an event. */
public final class EventTestKit {
    private EventTestKit() {}

    /**
     * Checks that the kind's transition for this setup is a pure function, stays within the capacities, and keeps order
     * or is held by its envelope, whichever it claims. Small setups are checked over all states, and large ones on
     * seeded random states.
     *
     * @throws AssertionError with a counterexample, in which the queues are called q0, q1 and so on
     */
    public static void verify(EventKind kind, EventSetup setup) {
        Transition transition = Objects.requireNonNull(kind.create(setup));
        if (setup.queues() == 0) {
            throw new IllegalArgumentException("an event needs a queue");
        }
        Tally tally = new CheckedTally(setup.queues());
        GuardedTransition guarded = new GuardedTransition(
                "the event with " + setup,
                IntStream.range(0, setup.queues())
                        .mapToObj(queue -> "q" + queue)
                        .toList(),
                IntStream.range(0, setup.queues())
                        .map(queue -> capacity(setup, queue))
                        .toArray(),
                lengths -> transition.apply(lengths, tally),
                transition instanceof EnvelopeTransition envelope ? envelope::applyToBox : null);
        try {
            CounterexampleSearch.run(guarded, CounterexampleSearch.THOROUGH);
        } catch (UnsuitableModelException fault) {
            throw new AssertionError(fault.getMessage(), fault);
        }
    }

    private static int capacity(EventSetup setup, int queue) {
        if (setup.capacity(queue) < 0) {
            throw new IllegalArgumentException("a capacity must not be negative");
        }
        return setup.capacity(queue);
    }

    private static final class CheckedTally extends FiringTally implements Tally {
        CheckedTally(int queues) {
            super(queues);
        }
    }
}
