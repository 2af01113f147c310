package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.clock.Durations;
import org.hindsight.simulator.internal.customer.Activity;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Line;
import org.hindsight.simulator.internal.customer.PriorityLine;
import org.hindsight.simulator.internal.customer.Rivals;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.customer.TimedActivity;
import org.hindsight.simulator.internal.meter.Meters;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/** A queue's servers and its line: who starts, who waits, who gives up and who is displaced. */
final class Servers implements Activity.Outcome {
    private final Station station;
    private final CustomerRecords records;
    private final Activity service;
    private final Line line;
    private final boolean[] givesUp;

    /** Each of these three is null where the queue has no such thing. */
    private final Activity patience;

    private final Failures failures;

    /** Those who are being served and could be displaced. */
    private final Rivals working;

    /** Null unless the service times are drawn on arrival. */
    private final Durations sizes;

    private int idle;
    private int waiting;

    Servers(Shared shared, Station station, CustomerRecords records, Activities activities) {
        this.station = station;
        this.records = records;
        QueueSpec spec = station.spec;

        service = activities.service(this);
        Lines lines = new Lines(shared, spec);
        line = lines.line();
        sizes = activities.sizes();
        givesUp = new boolean[spec.patience().size()];
        for (int customerClass = 0; customerClass < givesUp.length; customerClass++) {
            givesUp[customerClass] = spec.patience().get(customerClass).isPresent();
        }
        patience = activities.patience(this::giveUp);
        failures = spec.breakdowns().isEmpty()
                ? null
                : new Failures(activities, spec, customer -> fail(shared.meters, customer), this::serveAgain);
        working = lines.rivals();
        idle = spec.shares() ? CustomerNetwork.UNLIMITED : spec.servers();
    }

    /** @return whether the customer starts at once */
    boolean take(Customer customer) {
        if (sizes != null) {
            customer.setRemaining(sizes.draw(customer.customerClass));
        }
        if (idle == 0 && working != null && working.isOutrankedBy(customer)) {
            displace();
        }
        if (idle > 0) {
            start(customer);
            if (working != null) {
                working.markNewest(customer);
            }
            return true;
        }
        line.add(customer);
        waiting++;
        if (patience != null && givesUp[customer.customerClass]) {
            customer.impatient = true;
            patience.start(customer.aside());
        }
        if (records != null) {
            records.delay(customer);
            records.joinLine(customer);
        }
        return false;
    }

    private void start(Customer customer) {
        idle--;
        if (records != null) {
            records.start(customer);
        }
        if (failures != null) {
            failures.takeServer(customer);
        }
        work(customer);
    }

    /** Goes on with one who has kept its server, after a repair or a service in vain. */
    void serveAgain(Customer customer) {
        work(customer);
        displaceIfOutranked();
    }

    private void work(Customer customer) {
        service.start(customer);
        if (failures != null) {
            failures.startWork(customer);
        }
        if (working != null) {
            working.add(customer);
        }
    }

    /** A service has ended. */
    @Override
    public void ended(Customer customer) {
        stopWork(customer);
        station.finish(customer);
    }

    private void stopWork(Customer customer) {
        if (failures != null) {
            failures.stopWork(customer);
        }
        if (working != null) {
            working.remove(customer);
        }
    }

    /** A customer who is not being served lets go of its server, which takes the next. */
    void vacate(Customer customer) {
        giveUpServer(customer);
        if (waiting > 0) {
            startNext();
        }
    }

    private void giveUpServer(Customer customer) {
        idle++;
        if (failures != null) {
            failures.leaveServer(customer);
        }
    }

    private void startNext() {
        Customer next = line.takeNext();
        leaveLine(next);
        start(next);
    }

    private void leaveLine(Customer customer) {
        waiting--;
        if (patience != null && customer.impatient) {
            customer.impatient = false;
            patience.stop(customer.aside());
            customer.aside().takeRemaining();
        }
        if (records != null) {
            records.leaveLine(customer);
        }
    }

    private void giveUp(Customer customer) {
        customer.impatient = false;
        line.remove(customer);
        leaveLine(customer);
        station.abandon(customer);
    }

    private void displace() {
        Customer displaced = working.last();
        service.stop(displaced);
        stopWork(displaced);
        giveUpServer(displaced);
        line.putBack(displaced);
        waiting++;
        if (records != null) {
            records.joinLine(displaced);
        }
    }

    private void displaceIfOutranked() {
        if (working != null && ((PriorityLine) line).outranks((PriorityLine) working)) {
            displace();
            startNext();
        }
    }

    private void fail(Meters meters, Customer customer) {
        meters.countFailure(station.number);
        service.stop(customer);
        if (working != null) {
            working.remove(customer);
        }
    }

    /** Takes out the last in line, or else anyone in service. */
    Customer withdraw() {
        if (waiting > 0) {
            Customer last = line.takeLast();
            leaveLine(last);
            return last;
        }
        Customer served = service.anyone();
        service.stop(served);
        stopWork(served);
        giveUpServer(served);
        return served;
    }

    int waiting() {
        return waiting;
    }

    boolean hasPatience() {
        return patience != null;
    }

    void setPaused(boolean paused) {
        service.setPaused(paused);
    }

    void describe(State state) {
        service.describe(state);
        line.describe(state);
        if (patience instanceof TimedActivity) {
            patience.describe(state);
        }
        if (failures != null) {
            failures.describe(state);
        }
        if (working != null) {
            working.describe(state);
        }
    }
}
