package org.hindsight.testing.customers;

import java.util.Map;
import java.util.Objects;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/**
 * A network with what its chain needs besides.
 *
 * @param phases of each of the network's laws
 * @param cut the chain's sources send nobody while a queue, or the network, holds so many customers
 */
public record SmallModel(CustomerNetwork network, Map<Law, Phases> phases, int cut) {
    Phases phasesOf(Law law) {
        return Objects.requireNonNull(phases.get(law), "a law without phases");
    }

    QueueSpec queue(int position) {
        return network.queues().get(position);
    }

    int priorityOf(Customer customer) {
        return network.classes().get(customer.customerClass()).priority();
    }

    /** Whether this is the queue from which the customer's cycles count. */
    boolean isStartOf(Customer customer, int queue) {
        return !customer.isTask()
                && network.classes().get(customer.entryClass()).start() == queue;
    }

    /** Whether the flows and times of the network, or of one class in it, count this class. */
    boolean counts(int askedClass, int customerClass) {
        return askedClass == CustomerNetwork.ANY_CLASS
                ? !network.classes().get(customerClass).isClosed()
                        || network.sources().isEmpty()
                : askedClass == customerClass;
    }
}
