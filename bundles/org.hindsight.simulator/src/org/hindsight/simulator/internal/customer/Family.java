package org.hindsight.simulator.internal.customer;

import java.util.List;
import org.hindsight.simulator.internal.network.JoinSpec;

/** The tasks that one fork made of a customer, who rests here until they let it go on. */
public final class Family {
    /** In place of a queue. */
    public static final int NOWHERE = -1;

    /** The queue in which the customer keeps its place meanwhile. */
    public int keptIn = NOWHERE;

    private final int tasks;
    private Customer parent;
    private int alive;
    private int joined;
    private boolean anyLost;

    /** By their classes, the tasks that have come to a guard; null before the first. */
    private int[] guarded;

    public Family(Customer parent, int tasks) {
        this.parent = parent;
        this.tasks = tasks;
        alive = tasks;
    }

    /**
     * A task has come to a join.
     *
     * @param needs 0 for all
     * @return the customer if it now goes on, or else null
     */
    public Customer join(int needs) {
        alive--;
        return ++joined == (needs == 0 ? tasks : needs) ? takeParent() : null;
    }

    /** The same where the needs go by the customer's class. */
    public Customer join(List<JoinSpec.Quorum> quorums, int taskClass) {
        JoinSpec.Quorum quorum = quorums.get(parent == null ? 0 : parent.customerClass);
        if (quorum.guard().isEmpty()) {
            return join(quorum.needs());
        }
        alive--;
        joined++;
        guarded = guarded == null ? new int[quorums.size()] : guarded;
        guarded[taskClass]++;
        for (int each = 0; each < guarded.length; each++) {
            if (guarded[each] < quorum.guard().get(each)) {
                return null;
            }
        }
        return takeParent();
    }

    /** A task has ended without a join. */
    public void end(boolean served) {
        alive--;
        anyLost |= !served;
    }

    /** The customer if its last task has ended without letting it go on, or else null. */
    public Customer takeStranded() {
        return alive == 0 ? takeParent() : null;
    }

    /** Whether every task left the network served, so that a stranded customer does too. */
    public boolean allLeftServed() {
        return joined == 0 && !anyLost;
    }

    private Customer takeParent() {
        Customer taken = parent;
        parent = null;
        return taken;
    }

    boolean isOver() {
        return parent == null;
    }

    void describe(State state) {
        state.add(tasks);
        state.add(alive);
        state.add(2L * joined + (anyLost ? 1 : 0));
        state.add(2L * keptIn + (guarded == null ? 0 : 1));
        for (int each = 0; guarded != null && each < guarded.length; each++) {
            state.add(guarded[each]);
        }
        parent.describe(state);
    }
}
