package org.hindsight.analysis.internal.bounds;

import org.hindsight.engine.network.Station;

/** One queue on its own, with Poisson arrivals, as the bounds on lengths compare a queue of a network with it. */
final class BirthDeath {
    /** Smaller positive probabilities are rounded up to this, so that underflow never gives a false 0. */
    private static final double LEAST = 1e-300;

    private final int capacity;
    private final int saturation;
    private final double arrivals;
    private final double departures;
    private final boolean isUnlimited;

    /** For each length up to the saturation, the weight of all shorter ones over its own. */
    private final double[] below;

    /** For each length up to the saturation, the weight of itself and all longer ones over its own. */
    private final double[] above;

    private BirthDeath(Station station, double arrivals, double departures, boolean isUnlimited) {
        this.arrivals = arrivals;
        this.departures = departures;
        this.isUnlimited = isUnlimited;
        capacity = station.capacity();
        saturation = arrivals == 0 || departures == 0 ? 0 : station.saturationLength();
        below = new double[saturation + 1];
        above = new double[saturation + 1];
        double peakRatio = departures / arrivals;
        for (int length = 1; length <= saturation; length++) {
            below[length] = peakRatio * (station.rateAt(length) / station.peakRate()) * (1 + below[length - 1]);
        }
        above[saturation] = saturatedAbove(saturation);
        for (int length = saturation - 1; length >= 0; length--) {
            above[length] = 1 + above[length + 1] / (peakRatio * (station.rateAt(length + 1) / station.peakRate()));
        }
    }

    /** @param departures the rate down from the capacity; at lower lengths it shrinks as the station's rate does */
    static BirthDeath withCapacity(Station station, double arrivals, double departures) {
        return new BirthDeath(station, arrivals, departures, false);
    }

    /** The same with a buffer that has no end. The arrivals must be fewer than the departures. */
    static BirthDeath unlimited(Station station, double arrivals, double departures) {
        return new BirthDeath(station, arrivals, departures, true);
    }

    /** The probability of the station's capacity or more. */
    double full() {
        return atLeast(capacity);
    }

    /** The rate of arrivals that find it full. */
    double lossRate() {
        return arrivals == 0 ? 0 : Math.max(LEAST, arrivals * full());
    }

    /** The probability of this length or more, which is at most the capacity. */
    double atLeast(int length) {
        if (length == 0 || departures == 0) {
            return 1;
        }
        if (arrivals == 0) {
            return 0;
        }
        double odds =
                length <= saturation ? below[length] / above[length] : saturatedBelow(length) / saturatedAbove(length);
        return Double.isNaN(odds) ? 1 : Math.max(LEAST, 1 / (1 + odds));
    }

    private double saturatedBelow(int length) {
        double ratio = departures / arrivals;
        int steps = length - saturation;
        return ratio * PassageTimes.geometricSum(ratio, steps) + Math.pow(ratio, steps) * below[saturation];
    }

    private double saturatedAbove(int length) {
        double load = arrivals / departures;
        return isUnlimited ? 1 / (1 - load) : PassageTimes.geometricSum(load, capacity - length + 1);
    }
}
