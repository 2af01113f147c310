package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.customer.Customer;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.meter.QueueMeter;
import org.hindsight.simulator.internal.network.QueueSpec;

/** A queue in a run: who is in it, who waits, and what is recorded of them. Its {@link Servers} do the work. */
final class Station extends Place implements Origin {
    final QueueSpec spec;
    final int number;
    final Region[] regions;
    final Waiters.Room room = new Waiters.Room();
    final Servers servers;
    private final Shared shared;
    private final Agenda agenda;
    private final Waiters waiters;
    private final int[] lengths;

    private final boolean isStart;
    private final QueueMeter meter;

    /** Null unless the model names classes or measures the law of a time here. */
    final CustomerRecords records;

    private Alarm[] readers;

    /** Whether it has no region, reader or record of its own, and starts no class. One test then spares four. */
    private boolean isPlain;

    private Exits exits;
    /** With a place more for each blocked customer who takes up none. */
    private int capacity;

    private final boolean overfills;

    /** Those who are blocked, and those of them who stay until they are joined. */
    private int blocked;

    private int kept;

    Station(Shared shared, int number, Region[] regions, boolean isStart, Activities activities) {
        this.shared = shared;
        this.number = number;
        this.regions = regions;
        this.isStart = isStart;
        spec = shared.network.queues().get(number);
        agenda = shared.agenda;
        waiters = shared.waiters;
        lengths = shared.lengths;
        capacity = spec.capacity();
        overfills = spec.overfills();
        meter = shared.meters.newMeter(number);
        records = CustomerRecords.ifNeeded(shared, number);
        servers = new Servers(shared, this, records, activities);
    }

    void connect(Exits ways) {
        exits = ways;
    }

    /** Comes once all who read its length have been made. */
    void findReaders() {
        readers = shared.readersOf(number);
        isPlain = regions.length == 0 && readers.length == 0 && records == null && !isStart && !overfills;
    }

    @Override
    boolean hasRoom(int customerClass) {
        return lengths[number] < capacity && (isPlain || fitsRegions(customerClass));
    }

    private boolean fitsRegions(int customerClass) {
        for (Region region : regions) {
            if (!region.fits(customerClass, 1)) {
                return false;
            }
        }
        return true;
    }

    @Override
    int length() {
        return lengths[number];
    }

    /** Those who wait for room further on. */
    int blocked() {
        return blocked - kept;
    }

    /** Those who wait or are being served. */
    int unfinished() {
        return length() - blocked;
    }

    boolean isFull() {
        return length() >= capacity;
    }

    @Override
    public void freePlaces(int customers) {
        capacity += customers;
        noteFullness();
        waiters.free(room);
    }

    private void noteFullness() {
        if (overfills) {
            meter.setFull(isFull(), agenda.now());
        }
    }

    /** One who has forked takes its place again, and is blocked until it is let go. */
    void keep(Customer customer) {
        occupy(customer.customerClass, 1);
        kept++;
        block(customer);
    }

    void letGo(Customer customer) {
        occupy(customer.customerClass, -1);
        kept--;
        unblock(customer);
        release(customer);
    }

    void describe(State state) {
        servers.describe(state);
        state.add(kept);
        if (records != null) {
            records.describe(state);
        }
    }

    @Override
    public void occupy(int customerClass, int customers) {
        lengths[number] += customers;
        if (!isPlain) {
            for (Region region : regions) {
                region.occupy(customerClass, customers);
            }
        }
    }

    @Override
    void enter(Customer customer) {
        occupy(customer.customerClass, 1);
        meter.admit(agenda.now());
        if (!isPlain) {
            announceArrival(customer);
        }
        if (!servers.take(customer)) {
            meter.delay();
        }
    }

    private void announceArrival(Customer customer) {
        noteFullness();
        if (isStart) {
            shared.ledger.arriveAtStart(customer, number);
        }
        tellReaders();
        if (records != null) {
            records.admit(customer);
        }
    }

    void refuse(int customerClass, int customers) {
        meter.refuse(customers);
        if (records != null) {
            records.refuse(customerClass, customers);
        }
    }

    /** A service has ended. */
    void finish(Customer customer) {
        if (records != null) {
            records.finish(customer);
        }
        occupy(customer.customerClass, -1);
        Route route = exits.draw(customer.customerClass);
        if (route == null) {
            release(customer);
            shared.ledger.leave(customer, true);
        } else {
            route.send(customer, this);
        }
    }

    @Override
    public void release(Customer customer) {
        depart(customer, true);
        servers.vacate(customer);
    }

    /** One who waited has given up, and is out of the line. */
    void abandon(Customer customer) {
        occupy(customer.customerClass, -1);
        meter.abandon();
        depart(customer, false);
        shared.ledger.leave(customer, false);
    }

    /** Takes out one customer for an event. */
    void withdraw() {
        shared.ledger.withdraw(remove());
    }

    private Customer remove() {
        Customer customer = servers.withdraw();
        occupy(customer.customerClass, -1);
        depart(customer, true);
        return customer;
    }

    /** What a {@link Census} keeps of a customer. */
    record Taken(int customerClass, Running service) {}

    /** Takes out the last in line, or else one in service. The run's records mean nothing afterwards, but for its losses. */
    Taken takeOut() {
        Customer customer = remove();
        Taken taken = new Taken(customer.customerClass, new Running(customer.takeRemaining(), customer.drawn));
        customer.underWay = false;
        shared.ledger.discard(customer);
        return taken;
    }

    void putIn(Taken taken) {
        Customer customer = shared.ledger.newCustomer(taken.customerClass());
        Running service = taken.service().hasAge()
                ? taken.service()
                        .redrawn(shared.draws.samplerOf(
                                spec.serviceLaw(taken.customerClass()).orElseThrow()))
                : taken.service();
        customer.setRemaining(service.remaining());
        customer.drawn = service.whole();
        enter(customer);
    }

    private void depart(Customer customer, boolean served) {
        meter.depart(agenda.now());
        waiters.free(room);
        if (!isPlain) {
            announceDeparture(customer, served);
        }
    }

    private void announceDeparture(Customer customer, boolean served) {
        noteFullness();
        if (records != null) {
            records.depart(customer, served);
        }
        tellReaders();
        for (Region region : regions) {
            waiters.free(region.room);
        }
    }

    private void tellReaders() {
        for (Alarm reader : readers) {
            reader.touch();
        }
    }

    @Override
    public void block(Customer customer) {
        countBlocked(customer, 1);
    }

    @Override
    public void unblock(Customer customer) {
        countBlocked(customer, -1);
    }

    private void countBlocked(Customer customer, int change) {
        blocked += change;
        meter.blocked().set(blocked, agenda.now());
        if (records != null) {
            records.block(customer, change);
        }
    }

    @Override
    public void serveAgain(Customer customer) {
        servers.serveAgain(customer);
    }
}
