package org.hindsight.simulator.internal.meter;

import java.util.Arrays;
import org.hindsight.experiment.internal.measure.Quantity;

/** A weighted sum of what meters recorded. */
public final class Observation {
    private final Layout layout;
    private final double[] values;
    private final LengthShares lengths;
    private double weight;

    /** @param lengths where the time at each length goes, which needs no variance and so is added up at once */
    public Observation(Layout layout, LengthShares lengths) {
        this(layout, lengths, 0);
    }

    /** With so many places after the layout's variables, for controls. */
    public Observation(Layout layout, LengthShares lengths, int more) {
        this.layout = layout;
        this.lengths = lengths;
        values = new double[layout.size() + more];
    }

    public Layout layout() {
        return layout;
    }

    public double[] values() {
        return values;
    }

    public void clear() {
        Arrays.fill(values, 0);
    }

    void weigh(double newWeight) {
        weight = newWeight;
    }

    void add(int variable, double amount) {
        if (weight != 0) {
            values[variable] += weight * amount;
        }
    }

    void addLengths(int queue, double[] timeAtLength) {
        if (weight != 0) {
            lengths.add(queue, timeAtLength, weight);
        }
    }

    Place at(int queue, int customerClass) {
        return new Place(layout.start(queue, customerClass));
    }

    Place ofNetwork(int customerClass) {
        return at(layout.network().queues().size(), customerClass);
    }

    /** The variables of one queue or of the network, for one class or all. */
    final class Place {
        private final int start;

        private Place(int start) {
            this.start = start;
        }

        void add(Quantity quantity, double amount) {
            Observation.this.add(start + Layout.offset(quantity), amount);
        }
    }
}
