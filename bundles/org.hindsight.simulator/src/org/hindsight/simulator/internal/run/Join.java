package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Family;

/** Holds a customer back until enough of its tasks have come. The count is kept by the tasks' {@link Family}. */
final class Join extends Place implements Origin {
    private final Ledger ledger;
    private final int needs;
    private Exits exits;

    Join(Ledger ledger, int needs) {
        this.ledger = ledger;
        this.needs = needs;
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
            whole = customer.family.join(needs);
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
