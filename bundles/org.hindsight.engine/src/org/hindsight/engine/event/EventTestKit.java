package org.hindsight.engine.event;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.TransitionCheck;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;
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
        List<Integer> queues = IntStream.range(0, setup.queues()).boxed().toList();
        CustomEvent event = new CustomEvent("the event with " + setup, 1, queues, kind.create(setup));
        List<Station> stations = queues.stream()
                .map(queue -> Station.withServers("q" + queue, setup.capacity(queue), 1, 0, List.of()))
                .toList();
        try {
            TransitionCheck.run(event, new QueueingNetwork(stations, List.of()), TransitionCheck.THOROUGH);
        } catch (UnsuitableModelException fault) {
            throw new AssertionError(fault.getMessage(), fault);
        }
    }
}
