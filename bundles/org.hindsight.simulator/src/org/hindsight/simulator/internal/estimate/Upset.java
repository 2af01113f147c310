package org.hindsight.simulator.internal.estimate;

import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.run.Rarity;

/**
 * What some long and rare happenings could do to a queue. Each part is a sum over them.
 *
 * @param share of the time that they take up
 * @param backlog that share, times how long arrivals pile up
 * @param crowd that share, times the customers that they bring
 * @param flow the rate at which they bring or lose customers
 */
record Upset(Allowance share, Allowance backlog, Allowance crowd, Allowance flow) {
    static final Upset NONE = new Upset(Allowance.NONE, Allowance.NONE, Allowance.NONE, Allowance.NONE);

    /** @param pilesFor how long arrivals pile up behind each */
    static Upset of(double frequency, double duration, double pilesFor, double customers, Rarity cause) {
        double share = Math.min(1, frequency * duration);
        Allowance unit = Allowance.of(0, 1, cause);
        return new Upset(
                unit.times(share),
                unit.times(share * pilesFor),
                unit.times(share * customers),
                unit.times(frequency * customers));
    }

    Upset plus(Upset other) {
        return new Upset(
                share.plus(other.share), backlog.plus(other.backlog), crowd.plus(other.crowd), flow.plus(other.flow));
    }

    /** For a mean that they could take to 0, or up to a height. */
    Allowance between(double mean, double height) {
        return share.times(-mean).plus(share.times(height));
    }
}
