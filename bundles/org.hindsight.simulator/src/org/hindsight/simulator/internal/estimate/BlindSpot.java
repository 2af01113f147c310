package org.hindsight.simulator.internal.estimate;

import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/**
 * How much could have escaped a run. If none of n observations met with something, the chance that one does is below about
 * 3.7 / n. The network forgets such a meeting within its memory, which bounds the share of time that it can take up.
 */
record BlindSpot(Exposure exposure, long samples, IntervalRule rule) {
    /** The share of time that something with so many sightings could take up, beyond what was seen. */
    double share(double sightings) {
        double chance = rule.unseenShare();
        return Seen.doubt(sightings) * Math.min(chance, chance / (1 - chance) * exposure.memory() / exposure.length());
    }

    /** How many times something happened in the whole run, from its mean rate. */
    double count(double rate) {
        return rate * samples * exposure.length();
    }

    /** An upper limit for a rate that was counted. */
    double highest(double rate) {
        double count = count(rate);
        return (count + 2 * Math.sqrt(count) + rule.unseenHits()) / count(1);
    }

    /**
     * How often something could happen that the run has not accounted for. What outlasts a lead-in is accounted for only
     * by the observations whose lead-ins met with it.
     */
    double frequency(double rate, double highestRate, double duration) {
        double time = samples * (duration > exposure.leadIn() ? exposure.leadIn() : exposure.length());
        return Seen.doubt(rate * time) * Math.min(highestRate, rule.unseenHits() / time);
    }
}
