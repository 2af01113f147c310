package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.List;

/**
 * The tasks of one fork.
 *
 * @param owner the customer who was forked, who may be a task itself
 * @param running the tasks that have not ended or come to a join
 * @param arrived the tasks at each join
 */
record Family(Customer owner, int tasks, int running, List<Integer> arrived, boolean hasLoss, boolean hasFired) {
    Family of(Customer other) {
        return new Family(other, tasks, running, arrived, hasLoss, hasFired);
    }

    Family afterEnd(boolean isLoss) {
        return new Family(owner, tasks, running - 1, arrived, hasLoss || isLoss, hasFired);
    }

    Family afterArrival(int join, int needs) {
        List<Integer> next = new ArrayList<>(arrived);
        next.set(join, next.get(join) + 1);
        return new Family(owner, tasks, running - 1, next, hasLoss, next.get(join) == (needs == 0 ? tasks : needs));
    }
}
