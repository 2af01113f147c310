package org.hindsight.simulator.internal.meter;

import java.util.Arrays;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/** Records one queue: all its customers, or those of one class. */
public final class QueueMeter {
    /** Each is made when first needed. Most queues need neither, and their other parts then lie closer together. */
    private Level waiting;

    private Level blocked;

    /** Null unless blocked customers can be there beyond the capacity, so that the length does not say when it is full. */
    private Level full;

    private double[] timeAtLength = new double[8];
    private int length;
    private double since;
    private long admitted;
    private long delayed;
    private long refused;
    private long abandoned;
    private long departed;

    QueueMeter(double start) {
        since = start;
    }

    public void admit(double now) {
        passTime(now);
        admitted++;
        if (++length == timeAtLength.length) {
            timeAtLength = Arrays.copyOf(timeAtLength, 2 * length);
        }
    }

    /** One has left, whether served or not. */
    public void depart(double now) {
        passTime(now);
        departed++;
        length--;
    }

    private void passTime(double now) {
        timeAtLength[length] += now - since;
        since = now;
    }

    /** What a run that only counts its customers has found. Nobody in it gives up. */
    public record Totals(double[] timeAtLength, long admitted, long delayed, long refused, long departed) {}

    /** For such a run, in place of telling of each customer. */
    public void set(Totals totals) {
        timeAtLength = totals.timeAtLength().clone();
        admitted = totals.admitted();
        delayed = totals.delayed();
        refused = totals.refused();
        departed = totals.departed();
    }

    public int length() {
        return length;
    }

    public void delay() {
        delayed++;
    }

    public void refuse(int customers) {
        refused += customers;
    }

    public void abandon() {
        abandoned++;
    }

    /** Since the last reading, as is the next. */
    public long refused() {
        return refused;
    }

    public long abandoned() {
        return abandoned;
    }

    /** Kept for a class alone: of all customers together, those beyond the servers wait. */
    public Level waiting() {
        waiting = waiting == null ? new Level() : waiting;
        return waiting;
    }

    public Level blocked() {
        blocked = blocked == null ? new Level() : blocked;
        return blocked;
    }

    public void setFull(boolean isFull, double now) {
        full = full == null ? new Level() : full;
        full.set(isFull ? 1 : 0, now);
    }

    /** @return the integral of the length */
    double read(Observation into, QueueSpec spec, int queue, int customerClass, double now) {
        passTime(now);
        boolean all = customerClass == CustomerNetwork.ANY_CLASS;
        boolean shared = spec.shares();
        double present = 0;
        double beyondServers = 0;
        for (int some = 1; some < timeAtLength.length; some++) {
            present += some * timeAtLength[some];
            beyondServers += Math.max(0, some - spec.servers()) * timeAtLength[some];
        }
        // Under sharing, a class's level holds the customers for whom it lacks a whole server.
        double unserved = all ? beyondServers : waiting().read(now);
        Observation.Place place = into.at(queue, customerClass);
        place.add(Quantity.LENGTH, present);
        place.add(Quantity.BUSY, (present - unserved) / spec.servers());
        place.add(Quantity.WAITING, shared ? 0 : unserved);
        place.add(Quantity.EMPTY, timeAtLength[0]);
        place.add(Quantity.BLOCKED, blocked().read(now) / spec.servers());
        place.add(Quantity.DEPARTURES, admitted);
        place.add(Quantity.DELAYED, delayed);
        place.add(Quantity.REFUSED, refused);
        place.add(Quantity.ARRIVALS, admitted + refused);
        place.add(Quantity.ABANDONED, abandoned);
        place.add(Quantity.COMPLETED, departed - abandoned);
        if (all) {
            double atCapacity = spec.capacity() < timeAtLength.length ? timeAtLength[spec.capacity()] : 0;
            place.add(Quantity.FULL, full == null ? atCapacity : full.read(now));
            into.addLengths(queue, timeAtLength);
        }
        Arrays.fill(timeAtLength, 0);
        admitted = 0;
        delayed = 0;
        refused = 0;
        abandoned = 0;
        departed = 0;
        return present;
    }
}
