package org.hindsight.engine.internal.events;

import java.util.Arrays;

/** Counts, for each custom event, the firings that changed a length and the customers that it lost. It belongs to one thread. */
public final class Firings {
    private final EventTable table;
    private final double[] effects;
    private final double[] lost;
    private final int[] before;
    private double lostBefore;

    public Firings(EventTable table) {
        this.table = table;
        effects = new double[table.size() - table.firstCustom()];
        lost = new double[effects.length];
        before = new int[effects.length == 0 ? 0 : table.queues()];
    }

    public void clear() {
        Arrays.fill(effects, 0);
        Arrays.fill(lost, 0);
    }

    /** Call it just before an event is applied to the state, with the flows that it will report to. Moves are ignored. */
    public void begin(int event, int[] state, FlowTally flows) {
        if (event < table.firstCustom()) {
            return;
        }
        for (int queue : table.event(event).touched()) {
            before[queue] = state[queue];
        }
        lostBefore = flows.lost();
    }

    /** Call it just after. */
    public void end(int event, int[] state, FlowTally flows) {
        if (event < table.firstCustom()) {
            return;
        }
        boolean changed = false;
        for (int queue : table.event(event).touched()) {
            changed |= before[queue] != state[queue];
        }
        effects[event - table.firstCustom()] += changed ? 1 : 0;
        lost[event - table.firstCustom()] += flows.lost() - lostBefore;
    }

    /** Counts afresh what each custom event would do in this state, which stays as it is. */
    public void tryAllIn(int[] state, Stepper stepper, FlowTally scratch) {
        clear();
        scratch.weigh(1);
        for (int event = table.firstCustom(); event < table.size(); event++) {
            begin(event, state, scratch);
            stepper.apply(event, state, scratch);
            end(event, state, scratch);
            for (int queue : table.event(event).touched()) {
                state[queue] = before[queue];
            }
        }
    }

    public double effects(int event) {
        return effects[event - table.firstCustom()];
    }

    public double lost(int event) {
        return lost[event - table.firstCustom()];
    }

    public double allLost() {
        return lost.length == 0 ? 0 : Arrays.stream(lost).sum();
    }
}
