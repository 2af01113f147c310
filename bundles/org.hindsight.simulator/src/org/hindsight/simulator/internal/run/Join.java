package org.hindsight.simulator.internal.run;

import java.util.List;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Family;
import org.hindsight.simulator.internal.network.JoinSpec;

/** Holds a customer back until enough of its tasks have come. The count is kept by the tasks' {@link Family}. */
final class Join extends Place implements Origin {
    private final Ledger ledger;
    private final int needs;

    /** Null unless the needs go by class. */
    private final List<JoinSpec.Quorum> quorums;

    private Exits exits;

    Join(Ledger ledger, JoinSpec spec) {
        this.ledger = ledger;
        needs = spec.needs();
        quorums = spec.quorums().isEmpty() ? null : spec.quorums();
    }

    void connect(Exits ways) {
        exits = ways;
    }

    @Override
    boolean hasRoom(int customerClass) {
        return true;
    }

    @Override
    int length() {
        return 0;
    }

    @Override
    void enter(Customer customer) {
        Customer whole = customer;
        if (customer.family != null) {
            Family family = customer.family;
            whole = quorums == null ? family.join(needs) : family.join(quorums, customer.customerClass);
            if (whole != null) {
                ledger.letGo(family, whole);
            }
            ledger.endTask(customer);
        }
        if (whole != null) {
            Route route = exits.draw(whole.customerClass);
            if (route == null) {
                ledger.leave(whole, true);
            } else {
                route.send(whole, this);
            }
        }
    }
}
