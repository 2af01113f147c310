package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;

/**
 * A network with what its chain needs besides.
 *
 * @param phases of each of the network's laws
 * @param cut the chain's sources send nobody while a queue, or the network, holds so many customers
 */
public record SmallModel(CustomerNetwork network, Map<Law, Phases> phases, int cut) {
    /** The same model, but that the services of one queue take longer by a factor. */
    public SmallModel slowed(int position, double factor) {
        QueueSpec queue = queue(position);
        Map<Law, Phases> changed = new IdentityHashMap<>(phases);
        List<QueueSpec> queues = new ArrayList<>(network.queues());
        if (queue.service() instanceof QueueSpec.Rate rate) {
            LengthFunction slower = new LengthFunction(
                    rate.rate().queues(), lengths -> rate.rate().valueAt(lengths) / factor);
            queues.set(
                    position,
                    new QueueSpec(
                            queue.name(),
                            queue.capacity(),
                            queue.servers(),
                            queue.order(),
                            new QueueSpec.Rate(slower),
                            queue.weights(),
                            queue.patience(),
                            queue.breakdowns(),
                            queue.routes()));
        } else {
            ((QueueSpec.Times) queue.service())
                    .laws().stream()
                            .flatMap(Optional::stream)
                            .forEach(law -> changed.put(law, phasesOf(law).slowed(factor)));
        }
        return new SmallModel(
                new CustomerNetwork(
                        network.classes(),
                        network.sources(),
                        queues,
                        network.joins(),
                        network.regions(),
                        network.events(),
                        network.measures()),
                changed,
                cut);
    }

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
