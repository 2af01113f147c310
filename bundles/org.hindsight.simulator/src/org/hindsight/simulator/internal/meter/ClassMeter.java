package org.hindsight.simulator.internal.meter;

import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** Records one class in the network as a whole. */
public final class ClassMeter {
    private final Level underWay = new Level();
    private final Level outside = new Level();
    private long entered;
    private long served;
    private long lost;

    /** Those who entered with this class and have not left, or for a closed class are away from its start. */
    public Level underWay() {
        return underWay;
    }

    /** Those who wait outside a region. */
    public Level outside() {
        return outside;
    }

    public void enter(long customers) {
        entered += customers;
    }

    public void serve(long customers) {
        served += customers;
    }

    public void lose(long customers) {
        lost += customers;
    }

    /** @param inTotal whether its flows count in the figures of all classes together */
    void read(Observation into, int customerClass, boolean inTotal, double now) {
        double waitingOutside = outside.read(now);
        double present = underWay.read(now);
        into.ofNetwork(CustomerNetwork.ANY_CLASS).add(Quantity.CUSTOMERS, waitingOutside);
        if (inTotal) {
            addFlows(into.ofNetwork(CustomerNetwork.ANY_CLASS), present);
        }
        if (into.layout().hasClasses()) {
            into.ofNetwork(customerClass).add(Quantity.CUSTOMERS, waitingOutside);
            addFlows(into.ofNetwork(customerClass), present);
        }
        entered = 0;
        served = 0;
        lost = 0;
    }

    private void addFlows(Observation.Place place, double present) {
        place.add(Quantity.UNDER_WAY, present);
        place.add(Quantity.ENTERED, entered);
        place.add(Quantity.SERVED, served);
        place.add(Quantity.LOST, lost);
    }
}
