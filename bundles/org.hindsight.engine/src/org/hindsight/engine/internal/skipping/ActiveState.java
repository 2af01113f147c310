package org.hindsight.engine.internal.skipping;

import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.NetworkTally;
import org.hindsight.engine.internal.events.Stepper;

/**
 * One state of a network, and which events would change it. After a step only the events whose threshold was crossed,
 * or whose destination filled or got room, are looked at again. It belongs to one thread.
 */
public final class ActiveState {
    /** Learns of each event that becomes active or ceases to be. */
    public interface Watcher {
        void changed(int event, boolean active);
    }

    private final Dependents dependents;
    private final Stepper stepper;
    private final Watcher watcher;
    private final boolean generalAlways;
    private final int[] lengths;
    private final int[] before;
    private final int[] trial;
    private final boolean[] active;

    /** @param generalAlways whether events that follow no simple rule count as active throughout, since they may tally */
    public ActiveState(Dependents dependents, boolean generalAlways, Watcher watcher) {
        this.dependents = dependents;
        this.generalAlways = generalAlways;
        this.watcher = watcher;
        stepper = new Stepper(dependents.table);
        lengths = new int[dependents.capacities.length];
        before = new int[lengths.length];
        trial = new int[lengths.length];
        active = new boolean[dependents.moves.length];
    }

    /** The lengths now. Do not write to them. */
    public int[] lengths() {
        return lengths;
    }

    public boolean isActive(int event) {
        return active[event];
    }

    /** Jumps to a state, at the cost of looking at every event. */
    public void set(int[] state) {
        System.arraycopy(state, 0, lengths, 0, lengths.length);
        for (int event = 0; event < active.length; event++) {
            refresh(event);
        }
    }

    /** Makes every event inactive until the next {@link #set}. */
    public void retire() {
        for (int event = 0; event < active.length; event++) {
            mark(event, false);
        }
    }

    /** Applies an active event and counts nobody. Knowing that it is active makes the common move short. */
    void apply(int event) {
        int destination = dependents.destinations[event];
        if (destination == Dependents.SEVERAL) {
            apply(event, Stepper.UNCOUNTED);
            return;
        }
        int origin = dependents.origins[event];
        if (origin != Event.OUTSIDE) {
            int length = --lengths[origin];
            refreshAround(origin, length, length + 1);
        }
        if (destination >= 0 && lengths[destination] < dependents.capacities[destination]) {
            int length = ++lengths[destination];
            refreshAround(destination, length - 1, length);
        }
    }

    /** Applies an active event. */
    public void apply(int event, NetworkTally tally) {
        int[] touched = dependents.touched[event];
        for (int queue : touched) {
            before[queue] = lengths[queue];
        }
        stepper.apply(event, lengths, tally);
        for (int queue : touched) {
            if (lengths[queue] != before[queue]) {
                refreshAround(queue, Math.min(before[queue], lengths[queue]), Math.max(before[queue], lengths[queue]));
            }
        }
    }

    private void refreshAround(int queue, int lower, int higher) {
        int[] firstAbove = dependents.firstAbove[queue];
        if (lower < firstAbove.length - 1) {
            int end = firstAbove[Math.min(higher, firstAbove.length - 1)];
            for (int position = firstAbove[lower]; position < end; position++) {
                refresh(dependents.served[queue][position]);
            }
        }
        if (higher == dependents.capacities[queue]) {
            for (int event : dependents.needingRoom[queue]) {
                refresh(event);
            }
        }
        for (int event : dependents.general[queue]) {
            refresh(event);
        }
    }

    private void refresh(int event) {
        Event.Move move = dependents.moves[event];
        mark(event, move == null ? generalAlways || changesAnything(event) : canAct(move));
    }

    private void mark(int event, boolean now) {
        if (now != active[event]) {
            active[event] = now;
            watcher.changed(event, now);
        }
    }

    private boolean canAct(Event.Move move) {
        if (move.origin() != Event.OUTSIDE && lengths[move.origin()] < move.threshold()) {
            return false;
        }
        for (int queue : move.destinations()) {
            if (lengths[queue] < dependents.capacities[queue]) {
                return true;
            }
        }
        return !Dependents.needsRoom(move);
    }

    private boolean changesAnything(int event) {
        int[] touched = dependents.touched[event];
        for (int queue : touched) {
            trial[queue] = lengths[queue];
        }
        stepper.apply(event, trial, Stepper.UNCOUNTED);
        for (int queue : touched) {
            if (trial[queue] != lengths[queue]) {
                return true;
            }
        }
        return false;
    }
}
