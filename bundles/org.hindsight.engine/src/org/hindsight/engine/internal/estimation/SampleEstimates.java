package org.hindsight.engine.internal.estimation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.hindsight.engine.internal.rare.Allowances;
import org.hindsight.engine.internal.rare.Prospect;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.interval.Ingredients;
import org.hindsight.experiment.internal.interval.Intervals;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/** The steady-state measures as estimated from the exact samples merged so far. */
final class SampleEstimates implements Plan.Growing<Observations> {
    private final Means means;
    private final Prospect prospect;
    private final double confidence;
    private final Predicate<Measure> measured;
    private final BiFunction<SampleEstimates, Monitor, Map<Measure, Double>> gains;
    private final Map<Measure, Intervals.Widened> known = new HashMap<>();
    private IntervalRule rule;
    private Allowances allowances;

    /** @param measured false for a measure of which the observations say nothing */
    SampleEstimates(
            Means means,
            Prospect prospect,
            double confidence,
            Predicate<Measure> measured,
            BiFunction<SampleEstimates, Monitor, Map<Measure, Double>> gains) {
        this.means = means;
        this.prospect = prospect;
        this.confidence = confidence;
        this.measured = measured;
        this.gains = gains;
    }

    @Override
    public void merge(Observations batch) {
        means.merge(batch);
        rule = null;
        allowances = null;
        known.clear();
    }

    /** The estimates from one antithetic copy of each observation. They serve for {@link #variance} alone. */
    SampleEstimates ofSingleCopies() {
        return new SampleEstimates(means.ofSingleCopies(), prospect, confidence, measured, gains);
    }

    /** The estimate's variance, up to a factor that is the same for all estimates from as many samples. */
    double variance(Measure measure) {
        Interval value = plain(measure);
        return value.low() < value.estimate() && value.estimate() < value.high()
                ? Math.pow(value.high() - value.low(), 2)
                : Double.NaN;
    }

    long eventsDrawn() {
        return means.eventsDrawn();
    }

    @Override
    public long samples() {
        return means.samples();
    }

    @Override
    public boolean lacksNewerMeasures() {
        return !means.hasAdded();
    }

    @Override
    public Map<Measure, Double> gains(Monitor monitor) {
        return gains.apply(this, monitor);
    }

    @Override
    public Interval plain(Measure measure) {
        if (means.isShareOfUnlimitedServers(measure)) {
            return Interval.UNDEFINED;
        }
        if (means.needsCustomers(measure)) {
            // A share of nobody is undefined, and events can keep everybody out in ways that the ranges do not show.
            boolean isOfNobody = measure.formula().form() == Formula.Form.RATIO
                    && means.of(measure.second()).mean() == 0;
            return isOfNobody ? Interval.UNDEFINED : Interval.exactly(0);
        }
        return samples() > 0 && isObserved(measure)
                ? new Intervals(rule()).plain(ingredients(measure))
                : Interval.UNDEFINED;
    }

    /** Whether it is a ratio over a flow that the network does not have. */
    private boolean hasNoBottom(Measure measure) {
        return measure.formula().form() == Formula.Form.RATIO
                && means.of(measure.second()).support().isPoint();
    }

    private boolean isObserved(Measure measure) {
        return measured.test(measure) && (measure.isOriginal() || means.hasAdded());
    }

    @Override
    public Interval value(Measure measure) {
        Interval value = widened(measure).interval();
        // Those who did not give up may be a count less a rate.
        return means.first(measure).quantity() == Quantity.COMPLETED
                ? new Interval(Math.max(0, value.estimate()), Math.max(0, value.low()), Math.max(0, value.high()))
                : value;
    }

    @Override
    public Interval uncut(Measure measure) {
        return widened(measure).cause().isEmpty()
                ? value(measure)
                : new Intervals(rule())
                        .uncut(ingredients(measure), plain(measure))
                        .interval();
    }

    @Override
    public Optional<Rarity> rarity(Measure measure) {
        return widened(measure).notableCause(plain(measure));
    }

    @Override
    public double plainError(Measure measure) {
        Interval value = plain(measure);
        if (value.isDefined()) {
            return value.relativeError();
        }
        // A ratio becomes defined with its first customer, if the network lets one come.
        Formula.Form form = measure.formula().form();
        boolean neverDefined = form == Formula.Form.MEAN
                || !isObserved(measure)
                || hasNoBottom(measure)
                || form == Formula.Form.SHARE
                        && means.of(measure.second()).support().isPoint()
                        && means.of(measure.first()).support().isPoint();
        return neverDefined ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] distribution(int queue) {
        boolean isKnown = samples() > 0 && measured.test(new Measure.OfQueue(queue, QueueMeasure.MEAN_LENGTH));
        return isKnown ? means.distribution(queue) : new double[0];
    }

    private Intervals.Widened widened(Measure measure) {
        return known.computeIfAbsent(measure, own -> {
            Interval plain = plain(own);
            return plain.isDefined() && !means.needsCustomers(own)
                    ? new Intervals(rule()).widened(ingredients(own), plain)
                    : new Intervals.Widened(plain, Optional.empty());
        });
    }

    private Ingredients ingredients(Measure measure) {
        return new SampleIngredients(measure, means, prospect, this::allowances);
    }

    private IntervalRule rule() {
        if (rule == null) {
            rule = new IntervalRule(means.samples(), confidence);
        }
        return rule;
    }

    private Allowances allowances() {
        if (allowances == null) {
            allowances = prospect.after(means, rule());
        }
        return allowances;
    }
}
