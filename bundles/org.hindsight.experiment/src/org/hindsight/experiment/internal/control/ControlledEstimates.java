package org.hindsight.experiment.internal.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Extended;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Revised;
import org.hindsight.experiment.internal.statistics.IntervalRule;
import org.hindsight.experiment.internal.statistics.Moments;

/** The corrected measures. Each keeps the allowance that the uncorrected one has for what was seen seldom or never. */
final class ControlledEstimates<B> extends Revised<B> implements Plan.Growing<Extended<B, Moments>> {

    private final List<Correction> corrections;
    private final Map<Measure, Integer> positions = new HashMap<>();
    private final Moments corrected;
    private final double confidence;
    private IntervalRule rule;

    ControlledEstimates(Plan.Growing<B> base, List<Correction> corrections, Moments corrected, double confidence) {
        super(base);
        this.corrections = corrections;
        this.corrected = corrected;
        this.confidence = confidence;
        corrections.forEach(correction -> positions.put(correction.target().measure(), positions.size()));
    }

    @Override
    public void merge(Extended<B, Moments> later) {
        base.merge(later.base());
        corrected.add(later.more());
        rule = null;
    }

    @Override
    public boolean usesControls() {
        return isWhole() && corrections.stream().anyMatch(correction -> correction.paysAt(samples()));
    }

    /** False after a checkpoint whose observations had no controls. */
    private boolean isWhole() {
        return corrected.count() == samples();
    }

    private boolean corrects(Measure measure) {
        return positions.containsKey(measure)
                && isWhole()
                && corrections.get(positions.get(measure)).paysAt(samples())
                && base.plain(measure).isDefined();
    }

    private Range range(Measure measure) {
        return corrections.get(positions.get(measure)).target().range();
    }

    @Override
    public Interval plain(Measure measure) {
        Interval uncorrected = base.plain(measure);
        if (!corrects(measure)) {
            return uncorrected;
        }
        rule = rule == null ? new IntervalRule(samples(), confidence) : rule;
        int pair = positions.get(measure);
        double bottom = corrected.mean(2 * pair + 1);
        double value = corrected.mean(2 * pair) / bottom;
        double variance = corrected.varianceOfMean(2 * pair)
                - 2 * value * corrected.covarianceOfMeans(pair)
                + value * value * corrected.varianceOfMean(2 * pair + 1);
        double unseen = corrections.get(pair).unseenDeviations() * rule.deviationOf(uncorrected);
        return rule.around(
                value, Math.max(0, variance) / (bottom * bottom) + unseen * unseen / samples(), range(measure));
    }

    @Override
    public double plainError(Measure measure) {
        return corrects(measure) ? plain(measure).relativeError() : base.plainError(measure);
    }

    @Override
    public Interval value(Measure measure) {
        Interval whole = base.value(measure);
        if (!corrects(measure) || whole.low() == whole.high()) {
            return whole;
        }
        Interval uncorrected = base.plain(measure);
        Interval uncut = base.uncut(measure);
        Interval own = plain(measure);
        double low = own.low() - Math.max(0, uncorrected.low() - uncut.low());
        double high = own.high() + Math.max(0, uncut.high() - uncorrected.high());
        // Where the uncorrected interval was cut, its end is proven.
        return new Interval(
                own.estimate(),
                range(measure)
                        .clamp(whole.low() > uncut.low() ? Math.min(own.estimate(), Math.max(low, whole.low())) : low),
                range(measure)
                        .clamp(
                                whole.high() < uncut.high()
                                        ? Math.max(own.estimate(), Math.min(high, whole.high()))
                                        : high));
    }

    @Override
    public double[] distribution(int queue) {
        double[] seen = base.distribution(queue);
        Measure length = new Measure.OfQueue(queue, QueueMeasure.MEAN_LENGTH);
        Measure empty = new Measure.OfQueue(queue, QueueMeasure.EMPTY_PROBABILITY);
        Measure full = new Measure.OfQueue(queue, QueueMeasure.FULL_PROBABILITY);
        if (seen.length < 2 || Stream.of(length, empty, full).noneMatch(this::corrects)) {
            return seen;
        }
        double last = seen[seen.length - 1];
        boolean endsWhenFull = Math.abs(last - base.plain(full).estimate()) <= 1e-6 * last;
        return Distributions.fitted(
                seen,
                plain(empty).estimate(),
                endsWhenFull ? plain(full).estimate() : last,
                plain(length).estimate());
    }
}
