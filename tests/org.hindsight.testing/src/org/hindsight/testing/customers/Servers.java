package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.testing.customers.Customer.Status;

/** The rules within a queue: who is served, who waits and who is displaced. */
final class Servers {
    private static final Phases ONE_PHASE = Phases.exponential(1);

    private final Step step;

    Servers(Step step) {
        this.step = step;
    }

    /** Those of a service given by a rate have the mean 1. */
    static Phases phasesOf(SmallModel model, int queue, Customer customer) {
        return model.queue(queue).service() instanceof QueueSpec.Times times
                ? model.phasesOf(times.laws().get(customer.customerClass()).orElseThrow())
                : ONE_PHASE;
    }

    void letIn(int queue, Customer arriving) {
        if (step.model.isStartOf(arriving, queue)) {
            step.exit(arriving.withClass(arriving.entryClass()), false);
        }
        Customer customer = step.tag.begin(arriving, queue, step);
        step.count(Ledger.Flow.LET_IN, queue, customer);
        List<Customer> line = step.state.queues().get(queue);
        line.add(customer.now(Status.WAITING, Customer.NONE));
        assign(queue);
        if (line.get(line.size() - 1).waits()) {
            step.count(Ledger.Flow.MADE_TO_WAIT, queue, customer);
            int patience = step.model
                    .queue(queue)
                    .patience()
                    .get(customer.customerClass())
                    .map(law -> step.model.phasesOf(law).start(step.chance))
                    .orElse(Customer.NONE);
            line.set(line.size() - 1, customer.now(Status.WAITING, Customer.NONE, patience));
        }
    }

    /** Gives servers to all who can have one. */
    void assign(int queue) {
        QueueSpec spec = step.model.queue(queue);
        int waiting = step.state.waiting(queue, CustomerNetwork.ANY_CLASS);
        while (waiting > 0 && (spec.order() == Order.SHARED || step.state.length(queue) - waiting < spec.servers())) {
            serve(queue, next(queue));
            waiting--;
        }
        if (spec.order() == Order.PREEMPTIVE && waiting > 0) {
            displace(queue);
        }
    }

    /** Begins a service, or resumes it. */
    Customer served(int queue, Customer customer) {
        return customer.now(
                Status.SERVED,
                customer.phase() == Customer.NONE
                        ? phasesOf(step.model, queue, customer).start(step.chance)
                        : customer.phase());
    }

    /** Its customer is now the last of its priority to have started, and so the first to be displaced. */
    void endRepair(int queue, int position) {
        List<Customer> line = step.state.queues().get(queue);
        Customer customer = served(queue, line.remove(position));
        int place = position;
        while (place < line.size()
                && !line.get(place).waits()
                && step.model.priorityOf(line.get(place)) == step.model.priorityOf(customer)) {
            place++;
        }
        line.add(place, customer);
        assign(queue);
    }

    /** The last in line, or else anyone in service. */
    void takeOne(int queue) {
        List<Customer> line = step.state.queues().get(queue);
        List<Integer> waiting = positions(queue, Customer::waits);
        int position = waiting.isEmpty() ? step.chance.pickAnyOf(line.size()) : waiting.get(waiting.size() - 1);
        step.count(Ledger.Flow.SERVED, queue, line.remove(position));
    }

    private void serve(int queue, int position) {
        List<Customer> line = step.state.queues().get(queue);
        line.set(position, served(queue, line.get(position)));
        if (step.model.queue(queue).order() != Order.PREEMPTIVE) {
            step.tag.endWait(line.get(position), queue);
        }
    }

    private int next(int queue) {
        List<Integer> waiting = positions(queue, Customer::waits);
        return switch (step.model.queue(queue).order()) {
            case FIRST_COME, SHARED -> waiting.get(0);
            case LAST_COME -> waiting.get(waiting.size() - 1);
            case RANDOM -> waiting.get(step.chance.pickAnyOf(waiting.size()));
            case PRIORITY, PREEMPTIVE -> Collections.min(waiting, byClaim(queue));
            default -> throw new IllegalArgumentException("this chain does not know the order");
        };
    }

    private void displace(int queue) {
        List<Customer> line = step.state.queues().get(queue);
        int best = next(queue);
        positions(queue, customer -> customer.status() == Status.SERVED).stream()
                .max(byClaim(queue))
                .filter(worst -> step.model.priorityOf(line.get(worst)) > step.model.priorityOf(line.get(best)))
                .ifPresent(worst -> {
                    Customer displaced = line.get(worst);
                    line.set(worst, displaced.now(Status.DISPLACED, displaced.phase()));
                    assign(queue);
                });
    }

    private Comparator<Integer> byClaim(int queue) {
        List<Customer> line = step.state.queues().get(queue);
        return Comparator.<Integer>comparingInt(position -> step.model.priorityOf(line.get(position)))
                .thenComparing(Comparator.naturalOrder());
    }

    private List<Integer> positions(int queue, Predicate<Customer> wanted) {
        List<Customer> line = step.state.queues().get(queue);
        List<Integer> positions = new ArrayList<>();
        for (int position = 0; position < line.size(); position++) {
            if (wanted.test(line.get(position))) {
                positions.add(position);
            }
        }
        return positions;
    }
}
