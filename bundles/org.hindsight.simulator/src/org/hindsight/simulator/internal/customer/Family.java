package org.hindsight.simulator.internal.customer;

/** The tasks that one fork made of a customer, who rests here until they let it go on. */
public final class Family {
    private final int tasks;
    private Customer parent;
    private int alive;
    private int joined;
    private boolean anyLost;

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
        parent.describe(state);
    }
}
