package org.hindsight.experiment.internal.split;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.interval.Intervals;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Extended;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.run.Revised;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/** A method's estimates, with those of the rare measures from splitting. */
final class SplitEstimates<B> extends Revised<B> implements Plan.Growing<Extended<B, RareSums>> {
    /** If one observation makes this share of the squares, the variance is not known: a larger one may be yet to come. */
    private static final double HEAVY = 0.25;

    private final List<RareMean> means;
    private final Map<Measure, Integer> positions = new HashMap<>();
    private final RareSums sums;
    private final double confidence;
    private IntervalRule rule;

    SplitEstimates(Plan.Growing<B> base, List<RareMean> means, double confidence) {
        super(base);
        this.means = means;
        this.confidence = confidence;
        sums = new RareSums(means.size());
        means.forEach(mean -> positions.put(mean.measure(), positions.size()));
    }

    @Override
    public void merge(Extended<B, RareSums> later) {
        base.merge(later.base());
        sums.add(later.more());
        rule = null;
    }

    private IntervalRule rule() {
        rule = rule == null ? new IntervalRule(samples(), confidence) : rule;
        return rule;
    }

    @Override
    public boolean isSplit(Measure measure) {
        return positions.containsKey(RareMean.topOf(measure)) && samples() > 0;
    }

    private int position(Measure measure) {
        return positions.get(RareMean.topOf(measure));
    }

    private Seen seen(int position) {
        return new Seen(sums.moments.mean(position), sums.moments.varianceOfMean(position), Range.NOT_NEGATIVE);
    }

    private boolean isHeavy(int position) {
        Seen seen = seen(position);
        double largest = sums.largest[position] / samples();
        return seen.sightings() < Seen.OFTEN
                || largest * largest > HEAVY * (seen.variance() + seen.mean() * seen.mean() / samples());
    }

    @Override
    public Interval plain(Measure measure) {
        return isSplit(measure) && seen(position(measure)).mean() > 0 ? of(measure, 0) : base.plain(measure);
    }

    @Override
    public Interval value(Measure measure) {
        if (!isSplit(measure) || seen(position(measure)).mean() <= 0) {
            return base.value(measure);
        }
        int position = position(measure);
        // Observations are skewed, so the upper end allows for one more like the largest (Fay and Feuer 1997).
        double heavy = (isHeavy(position) ? rule().unseenHits() : 1) * sums.largest[position] / samples();
        return of(measure, heavy + means.get(position).unseen());
    }

    /** The bottom of a share comes from other walks than its top, so their errors add as squares. */
    private Interval of(Measure measure, double allowance) {
        Seen seen = seen(position(measure));
        Interval top = seen.variance() == 0
                ? Interval.exactly(seen.mean())
                : rule().around(seen.mean(), seen.variance(), seen.support());
        boolean isShare = !RareMean.topOf(measure).equals(measure);
        List<Interval> bottoms =
                isShare ? RareMean.bottomOf(measure).stream().map(base::plain).toList() : List.of(Interval.exactly(1));
        double bottom = bottoms.stream().mapToDouble(Interval::estimate).sum();
        double spread = seen.mean()
                * bottoms.stream()
                        .mapToDouble(part -> part.high() - part.estimate())
                        .sum()
                / bottom;
        double most = isShare || measure.formula().first() == Quantity.FULL ? 1 : Double.POSITIVE_INFINITY;
        return bottom > 0
                ? new Interval(
                        Math.min(most, seen.mean() / bottom),
                        Math.min(
                                most,
                                Math.max(0, seen.mean() - StrictMath.hypot(seen.mean() - top.low(), spread)) / bottom),
                        Math.min(
                                most,
                                (seen.mean() + StrictMath.hypot(top.high() - seen.mean(), spread) + allowance)
                                        / bottom))
                : Interval.UNDEFINED;
    }

    @Override
    public double plainError(Measure measure) {
        return isSplit(measure) && plain(measure).estimate() > 0
                ? plain(measure).relativeError()
                : base.plainError(measure);
    }

    @Override
    public Optional<Rarity> rarity(Measure measure) {
        if (!isSplit(measure) || seen(position(measure)).mean() <= 0) {
            return base.rarity(measure);
        }
        int position = position(measure);
        if (isHeavy(position)) {
            return Optional.of(new Rarity(Rarity.Kind.HEAVY_WALK, 0, false));
        }
        return new Intervals.Widened(
                        of(measure, means.get(position).unseen()),
                        Optional.of(new Rarity(Rarity.Kind.UNREACHED_PART, 0, true)))
                .notableCause(plain(measure));
    }
}
