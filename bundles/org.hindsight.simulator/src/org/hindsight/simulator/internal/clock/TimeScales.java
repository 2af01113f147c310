package org.hindsight.simulator.internal.clock;

import org.hindsight.experiment.internal.LimitException;

/** The limit that doubles set on how far a network's short and long times may lie apart. */
public final class TimeScales {
    /** At this ratio a clock still holds the shortest mean time to one part in a thousand. */
    private static final double WIDEST_RATIO = 0x1p42;

    private TimeScales() {}

    /** @throws LimitException if a clock that reads so much is too coarse for the shortest mean time */
    public static void require(double clock, double shortestMean) {
        if (clock > WIDEST_RATIO * shortestMean) {
            throw tooFarApart();
        }
    }

    static LimitException tooFarApart() {
        return new LimitException(
                "the model's shortest and longest times lie too far apart for the simulator: one run would last over 4e12 of the shortest",
                "make the quickest step take no time, with fixed(0), or leave out the slowest");
    }
}
