package org.hindsight.simulator.internal.meter;

/** A number that changes in steps, and its integral over time. */
public final class Level {
    private double value;
    private double since;
    private double area;

    public void add(double change, double now) {
        set(value + change, now);
    }

    public void set(double newValue, double now) {
        if (now > since) {
            area += value * (now - since);
            since = now;
        }
        value = newValue;
    }

    /** For a run that works out the integral itself. */
    public void addArea(double more) {
        area += more;
    }

    /** The integral since it was last read. */
    double read(double now) {
        set(value, now);
        double total = area;
        area = 0;
        return total;
    }
}
