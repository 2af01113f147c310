package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Stamps;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.meter.QueueMeter;
import org.hindsight.simulator.internal.meter.TimeMeter;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;

/** What a queue records beyond its totals: its classes, and its customers' times. */
final class CustomerRecords {
    private final Agenda agenda;
    private final QueueSpec spec;
    private final QueueMeter[] classes;
    private final TimeMeter[] responses;
    private final TimeMeter[] waits;
    private final boolean timesNetworkWaits;

    /** Whether a customer who has started may wait again, so that its wait is known only when it leaves. */
    private final boolean displaces;

    /** For each class, the times of the last who was served. Each is empty unless a route goes by it. */
    final double[] lastResponses;

    final double[] lastServices;

    private CustomerRecords(Shared shared, int queue) {
        int count = shared.network.classes().size();
        lastResponses = new double[shared.isCompared(queue, RouteSpec.Choice.QUICKEST_RESPONSE) ? count : 0];
        lastServices = new double[shared.isCompared(queue, RouteSpec.Choice.QUICKEST_SERVICE) ? count : 0];
        agenda = shared.agenda;
        spec = shared.network.queues().get(queue);
        classes = shared.meters.newClassMeters(queue);
        responses = shared.meters.times(queue, false);
        waits = shared.meters.times(queue, true);
        timesNetworkWaits = shared.ledger.timesWaits();
        displaces = spec.interrupts();
    }

    /** Null where there is nothing to record. */
    static CustomerRecords ifNeeded(Shared shared, int queue) {
        CustomerRecords records = new CustomerRecords(shared, queue);
        return records.classes.length
                                        + records.responses.length
                                        + records.lastResponses.length
                                        + records.lastServices.length
                                > 0
                        || records.timesWaits()
                ? records
                : null;
    }

    private boolean timesWaits() {
        return waits.length > 0 || timesNetworkWaits;
    }

    void admit(Customer customer) {
        if (classes.length > 0) {
            classes[customer.customerClass].admit(agenda.now());
            shareServers();
        }
        if (responses.length + lastResponses.length > 0) {
            customer.stamps().enteredQueue = agenda.now();
        }
    }

    void refuse(int customerClass, int customers) {
        if (classes.length > 0) {
            classes[customerClass].refuse(customers);
        }
    }

    /** One who has just come cannot start. */
    void delay(Customer customer) {
        if (classes.length > 0) {
            classes[customer.customerClass].delay();
        }
    }

    void joinLine(Customer customer) {
        if (classes.length > 0) {
            classes[customer.customerClass].waiting().add(1, agenda.now());
        }
        if (timesWaits()) {
            customer.stamps().waitingSince = agenda.now();
        }
    }

    void leaveLine(Customer customer) {
        if (classes.length > 0) {
            classes[customer.customerClass].waiting().add(-1, agenda.now());
        }
        if (timesWaits()) {
            Stamps stamps = customer.stamps();
            double waited = stamps.endWait(agenda.now());
            stamps.waitedInQueue += waits.length > 0 ? waited : 0;
            stamps.waitedInNetwork += timesNetworkWaits && customer.underWay ? waited : 0;
        }
    }

    /** Those of a class who have not been released. The model must name classes. */
    int present(int customerClass) {
        return classes[customerClass].length();
    }

    /** A service has ended, and another may follow at once. */
    void finish(Customer customer) {
        if (lastServices.length > 0) {
            lastServices[customer.customerClass] = agenda.now() - customer.stamps().servedSince;
            customer.stamps().servedSince = agenda.now();
        }
    }

    void describe(State state) {
        Arrays.stream(lastResponses).forEach(state::add);
        Arrays.stream(lastServices).forEach(state::add);
    }

    void start(Customer customer) {
        if (lastServices.length > 0) {
            customer.stamps().servedSince = agenda.now();
        }
        if (!displaces) {
            recordWait(customer, true);
        }
    }

    void block(Customer customer, int change) {
        if (classes.length > 0) {
            classes[customer.customerClass].blocked().add(change, agenda.now());
        }
    }

    void depart(Customer customer, boolean served) {
        if (classes.length > 0) {
            classes[customer.customerClass].depart(agenda.now());
            shareServers();
            if (!served) {
                classes[customer.customerClass].abandon();
            }
        }
        if (displaces || !served) {
            recordWait(customer, served);
        }
        if (responses.length + lastResponses.length > 0) {
            double stayed = agenda.now() - customer.stamps().enteredQueue;
            record(responses, customer, stayed, served);
            if (served && lastResponses.length > 0) {
                lastResponses[customer.customerClass] = stayed;
            }
            customer.stamps().enteredQueue = 0;
        }
        if (lastServices.length > 0) {
            customer.stamps().servedSince = 0;
        }
    }

    private void recordWait(Customer customer, boolean served) {
        if (waits.length > 0) {
            record(waits, customer, customer.stamps().waitedInQueue, served);
            customer.stamps().waitedInQueue = 0;
        }
    }

    private void record(TimeMeter[] meters, Customer customer, double time, boolean served) {
        for (TimeMeter timeMeter : meters) {
            timeMeter.record(customer.customerClass, time, served, agenda.now());
        }
    }

    /** Under sharing, a class's customers less the servers' effort that it gets stand in for those who wait. */
    private void shareServers() {
        if (!spec.shares()) {
            return;
        }
        int present = 0;
        double weight = 0;
        for (int customerClass = 0; customerClass < classes.length; customerClass++) {
            present += classes[customerClass].length();
            weight += claim(customerClass);
        }
        double effort = present == 0 ? 0 : Math.min(present, spec.servers()) / weight;
        for (int customerClass = 0; customerClass < classes.length; customerClass++) {
            QueueMeter meter = classes[customerClass];
            meter.waiting().set(meter.length() - effort * claim(customerClass), agenda.now());
        }
    }

    private double claim(int customerClass) {
        int length = classes[customerClass].length();
        return (spec.order() == QueueSpec.Order.SHARED_BY_CLASS ? Math.min(1, length) : length)
                * spec.weights().get(customerClass);
    }
}
