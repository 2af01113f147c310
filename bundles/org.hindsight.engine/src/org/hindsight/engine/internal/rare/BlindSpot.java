package org.hindsight.engine.internal.rare;

import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/**
 * How much could have escaped a run. If none of n observations met with something, the chance p that one does is below
 * about 3.7 / n, at 95% confidence. A trajectory that meets with it has forgotten so a coupling time later, so the
 * share of time that it takes up is below p times the share of a trajectory that a coupling time is.
 *
 * <p>Something that was seen a few times gets the same room, for one more sighting of the largest possible weight (Fay
 * and Feuer 1997). That room shrinks to nothing as the sightings become enough for their own variance to be trusted.
 */
final class BlindSpot {
    /** The pilot's mean may be low by chance. */
    private static final double PILOT_MARGIN = 2;

    private final Exposure exposure;
    private final double totalRate;
    private final long samples;
    private final double chance;
    private final double missedHits;

    BlindSpot(Exposure exposure, double totalRate, long samples, IntervalRule rule) {
        this.exposure = exposure;
        this.totalRate = totalRate;
        this.samples = samples;
        chance = rule.unseenShare();
        missedHits = rule.unseenHits();
    }

    static boolean isRare(double sightings) {
        return sightings < Seen.OFTEN;
    }

    /** The share of time that something with so many sightings could take up, beyond what was seen. */
    double share(double sightings) {
        return Seen.doubt(sightings) * shareLasting(memory());
    }

    /** The same for rewards, whose reading stands for a whole stride. */
    double shareOfReadings(double sightings) {
        return Seen.doubt(sightings) * shareLasting(memory() + exposure.rewardStride());
    }

    private double shareLasting(double steps) {
        return exposure.isOfStates()
                ? chance
                : Math.min(chance, chance / (1 - chance) * Math.max(1, steps) / exposure.steps());
    }

    /** How many times a unit of time it could happen, beyond what was seen. Single states cannot tell. */
    double frequency(double sightings) {
        return exposure.isOfStates() ? Double.POSITIVE_INFINITY : countedFrequency(sightings);
    }

    /** The same, as what each customer of a sighting adds to a flow that is counted. In single states none is. */
    double countedFrequency(double sightings) {
        return exposure.isOfStates() ? 0 : Seen.doubt(sightings) * missedHits * totalRate / samples / exposure.steps();
    }

    /** The mean number of sightings at which all could still be missed. */
    double missedHits() {
        return missedHits;
    }

    /** How long, in events, a sighting can make a difference. */
    double memory() {
        return PILOT_MARGIN * exposure.couplingTime();
    }

    /** The same in the model's unit of time. */
    double memoryTime() {
        return memory() / totalRate;
    }
}
