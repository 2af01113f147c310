package org.hindsight.simulator.internal.network;

import java.util.List;

/**
 * A Poisson event that changes lengths by a rule of its own, in a network with one open class. Its queues lie in no region.
 * A queue that it takes customers from has exponential services, no breakdowns and no routes that wait, and then the
 * network has no fork and no measure of a time's distribution. It takes the last in line, or else anyone in service.
 */
public record EventSpec(String label, double rate, List<Integer> queues, Effect effect) {
    /** A pure function, called from several threads. */
    public interface Effect {
        /** Changes the lengths of the event's queues, in the order listed, within their capacities. */
        void apply(int[] lengths, Account account);
    }

    /** Where an effect reports what became of customers. */
    public interface Account {
        void departed(int position, int customers);

        void served(int customers);

        void lost(int customers);
    }
}
