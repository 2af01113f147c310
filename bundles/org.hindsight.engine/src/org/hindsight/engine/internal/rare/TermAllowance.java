package org.hindsight.engine.internal.rare;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.run.Rarity;

/**
 * The allowance for one term of a reward, before its weight. Values beyond those often seen get one unless the term
 * grows gently with the lengths, as a length itself does: then they are the tail of what the variance already shows.
 */
final class TermAllowance {
    /** Within the lengths that were seen, a gentle term spans no more than so many times what was often seen of it. */
    private static final double GENTLE_START = 3;

    /** Beyond them its span grows no faster than a cube. */
    private static final double GENTLE_DOUBLING = 8;

    private final Prospect prospect;
    private final Evidence evidence;
    private final BlindSpot blindSpot;
    private final Term term;
    private final int position;
    private final int reward;
    private final TermShape shape;
    private final Seen seen;

    /** A value counts as often reached if so many observations reached it. */
    private final int often;

    /** @param position among the watched terms */
    TermAllowance(Prospect prospect, Evidence evidence, BlindSpot blindSpot, int reward, int position, Term term) {
        this.prospect = prospect;
        this.evidence = evidence;
        this.blindSpot = blindSpot;
        this.term = term;
        this.position = position;
        this.reward = reward;
        shape = prospect.shape(position, term);
        seen = evidence.sightings().of(prospect.watchlist().termMean(position), shape.range());
        often = (int) Math.max(1, Math.min(Seen.OFTEN, evidence.sightings().observations() / 2));
    }

    /** @param queues the allowances of the term's queues */
    Allowance total(Disturbances disturbances, IntFunction<QueueAllowances> queues) {
        if (shape.range().isPoint()) {
            return Allowance.NONE;
        }
        Allowance sum = towards(1).plus(towards(-1).times(-1));
        Allowance worst = Allowance.NONE;
        for (int queue : term.queues()) {
            Allowance upset = disturbances
                    .at(queue)
                    .map(own -> during(own.share(), own.length() / own.share(), own.cause()))
                    .orElse(Allowance.NONE);
            worst = upset.largest() > worst.largest() ? upset : worst;
            // A slow queue that is seldom used can shift a term that a quick one makes look well seen.
            if (term.queues().length > 1) {
                sum = sum.plus(queues.apply(queue)
                        .unusualShare()
                        .map(own -> during(own.above(), 1, own.cause().orElseThrow()))
                        .orElse(Allowance.NONE));
            }
        }
        return sum.plus(worst);
    }

    /** What the unseen values at one end could add to the term times the sign. */
    private Allowance towards(int sign) {
        Extremes extremes = evidence.sightings().extremes(position, sign);
        double highest = shape.highest(sign);
        double reached = Math.max(-shape.highest(-sign), extremes.reachedBy(often));
        double allowance = 0;
        boolean isRare = false;
        if (reached < highest && !isGentle(sign, reached)) {
            double sightings = extremes.countAbove(reached + (highest - reached) / 2) * Seen.OFTEN / often;
            allowance = shape.ladder(sign).excess(reached, blindSpot.shareOfReadings(sightings));
            isRare = true;
        }
        if (BlindSpot.isRare(seen.sightings()) && (seen.variance() == 0 || seen.isNearLow() == sign > 0)) {
            double share = blindSpot.shareOfReadings(seen.sightings());
            allowance = Math.max(allowance, shape.ladder(sign).excess(usual(sign), share));
            isRare = true;
        }
        return isRare && allowance > 0
                ? Allowance.of(
                        0, allowance, new Rarity(Rarity.Kind.EXTREME_VALUE, reward, extremes.reachedBy(1) < highest))
                : Allowance.NONE;
    }

    private boolean isGentle(int sign, double reached) {
        double bottom = -evidence.sightings().extremes(position, -sign).reachedBy(often);
        double mostSpan = GENTLE_START * (reached - bottom);
        int largest = Arrays.stream(term.queues())
                .map(prospect.table()::capacity)
                .max()
                .orElse(0);
        for (long factor = 1; factor <= 2L * largest; factor *= 2) {
            long scale = factor;
            double top = shape.highestUpTo(sign, queue -> (int) Math.min(
                    Integer.MAX_VALUE,
                    Math.max(scale / 2, scale * evidence.lengths(queue).longest())));
            if (!(mostSpan > 0 && top - bottom <= mostSpan)) {
                return false;
            }
            mostSpan = GENTLE_DOUBLING * (top - bottom);
        }
        return true;
    }

    /** For a share of time in which the term's queues hold up to so many customers more than was ever seen. */
    private Allowance during(double share, double customers, Rarity cause) {
        return Allowance.of(excess(-1, share, customers), excess(1, share, customers), cause);
    }

    private double excess(int sign, double share, double customers) {
        double ceiling = shape.highestUpTo(
                sign, queue -> (int) Math.ceil(evidence.lengths(queue).longest() + customers));
        return shape.ladder(sign).excess(usual(sign), ceiling, share);
    }

    /** The mean of the term times the sign, or the least that it can be if there are no sightings. */
    private double usual(int sign) {
        return evidence.sightings().observations() == 0 ? -shape.highest(-sign) : sign * seen.mean();
    }
}
