package org.hindsight.experiment.internal.interval;

import java.util.Optional;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/**
 * The interval of any measure, by the form of its formula, from some means that no longer change. Each starts as a plain
 * one, from the variance alone. That is widened by the allowance for what was seen seldom or never, and then cut to what
 * is proven.
 */
public final class Intervals {
    /** A bound can be the exact value, and its rounding must not leave that out. */
    private static final double BOUND_ROUNDING = 1e-9;

    private final IntervalRule rule;

    /** @param cause what it was widened for, if anything */
    public record Widened(Interval interval, Optional<Rarity> cause) {
        /** An allowance is worth a word once it widens the interval by this share. */
        private static final double NOTABLE = 0.1;

        /** The cause, if the interval is notably wider than the plain one. */
        public Optional<Rarity> notableCause(Interval plain) {
            return cause.filter(
                    some -> interval.high() - interval.low() > (1 + NOTABLE) * (plain.high() - plain.low()));
        }
    }

    public Intervals(IntervalRule rule) {
        this.rule = rule;
    }

    /** A single point where nothing varied. */
    public Interval plain(Ingredients measure) {
        return around(
                switch (measure.formula().form()) {
                    case MEAN -> measure.first().seen();
                    case RATIO -> ratio(measure, measure.formula().range());
                    case SHARE -> share(measure);
                });
    }

    /** @param plain the measure's, which is defined */
    public Widened uncut(Ingredients measure, Interval plain) {
        return switch (measure.formula().form()) {
            case MEAN -> widenedMean(measure.first());
            case RATIO -> widenedRatio(measure, plain);
            case SHARE -> widenedShare(measure, plain);
        };
    }

    /** The same, cut to what is proven. */
    public Widened widened(Ingredients measure, Interval plain) {
        Widened widened = uncut(measure, plain);
        if (widened.cause().isEmpty()) {
            return widened;
        }
        Range proven = measure.proven();
        Range rounded = new Range(
                proven.low() - BOUND_ROUNDING * Math.abs(proven.low()),
                proven.high() + BOUND_ROUNDING * Math.abs(proven.high()));
        Interval interval = widened.interval();
        return new Widened(
                holding(
                        plain.estimate(),
                        Math.max(interval.low(), rounded.low()),
                        Math.min(interval.high(), rounded.high())),
                widened.cause());
    }

    private static Interval holding(double estimate, double low, double high) {
        return new Interval(estimate, Math.min(estimate, low), Math.max(estimate, high));
    }

    private Interval around(Seen seen) {
        if (!Double.isFinite(seen.mean())) {
            return Interval.UNDEFINED;
        }
        return seen.variance() == 0 || seen.support().isPoint()
                ? Interval.exactly(seen.support().isPoint() ? seen.support().low() : seen.mean())
                : rule.around(seen.mean(), seen.variance(), seen.support());
    }

    private Widened widenedMean(Ingredients.Part mean) {
        Seen seen = mean.seen();
        Allowance allowance = mean.allowance();
        if (seen.variance() == 0
                && allowance.cause().isEmpty()
                && !seen.support().isPoint()) {
            // Its parts were all seen often, and always added up to the same.
            return new Widened(rule.neverVaried(seen.mean(), mean.unseen()), Optional.empty());
        }
        Interval interval = allowance.widen(around(seen));
        return new Widened(
                holding(
                        interval.estimate(),
                        seen.support().clamp(interval.low()),
                        seen.support().clamp(interval.high())),
                allowance.cause());
    }

    private Seen ratio(Ingredients measure, Range support) {
        double bottom = measure.second().seen().mean();
        // A noisy correction can take a mean below 0, and then there is nothing to divide by.
        double ratio = bottom < 0 ? Double.NaN : measure.first().seen().mean() / bottom;
        double variance = measure.varianceOfSum(1, -ratio) / (bottom * bottom);
        return new Seen(Double.isFinite(ratio) ? measure.formula().range().clamp(ratio) : ratio, variance, support);
    }

    private Widened widenedRatio(Ingredients measure, Interval plain) {
        Seen seen = ratio(measure, measure.support());
        if (seen.support().isPoint()) {
            return new Widened(Interval.exactly(seen.support().low()), Optional.empty());
        }
        if (measure.first().seen().support().equals(new Range(0, 0))) {
            return new Widened(plain, Optional.empty());
        }
        Allowance ofTop = measure.first().allowance().plus(measure.ofRatio(seen));
        Allowance ofBottom = measure.second().allowance();
        double bottom = measure.second().seen().mean();
        Interval bottoms = widenedMean(measure.second()).interval();
        double low = (plain.low() * bottom - ofTop.below()) / (bottom + ofBottom.above());
        // An allowance may be an exact bound, so it is divided by the least that the flow can be.
        double high = (plain.high() == 0 ? 0 : plain.high() * bottom / Math.max(0, bottom - ofBottom.below()))
                + (ofTop.above() == 0 ? 0 : ofTop.above() / bottoms.low());
        Optional<Rarity> cause = ofTop.plus(ofBottom.times(seen.mean())).cause();
        if (seen.variance() == 0
                && (cause.isEmpty() || !Double.isFinite(seen.support().high()))) {
            // The two moved in step, and nothing says that they must.
            Interval tops = widenedMean(measure.first()).interval();
            low = Math.min(low, tops.low() / bottoms.high());
            high = Math.max(high, tops.high() == 0 ? 0 : tops.high() / bottoms.low());
        } else if (cause.isEmpty()) {
            return new Widened(plain, cause);
        }
        return new Widened(
                holding(
                        plain.estimate(),
                        seen.support().clamp(low),
                        seen.support().clamp(high)),
                cause);
    }

    private Seen share(Ingredients measure) {
        double total = total(measure);
        double ratio = total < 0 ? Double.NaN : measure.first().seen().mean() / total;
        return new Seen(
                Double.isFinite(ratio) ? Range.UNIT.clamp(ratio) : ratio,
                measure.varianceOfSum(1 - ratio, -ratio) / (total * total),
                Range.UNIT);
    }

    private double total(Ingredients share) {
        return share.first().seen().mean() + share.second().seen().mean();
    }

    /** For a {@link Formula.Form#SHARE}: a part, beside the rest. */
    private Widened widenedShare(Ingredients measure, Interval plain) {
        Allowance ofPart = measure.first().allowance();
        Allowance ofRest = measure.second().allowance();
        double ratio = plain.estimate();
        Optional<Rarity> cause =
                ofPart.times(1 - ratio).plus(ofRest.times(ratio)).cause();
        Interval rest = widenedMean(measure.second()).interval();
        if (share(measure).variance() == 0) {
            Interval part = widenedMean(measure.first()).interval();
            return new Widened(
                    new Interval(
                            ratio, shareOf(part.low(), rest.high(), ratio), shareOf(part.high(), rest.low(), ratio)),
                    cause);
        }
        if (cause.isEmpty()) {
            return new Widened(plain, cause);
        }
        double total = total(measure);
        double low = shareOf(plain.low() * total - ofPart.below(), (1 - plain.low()) * total + ofRest.above(), 0);
        double high = shareOf(plain.high() * total, (1 - plain.high()) * total - ofRest.below(), 1);
        // An allowance may be an exact bound, so it is set against the least that the rest can be.
        high += ofPart.above() == 0 ? 0 : ofPart.above() / (ofPart.above() + rest.low());
        return new Widened(new Interval(ratio, low, Math.min(1, high)), cause);
    }

    private static double shareOf(double part, double rest, double ifNeither) {
        double whole = Math.max(0, part) + Math.max(0, rest);
        return whole == 0 ? ifNeither : Math.max(0, part) / whole;
    }
}
