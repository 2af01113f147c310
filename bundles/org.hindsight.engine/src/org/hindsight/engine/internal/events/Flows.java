package org.hindsight.engine.internal.events;

import java.util.Arrays;
import org.hindsight.engine.event.Tally;

/** Adds up the customers that events move, each weighted by its event's weight. Positions are the network's queues. */
public final class Flows implements Tally {
    private final double[] departures;
    private double served;
    private double lost;
    private double weight = 1;

    public Flows(int queues) {
        departures = new double[queues];
    }

    public void clear() {
        Arrays.fill(departures, 0);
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

    public double departures(int queue) {
        return departures[queue];
    }

    public double served() {
        return served;
    }

    public double lost() {
        return lost;
    }
}
