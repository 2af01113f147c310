package org.hindsight.testing.customers;

/** How lopsided a random model is. */
public enum Slant {
    EVEN(0.7),
    LIGHT(0.1),
    HEAVY(2.5),
    /** A moderate load on queues with more room. */
    RARE_LOSS(0.2),
    /** The second class is one in several hundred. */
    RARE_CLASS(0.7),
    /** One service in several hundred meets a repair as long as dozens of services. */
    RARE_BREAKDOWNS(0.5);

    private final double load;

    Slant(double load) {
        this.load = load;
    }

    /** About the rate of arrivals, where services take about 1. */
    double load() {
        return load;
    }
}
