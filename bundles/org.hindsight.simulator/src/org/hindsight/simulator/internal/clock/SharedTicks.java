package org.hindsight.simulator.internal.clock;

import org.hindsight.experiment.internal.random.RandomStream;

/**
 * A Poisson process of points in the plane of time and height, which is a function of its key. A clock of rate r takes the
 * points below the height r, so two runs share all ticks up to the lower of their rates, however those change.
 *
 * <p>Heights are cut into bands that double, and each band's time into cells with streams of their own. So a band costs
 * nothing while the rate lies below it, and can be taken up at any time. This is one band, and leads to those above it.
 */
final class SharedTicks {
    /** A clock that often stops must draw its way through half a cell each time that it starts. */
    private static final double TICKS_PER_CELL = 2;

    private static final double TICKS_PER_STEADY_CELL = 32;

    /** Beyond so many cells a double cannot tell the ticks apart. */
    private static final double MOST_CELLS = 0x1p48;

    private static final long KEY_OF_NEXT_BAND = -1;

    private final long key;
    private final double bottom;
    private final double rate;
    private final double cellLength;
    private long cell = -1;
    private long position;
    private double time = -1;
    private SharedTicks above;

    /** @param lowestRate the height of the first band. Any value gives the right law, and a usual rate wastes least */
    SharedTicks(long key, double lowestRate) {
        this(key, 0, lowestRate, TICKS_PER_CELL);
    }

    /** For a clock that has one rate and seldom stops. */
    static SharedTicks steady(long key, double rate) {
        return new SharedTicks(key, 0, rate, TICKS_PER_STEADY_CELL);
    }

    private SharedTicks(long key, double bottom, double rate, double ticksPerCell) {
        this.key = key;
        this.bottom = bottom;
        this.rate = rate;
        cellLength = ticksPerCell / rate;
    }

    /** Of the bands that reach below the rate, that with the first point after now. The point may lie above the rate. */
    SharedTicks earliest(double now, double clockRate, Draws draws) {
        SharedTicks earliest = this;
        for (SharedTicks band = this; ; band = band.above()) {
            if (band.time <= now) {
                band.pass(now, draws);
            }
            earliest = band.time < earliest.time ? band : earliest;
            if (band.bottom + band.rate >= clockRate) {
                return earliest;
            }
        }
    }

    private SharedTicks above() {
        if (above == null) {
            above = new SharedTicks(
                    SplitMix.childKey(key, KEY_OF_NEXT_BAND), bottom + rate, bottom + rate, TICKS_PER_CELL);
        }
        return above;
    }

    /** When this band's next point is. */
    double time() {
        return time;
    }

    /** How high that point is. */
    double height() {
        return bottom + rate * RandomStream.uniform(heightBits());
    }

    /** The number that follows its time's in the cell's stream. */
    long heightBits() {
        return RandomStream.mix(position);
    }

    private void pass(double now, Draws draws) {
        SplitMix random = draws.random();
        if (now >= (cell + 1) * cellLength) {
            if (now / cellLength > MOST_CELLS) {
                throw TimeScales.tooFarApart();
            }
            enter(Math.max(cell + 1, (long) (now / cellLength)));
        }
        while (true) {
            random.seek(position);
            time += draws.exponential() / rate;
            position = random.skip();
            if (time >= (cell + 1) * cellLength) {
                enter(cell + 1);
            } else if (time > now) {
                return;
            }
        }
    }

    private void enter(long next) {
        cell = next;
        time = next * cellLength;
        position = SplitMix.childKey(key, next);
    }
}
