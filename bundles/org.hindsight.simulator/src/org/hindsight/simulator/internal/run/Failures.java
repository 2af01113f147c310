package org.hindsight.simulator.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleSupplier;
import org.hindsight.simulator.internal.customer.Activity;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.network.QueueSpec;

/** The breakdowns of a queue's servers. A server's working time runs in the side hold of the customer whom it serves. */
final class Failures {
    private final Activity workingTimes;
    private final Activity repairs;
    private final Activity.Outcome onFailure;
    private final boolean ages;

    /** The working times left to idle servers that have worked, from the longest idle on. */
    private final Deque<Double> idle = new ArrayDeque<>();

    /** Servers start at a random age. New ones would all outlast a short run, which would then show no failure. */
    private final DoubleSupplier firstWorkingTimes;

    private int neverUsed;

    Failures(Activities activities, QueueSpec spec, Activity.Outcome onFailure, Activity.Outcome onRepair) {
        QueueSpec.Breakdowns laws = spec.breakdowns().orElseThrow();
        this.onFailure = onFailure;
        ages = !laws.workingTime().isExponential();
        neverUsed = ages ? spec.servers() : 0;
        firstWorkingTimes = activities.residuals(laws.workingTime());
        workingTimes = activities.ofLaw(laws.workingTime(), this::fail);
        repairs = activities.ofLaw(laws.repair(), onRepair);
    }

    private void fail(Customer customer) {
        onFailure.ended(customer);
        repairs.start(customer.aside());
    }

    void takeServer(Customer customer) {
        if (neverUsed > 0) {
            neverUsed--;
            customer.aside().setRemaining(firstWorkingTimes.getAsDouble());
        } else if (ages) {
            customer.aside().setRemaining(idle.removeFirst());
        }
    }

    void startWork(Customer customer) {
        workingTimes.start(customer.aside());
    }

    void stopWork(Customer customer) {
        workingTimes.stop(customer.aside());
    }

    void leaveServer(Customer customer) {
        if (ages) {
            idle.addLast(customer.aside().takeRemaining());
        }
    }

    void describe(State state) {
        // Those with no memory are the ones in service, and their order does not bear on the law of the future.
        if (ages) {
            workingTimes.describe(state);
        }
        repairs.describe(state);
        state.add(neverUsed);
        state.add(idle.size());
        idle.forEach(remaining -> state.add(remaining.doubleValue()));
    }
}
