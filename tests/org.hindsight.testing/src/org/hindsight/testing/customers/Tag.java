package org.hindsight.testing.customers;

import java.util.Optional;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** Follows one customer through a step, for the law of one of its times. */
final class Tag {
    enum Fate {
        UNDER_WAY,
        SERVED,
        LOST
    }

    private final Optional<MeasureSpec.Time> time;
    private boolean isGiven;
    private Fate fate = Fate.UNDER_WAY;

    private Tag(Optional<MeasureSpec.Time> time, boolean isGiven) {
        this.time = time;
        this.isGiven = isGiven;
    }

    static Tag none() {
        return new Tag(Optional.empty(), false);
    }

    /** For a step in which anyone whose time begins may get it. */
    static Tag toGive(MeasureSpec.Time time) {
        return new Tag(Optional.of(time), false);
    }

    static Tag given(MeasureSpec.Time time) {
        return new Tag(Optional.of(time), true);
    }

    boolean isGiven() {
        return isGiven;
    }

    Fate fate() {
        return fate;
    }

    /**
     * Both outcomes have weight 1, so that those with a tag add up to the number of customers who begin.
     *
     * @param place a queue, or {@link Ledger#NETWORK}
     */
    Customer begin(Customer customer, int place, Step step) {
        if (isGiven || !isAt(place)) {
            return customer;
        }
        int asked = time.get().customerClass();
        boolean counts =
                place == Ledger.NETWORK ? step.model.counts(asked, customer.entryClass()) : customer.isOf(asked);
        isGiven = counts && step.chance.pick(1, 1) == 1;
        return customer.tagged(isGiven);
    }

    void end(Customer customer, int place, Fate end) {
        if (customer.isTagged() && isAt(place) && fate == Fate.UNDER_WAY) {
            fate = end;
        }
    }

    /** For one who cannot have to wait again in this queue. */
    void endWait(Customer customer, int queue) {
        if (isAt(queue) && time.get().waitingOnly()) {
            end(customer, queue, Fate.SERVED);
        }
    }

    private boolean isAt(int place) {
        return time.isPresent()
                && place
                        == (time.get().queue() == MeasureSpec.Time.NETWORK
                                ? Ledger.NETWORK
                                : time.get().queue());
    }
}
