package org.hindsight.simulator.internal.method;

import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.simulator.internal.clock.SplitMix;

/** The keys of the random streams under one seed. */
enum Streams {
    OBSERVATION,
    PROBE,
    PILOT_PAIR,
    COMPARED_START,
    SURVEY,
    CONTROL_PILOT,
    WALK,
    PILOT_WALK;

    long key(long seed, long index) {
        return SplitMix.childKey(SplitMix.childKey(RandomStream.mix(seed), ordinal()), index);
    }
}
