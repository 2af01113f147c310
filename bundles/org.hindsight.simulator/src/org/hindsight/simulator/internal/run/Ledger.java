package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.Family;
import org.hindsight.simulator.internal.customer.Stamps;
import org.hindsight.simulator.internal.meter.ClassMeter;
import org.hindsight.simulator.internal.meter.Meters;
import org.hindsight.simulator.internal.meter.TimeMeter;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** Makes customers, and accounts for them from entering the network to leaving it. */
final class Ledger {
    private final Agenda agenda;
    private final ClassMeter[] classes;
    private final int[] starts;
    private final TimeMeter[] responses;
    private final TimeMeter[] waits;

    /** Those who have left, to be used again: that is quicker than making new ones. */
    private Customer[] spare = new Customer[16];

    private int spares;
    private int made;
    private Station[] stations;

    Ledger(CustomerNetwork network, Agenda agenda, Meters meters) {
        this.agenda = agenda;
        classes = new ClassMeter[network.classes().size()];
        Arrays.setAll(classes, meters::ofClass);
        starts = network.classes().stream().mapToInt(CustomerClass::start).toArray();
        responses = meters.times(MeasureSpec.Time.NETWORK, false);
        waits = meters.times(MeasureSpec.Time.NETWORK, true);
    }

    void connect(Station[] all) {
        stations = all;
    }

    /** How many customers and tasks there are. */
    int population() {
        return made - spares;
    }

    boolean timesWaits() {
        return waits.length > 0;
    }

    Customer newCustomer(int customerClass) {
        Customer customer;
        if (spares > 0) {
            customer = spare[--spares];
        } else {
            customer = new Customer();
            made++;
        }
        customer.customerClass = customerClass;
        customer.enteredAs = customerClass;
        return customer;
    }

    void discard(Customer customer) {
        customer.reset();
        if (spares == spare.length) {
            spare = Arrays.copyOf(spare, 2 * spares);
        }
        spare[spares++] = customer;
    }

    /** Notes that one is let into the network or leaves its start, unless it is under way or a task. */
    void setOut(Customer customer) {
        if (customer.underWay || customer.family != null) {
            return;
        }
        if (starts[customer.enteredAs] < 0) {
            customer.enteredAs = customer.customerClass;
        }
        customer.underWay = true;
        classes[customer.enteredAs].enter(1);
        classes[customer.enteredAs].underWay().add(1, agenda.now());
        if (responses.length > 0) {
            customer.stamps().enteredNetwork = agenda.now();
        }
    }

    /** One comes to a queue at which some closed class starts. */
    void arriveAtStart(Customer customer, int queue) {
        if (customer.underWay && starts[customer.enteredAs] == queue) {
            classes[customer.enteredAs].serve(1);
            close(customer, true);
        }
    }

    /** A customer or a task leaves the network. */
    void leave(Customer customer, boolean served) {
        Family family = customer.family;
        if (family != null) {
            family.end(served);
            endTask(customer);
            return;
        }
        if (served) {
            classes[customer.customerClass].serve(1);
        } else {
            classes[customer.customerClass].lose(1);
        }
        if (customer.underWay) {
            close(customer, served);
        }
        discard(customer);
    }

    /** With the last task of a fork that no join has closed, its customer leaves. */
    void endTask(Customer task) {
        Family family = task.family;
        discard(task);
        Customer stranded = family.takeStranded();
        if (stranded != null) {
            letGo(family, stranded);
            leave(stranded, family.allLeftServed());
        }
    }

    /** A forked customer goes on, and gives up the place that it has kept. */
    void letGo(Family family, Customer customer) {
        if (family.keptIn != Family.NOWHERE) {
            stations[family.keptIn].letGo(customer);
        }
    }

    /** Takes one out for an event, which gives its own account of what became of it. */
    void withdraw(Customer customer) {
        close(customer, false);
        discard(customer);
    }

    private void close(Customer customer, boolean served) {
        customer.underWay = false;
        classes[customer.enteredAs].underWay().add(-1, agenda.now());
        if (responses.length + waits.length > 0) {
            Stamps stamps = customer.stamps();
            record(responses, customer, agenda.now() - stamps.enteredNetwork, served);
            record(waits, customer, stamps.waitedInNetwork, served);
            stamps.enteredNetwork = 0;
            stamps.waitedInNetwork = 0;
        }
    }

    private void record(TimeMeter[] meters, Customer customer, double time, boolean served) {
        for (TimeMeter meter : meters) {
            meter.record(
                    meter.goesByLastClass() ? customer.customerClass : customer.enteredAs, time, served, agenda.now());
        }
    }
}
