package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.customer.Customer;

/** One customer's stay outside a full region. */
final class Outside implements Origin {
    private final Shared shared;

    Outside(Shared shared, Customer customer) {
        this.shared = shared;
        shared.meters.ofClass(customer.customerClass).outside().add(1, shared.agenda.now());
        if (shared.ledger.timesWaits()) {
            customer.stamps().waitingSince = shared.agenda.now();
        }
    }

    @Override
    public void release(Customer customer) {
        shared.meters.ofClass(customer.customerClass).outside().add(-1, shared.agenda.now());
        if (shared.ledger.timesWaits()) {
            customer.stamps().waitedInNetwork += customer.stamps().endWait(shared.agenda.now());
        }
    }
}
