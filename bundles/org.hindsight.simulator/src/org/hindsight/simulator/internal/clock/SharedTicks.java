package org.hindsight.simulator.internal.clock;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A Poisson process of points in the plane of time and height, which is a function of its key. A clock of rate r takes the
 * points below the height r, so two runs share all ticks up to the lower of their rates, however those change.
 *
 * <p>Heights are cut into bands that double, and each band's time into cells with streams of their own. So a band costs
 * nothing while the rate lies below it, and can be taken up at any time.
 */
final class SharedTicks {
    private static final double TICKS_PER_CELL = 4;

    /** Beyond so many cells a double cannot tell the ticks apart. */
    private static final double MOST_CELLS = 0x1p48;

    private final long key;
    private final double lowestRate;
    private final List<Band> bands = new ArrayList<>();
    private Band earliest;

    /** @param lowestRate the height of the first band. Any value gives the right law, and a usual rate wastes least */
    SharedTicks(long key, double lowestRate) {
        this.key = key;
        this.lowestRate = lowestRate;
    }

    /** The time of the first point after now in the bands that reach below the rate. It may lie above the rate. */
    double next(double now, double rate) {
        earliest = null;
        double bottom = 0;
        for (int number = 0; bottom < rate; number++) {
            if (number == bands.size()) {
                bands.add(new Band(SplitMix.childKey(key, number), bottom, Math.max(bottom, lowestRate)));
            }
            Band band = bands.get(number);
            if (band.time <= now) {
                band.pass(now);
            }
            if (earliest == null || band.time < earliest.time) {
                earliest = band;
            }
            bottom += band.rate;
        }
        return earliest.time;
    }

    /** The height of that point. */
    double height() {
        return earliest.height;
    }

    private static final class Band {
        private final long key;
        private final double bottom;
        private final double rate;
        private final double cellLength;
        private final SplitMix random = new SplitMix(0);
        private final ContinuousSampler gaps = ZigguratSampler.Exponential.of(random);
        private long cell = -1;
        private double time = -1;
        private double height;

        Band(long key, double bottom, double rate) {
            this.key = key;
            this.bottom = bottom;
            this.rate = rate;
            cellLength = TICKS_PER_CELL / rate;
        }

        void pass(double now) {
            if (now / cellLength > MOST_CELLS) {
                throw TimeScales.tooFarApart();
            }
            long present = (long) (now / cellLength);
            if (present > cell) {
                enter(present);
            }
            while (true) {
                time += gaps.sample() / rate;
                height = bottom + rate * random.nextDouble();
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
            random.seek(SplitMix.childKey(key, next));
        }
    }
}
