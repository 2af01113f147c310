package org.hindsight.engine.internal.events;

import java.util.Arrays;

/** Adds up the customers that events move, each weighted by its event's weight. Positions are the network's queues. */
public final class FlowTally implements NetworkTally {
    private final double[] departures;
    private final double[] abandoned;
    private final double[] refused;
    private final double[] delayed;
    private double refusedOnEntry;
    private double lostInside;
    private double served;
    private double lost;
    private double weight = 1;

    public FlowTally(int queues) {
        departures = new double[queues];
        abandoned = new double[queues];
        refused = new double[queues];
        delayed = new double[queues];
    }

    public void clear() {
        Arrays.fill(departures, 0);
        Arrays.fill(abandoned, 0);
        Arrays.fill(refused, 0);
        Arrays.fill(delayed, 0);
        refusedOnEntry = 0;
        lostInside = 0;
        served = 0;
        lost = 0;
    }

    /** Sets what each customer reported from now on counts for. */
    public void weigh(double perCustomer) {
        weight = perCustomer;
    }

    @Override
    public void departed(int queue, int customers) {
        departures[queue] += weight * customers;
    }

    @Override
    public void served(int customers) {
        served += weight * customers;
    }

    @Override
    public void lost(int customers) {
        lost += weight * customers;
    }

    @Override
    public void refused(int queue, long customers) {
        refused[queue] += weight * customers;
    }

    @Override
    public void refusedOnEntry(long customers) {
        refusedOnEntry += weight * customers;
    }

    @Override
    public void delayed(int queue, int customers) {
        delayed[queue] += weight * customers;
    }

    @Override
    public void lostInside(long customers) {
        lostInside += weight * customers;
    }

    @Override
    public void abandoned(int queue) {
        abandoned[queue] += weight;
    }

    public double lostInside() {
        return lostInside;
    }

    public double refused(int queue) {
        return refused[queue];
    }

    public double refusedOnEntry() {
        return refusedOnEntry;
    }

    public double delayed(int queue) {
        return delayed[queue];
    }

    /** Those who left the queue, whether they gave up or not. */
    public double departures(int queue) {
        return departures[queue] + abandoned[queue];
    }

    /** Those who left it without having given up. */
    public double completed(int queue) {
        return departures[queue];
    }

    public double served() {
        return served;
    }

    public double lost() {
        return lost;
    }
}
