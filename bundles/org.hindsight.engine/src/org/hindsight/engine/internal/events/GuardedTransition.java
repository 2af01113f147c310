package org.hindsight.engine.internal.events;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * Calls a custom event's transition, and turns whatever it does wrong into an error that names it. Methods work on the
 * event's own queues unless they say "in network". One thread at a time may use an instance.
 */
public final class GuardedTransition {
    private final CustomEvent event;
    private final QueueingNetwork network;
    private final int[] queues;
    private final int[] capacities;
    private final int[] localLow;
    private final int[] localHigh;
    private final int[] lowBefore;
    private final int[] highBefore;
    private final int[] image;
    private final int[] imageBefore;
    /** Since they were last cleared: the departures from each of the event's queues, and the losses. */
    private final int[] departed;

    private int lost;
    private final Relay relay = new Relay();

    public GuardedTransition(CustomEvent event, QueueingNetwork network) {
        this.event = event;
        this.network = network;
        queues = event.queues().stream().mapToInt(Integer::intValue).toArray();
        capacities = Arrays.stream(queues)
                .map(queue -> network.station(queue).capacity())
                .toArray();
        localLow = new int[queues.length];
        localHigh = new int[queues.length];
        lowBefore = new int[queues.length];
        highBefore = new int[queues.length];
        departed = new int[queues.length];
        image = new int[queues.length];
        imageBefore = new int[queues.length];
    }

    /** The capacities of the event's queues, as a new array. */
    public int[] capacities() {
        return capacities.clone();
    }

    void applyInNetwork(int[] state, NetworkTally tally) {
        gather(state, localLow);
        Arrays.fill(departed, 0);
        lost = 0;
        apply(localLow, tally);
        if (tally != Stepper.UNCOUNTED) {
            reportRefusedAndDelayed(state, tally);
        }
        scatter(localLow, state);
    }

    /** A transition does not report these, so they are worked out from its departures and losses. */
    private void reportRefusedAndDelayed(int[] before, NetworkTally tally) {
        boolean anyDeparted = false;
        for (int position = 0; position < queues.length; position++) {
            if (departed[position] > 0) {
                anyDeparted = true;
                int queue = queues[position];
                int waiting = Math.max(0, before[queue] - network.station(queue).servers());
                tally.delayed(queue, Math.min(departed[position], waiting));
            }
        }
        int last = queues.length - 1;
        tally.refused(queues[last], Math.max(0, lost - departed[last]));
        tally.refusedOnEntry(anyDeparted ? 0 : lost);
    }

    void applyToBoxInNetwork(int[] low, int[] high) {
        gather(low, localLow);
        gather(high, localHigh);
        applyToBox(localLow, localHigh);
        scatter(localLow, low);
        scatter(localHigh, high);
    }

    /** Applies the transition to one state; the tally's positions are the network's queues. */
    public void apply(int[] lengths, Tally tally) {
        apply(lengths, lowBefore, tally);
    }

    private void apply(int[] lengths, int[] before, Tally tally) {
        System.arraycopy(lengths, 0, before, 0, lengths.length);
        relay.target = tally;
        try {
            event.transition().apply(lengths, relay);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw fault("threw " + thrown + " in state " + describe(before), thrown);
        }
        for (int position = 0; position < lengths.length; position++) {
            if (lengths[position] < 0 || lengths[position] > capacities[position]) {
                throw fault("left the capacity range: it took " + describe(before) + " to " + describe(lengths)
                        + ", but the capacities are " + describe(capacities));
            }
        }
    }

    /** Maps a box, and watches that its corners stay in order. */
    public void applyToBox(int[] low, int[] high) {
        if (Arrays.equals(low, high)) {
            apply(low, Stepper.UNCOUNTED);
            System.arraycopy(low, 0, high, 0, low.length);
        } else if (event.transition() instanceof EnvelopeTransition envelope) {
            applyEnvelope(envelope, low, high);
            requireHeld(lowBefore, lowBefore, highBefore, low, high);
            requireHeld(highBefore, lowBefore, highBefore, low, high);
        } else {
            apply(low, lowBefore, Stepper.UNCOUNTED);
            apply(high, highBefore, Stepper.UNCOUNTED);
            if (!isBelow(low, high)) {
                throw fault("claims to be monotone but is not: " + describe(lowBefore) + " is below "
                        + describe(highBefore) + ", yet they go to " + describe(low) + " and " + describe(high));
            }
        }
    }

    private void applyEnvelope(EnvelopeTransition envelope, int[] low, int[] high) {
        System.arraycopy(low, 0, lowBefore, 0, low.length);
        System.arraycopy(high, 0, highBefore, 0, high.length);
        try {
            envelope.applyToBox(low, high);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw fault("threw " + thrown + " on " + describe(lowBefore, highBefore), thrown);
        }
        for (int position = 0; position < low.length; position++) {
            if (low[position] < 0 || low[position] > high[position] || high[position] > capacities[position]) {
                throw fault("took " + describe(lowBefore, highBefore) + " to " + describe(low, high)
                        + ", which is empty or leaves the capacity range " + describe(capacities));
            }
        }
    }

    /** Refuses an envelope that left out the image of a state of its box. */
    void requireHeld(int[] state, int[] low, int[] high, int[] imageLow, int[] imageHigh) {
        System.arraycopy(state, 0, image, 0, image.length);
        apply(image, imageBefore, Stepper.UNCOUNTED);
        if (!isBelow(imageLow, image) || !isBelow(image, imageHigh)) {
            throw fault("has a wrong envelope: it takes " + describe(low, high) + " to " + describe(imageLow, imageHigh)
                    + ", yet " + describe(state) + " lies in the first and goes to " + describe(image));
        }
    }

    /** Whether no length in the first state exceeds the second's. */
    public static boolean isBelow(int[] first, int[] second) {
        for (int position = 0; position < first.length; position++) {
            if (first[position] > second[position]) {
                return false;
            }
        }
        return true;
    }

    /** An error that names the event and says what it did. */
    public UnsuitableModelException fault(String deed) {
        return fault(deed, null);
    }

    private UnsuitableModelException fault(String deed, Throwable thrown) {
        return new UnsuitableModelException(event.label() + " " + deed, "correct or update its plug-in", thrown);
    }

    public String describe(int[] low, int[] high) {
        return "the box from " + describe(low) + " to " + describe(high);
    }

    public String describe(int[] lengths) {
        return IntStream.range(0, queues.length)
                .mapToObj(position -> network.station(queues[position]).name() + "=" + lengths[position])
                .collect(Collectors.joining(", ", "(", ")"));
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

    /** Translates the event's positions into the network's queues. */
    private final class Relay implements Tally {
        private Tally target;

        @Override
        public void departed(int position, int customers) {
            target.departed(queues[position], counted(customers));
            departed[position] += customers;
        }

        @Override
        public void served(int customers) {
            target.served(counted(customers));
        }

        @Override
        public void lost(int customers) {
            target.lost(counted(customers));
            lost += customers;
        }

        private int counted(int customers) {
            if (customers < 0) {
                throw new IllegalArgumentException("a tally of " + customers + " customers");
            }
            return customers;
        }
    }
}
