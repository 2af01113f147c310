package org.hindsight.testing.customers;

import java.util.function.Consumer;

/** One way in which something that happens plays out, with all that follows at the same instant. */
final class Step {
    final SmallModel model;
    final Routes routes;
    final State state;
    final Chance chance;
    final Tag tag;
    final Ledger ledger = new Ledger();
    final Servers servers = new Servers(this);
    final Moves moves = new Moves(this);
    final Forks forks = new Forks(this);

    Step(SmallModel model, Routes routes, State from, Chance chance, Tag tag) {
        this.model = model;
        this.routes = routes;
        this.state = from.scratch();
        this.chance = chance;
        this.tag = tag;
    }

    State play(Consumer<Step> happening) {
        happening.accept(this);
        moves.releaseHeld();
        return NormalForm.of(state, model);
    }

    void count(Ledger.Flow flow, int place, Customer customer) {
        ledger.count(flow, place, customer.customerClass(), 1);
    }

    /** A customer comes into the network, or begins a cycle. */
    Customer enter(Customer customer) {
        ledger.count(Ledger.Flow.LET_IN, Ledger.NETWORK, customer.entryClass(), 1);
        return tag.begin(customer, Ledger.NETWORK, this);
    }

    /** A customer or a task leaves the network. */
    void exit(Customer customer, boolean isLost) {
        if (customer.isTask()) {
            forks.end(customer, isLost);
        } else {
            count(isLost ? Ledger.Flow.LOST : Ledger.Flow.SERVED, Ledger.NETWORK, customer);
            tag.end(customer, Ledger.NETWORK, isLost ? Tag.Fate.LOST : Tag.Fate.SERVED);
        }
    }
}
