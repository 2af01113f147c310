package org.hindsight.engine.internal.events;

import java.util.Arrays;
import java.util.List;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.event.Transition;
import org.hindsight.engine.internal.guard.FiringTally;
import org.hindsight.engine.internal.guard.GuardedTransition;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;

/** A custom event's transition at work on the states of its network. One thread at a time may use an instance. */
final class CustomTransition {
    private final int[] queues;
    private final int[] servers;
    private final int[] localLow;
    private final int[] localHigh;
    private final Relay relay;
    private final GuardedTransition guarded;

    CustomTransition(CustomEvent event, QueueingNetwork network) {
        queues = event.queues().stream().mapToInt(Integer::intValue).toArray();
        List<Station> stations =
                Arrays.stream(queues).mapToObj(network::station).toList();
        servers = stations.stream().mapToInt(Station::servers).toArray();
        localLow = new int[queues.length];
        localHigh = new int[queues.length];
        relay = new Relay();
        Transition transition = event.transition();
        guarded = new GuardedTransition(
                event.label(),
                stations.stream().map(Station::name).toList(),
                stations.stream().mapToInt(Station::capacity).toArray(),
                lengths -> transition.apply(lengths, relay),
                transition instanceof EnvelopeTransition envelope ? envelope::applyToBox : null);
    }

    /** The transition on the event's own queues. */
    GuardedTransition guarded() {
        return guarded;
    }

    /** What the transition has reported since this was last cleared. */
    FiringTally reports() {
        return relay;
    }

    void apply(int[] state, NetworkTally tally) {
        gather(state, localLow);
        relay.clear();
        relay.target = tally;
        guarded.apply(localLow);
        if (tally != Stepper.UNCOUNTED) {
            reportDelayedAndRefused(state, tally);
        }
        scatter(localLow, state);
    }

    /** A transition does not report these, so they are worked out from its departures and losses. */
    private void reportDelayedAndRefused(int[] before, NetworkTally tally) {
        boolean anyDeparted = false;
        for (int position = 0; position < queues.length; position++) {
            if (relay.allDeparted(position) > 0) {
                anyDeparted = true;
                int waiting = Math.max(0, before[queues[position]] - servers[position]);
                tally.delayed(queues[position], (int) Math.min(relay.allDeparted(position), waiting));
            }
        }
        if (relay.allLost() > 0) {
            int last = queues.length - 1;
            tally.refused(queues[last], Math.max(0, relay.allLost() - relay.allDeparted(last)));
            tally.refusedOnEntry(anyDeparted ? 0 : relay.allLost());
        }
        tally.lostInside(anyDeparted ? relay.allLost() : 0);
    }

    void applyToBox(int[] low, int[] high) {
        gather(low, localLow);
        gather(high, localHigh);
        relay.target = Stepper.UNCOUNTED;
        guarded.applyToBox(localLow, localHigh);
        scatter(localLow, low);
        scatter(localHigh, high);
    }

    private void gather(int[] state, int[] local) {
        for (int position = 0; position < queues.length; position++) {
            local[position] = state[queues[position]];
        }
    }

    private void scatter(int[] local, int[] state) {
        for (int position = 0; position < queues.length; position++) {
            state[queues[position]] = local[position];
        }
    }

    /** Passes each report on, with the event's positions turned into the network's queues. */
    private final class Relay extends FiringTally implements Tally {
        private Tally target = Stepper.UNCOUNTED;

        Relay() {
            super(queues.length);
        }

        @Override
        public void departed(int position, int customers) {
            super.departed(position, customers);
            target.departed(queues[position], customers);
        }

        @Override
        public void served(int customers) {
            super.served(customers);
            target.served(customers);
        }

        @Override
        public void lost(int customers) {
            super.lost(customers);
            target.lost(customers);
        }
    }
}
