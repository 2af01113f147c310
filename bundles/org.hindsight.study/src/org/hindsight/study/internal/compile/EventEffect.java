package org.hindsight.study.internal.compile;

import java.util.List;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.internal.guard.FiringTally;
import org.hindsight.engine.internal.guard.GuardedTransition;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.simulator.internal.network.EventSpec;

/** An event's transition as the simulator calls it, behind the guard that the engine uses. */
final class EventEffect implements EventSpec.Effect {
    /** A guard keeps scratch space, so each thread has its own. */
    private final ThreadLocal<Relay> relays;

    /** @param names of the event's queues, as are the capacities */
    EventEffect(CustomEvent event, List<String> names, int[] capacities) {
        relays = ThreadLocal.withInitial(() -> new Relay(event, names, capacities));
    }

    @Override
    public void apply(int[] lengths, EventSpec.Account account) {
        relays.get().apply(lengths, account);
    }

    /** Passes the reports on once the guard has found nothing wrong. */
    private static final class Relay extends FiringTally implements Tally {
        private final GuardedTransition guarded;

        Relay(CustomEvent event, List<String> names, int[] capacities) {
            super(capacities.length);
            guarded = new GuardedTransition(
                    event.label(),
                    names,
                    capacities,
                    lengths -> event.transition().apply(lengths, this),
                    null);
        }

        void apply(int[] lengths, EventSpec.Account account) {
            clear();
            guarded.apply(lengths);
            for (int position = 0; position < lengths.length; position++) {
                if (allDeparted(position) > 0) {
                    account.departed(position, Math.toIntExact(allDeparted(position)));
                }
            }
            if (allServed() > 0) {
                account.served(Math.toIntExact(allServed()));
            }
            if (allLost() > 0) {
                account.lost(Math.toIntExact(allLost()));
            }
        }
    }
}
