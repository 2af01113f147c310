package org.hindsight.simulator.internal.customer;

/** An arrival displaces the oldest of the worst level, unless its own level is worse still. */
public final class LastComeRivals extends PriorityLine {

    /** Each level runs from the newest to the oldest. One who resumes is older than all who are being served. */
    public LastComeRivals(int[] levelOfClass) {
        super(levelOfClass);
    }

    @Override
    public void markNewest(Customer customer) {
        remove(customer);
        putBack(customer);
    }

    @Override
    public boolean isOutrankedBy(Customer customer) {
        return levelOf(customer) <= worstLevel();
    }
}
