package org.hindsight.simulator.internal.estimate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.interval.Allowance;
import org.hindsight.experiment.internal.interval.Intervals;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.statistics.IntervalRule;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/** The measures of a network, from observations that no longer change. */
public final class CustomerEstimates {
    private static final Formula SHARE_OF_CUSTOMERS =
            new Formula(Formula.Form.RATIO, Quantity.REWARD, Quantity.REWARD, Range.UNIT);
    private static final Formula MEAN_TIME =
            new Formula(Formula.Form.RATIO, Quantity.REWARD, Quantity.REWARD, Range.NOT_NEGATIVE);
    private static final Intervals.Widened UNDEFINED = new Intervals.Widened(Interval.UNDEFINED, Optional.empty());

    private final Variables variables;
    private final Layout layout;
    private final Possibilities may;
    private final Moments moments;
    private final LengthShares lengths;
    private final Means means;
    private final BlindSpot blindSpot;
    private final Intervals intervals;
    private final Map<Measure, Intervals.Widened> known = new HashMap<>();
    private Allowances allowances;

    public CustomerEstimates(
            Variables variables,
            Possibilities may,
            Exposure exposure,
            Moments moments,
            LengthShares lengths,
            double confidence) {
        this.variables = variables;
        this.may = may;
        this.moments = moments;
        this.lengths = lengths;
        layout = variables.layout();
        means = new Means(layout, may, moments);
        IntervalRule rule = new IntervalRule(moments.count(), confidence);
        blindSpot = new BlindSpot(exposure, moments.count(), rule);
        intervals = new Intervals(rule);
    }

    /** The interval from the variance alone. */
    public Interval plain(Measure measure) {
        if (moments.count() == 0 || isNeverDefined(measure)) {
            return Interval.UNDEFINED;
        }
        return percentile(measure)
                .map(percentile -> percentile.of(edge -> intervals.plain(share(measure.place(), edge))))
                .orElseGet(() -> intervals.plain(recipe(measure)));
    }

    /** The whole interval, and what it was widened for. */
    public Intervals.Widened widened(Measure measure) {
        return known.computeIfAbsent(
                measure,
                own -> plain(own).isDefined()
                        ? percentile(own)
                                .map(percentile -> widened(own.place(), percentile))
                                .orElseGet(() -> widened(recipe(own)))
                        : UNDEFINED);
    }

    private Intervals.Widened widened(Recipe recipe) {
        return intervals.widened(recipe, intervals.plain(recipe));
    }

    private Intervals.Widened widened(int position, Percentile percentile) {
        int edge = percentile.edgeOf(some -> intervals.plain(share(position, some)));
        return new Intervals.Widened(
                percentile.of(some -> widened(share(position, some)).interval()),
                widened(share(position, edge)).cause());
    }

    /** Whether no number of observations could give the measure a value. */
    public boolean isNeverDefined(Measure measure) {
        if (!(measure instanceof Measure.BuiltIn builtIn)) {
            MeasureSpec spec = layout.network().measures().get(measure.place());
            if (spec instanceof MeasureSpec.Mean mean && mean.time().queue() == MeasureSpec.Time.NETWORK) {
                return !may.mayFinish(mean.time().customerClass());
            }
            return spec.timed().map(time -> !mayBeTimed(time)).orElse(spec instanceof MeasureSpec.Derived);
        }
        Quantity first = builtIn.customerFormula().first();
        if (first == Quantity.BUSY || first == Quantity.BLOCKED) {
            return layout.network().queues().get(measure.place()).servers() == CustomerNetwork.UNLIMITED;
        }
        return first == Quantity.UNDER_WAY && moments.mean(layout.splits()) != 0
                || recipe(measure).hasNoBottom();
    }

    private boolean mayBeTimed(MeasureSpec.Time time) {
        return time.queue() == MeasureSpec.Time.NETWORK
                ? may.mayEnter(time.customerClass())
                : may.mayVisit(time.queue(), time.customerClass());
    }

    private Optional<Percentile> percentile(Measure measure) {
        return measure instanceof Measure.OfReward of
                        && layout.network().measures().get(of.position()) instanceof MeasureSpec.Percentile asked
                ? Optional.of(new Percentile(layout.grid(of.position()), asked.share()))
                : Optional.empty();
    }

    private Recipe recipe(Measure measure) {
        if (measure instanceof Measure.BuiltIn builtIn) {
            Formula formula = builtIn.customerFormula();
            return new Recipe(
                    formula,
                    observed(formula.first(), builtIn),
                    observed(formula.second(), builtIn),
                    (ofFirst, ofSecond) ->
                            variables.varianceOfSum(moments, variables.pairOf(builtIn), ofFirst, ofSecond),
                    ratio -> allowances().ofRatio(builtIn, ratio));
        }
        int position = measure.place();
        if (layout.network().measures().get(position) instanceof MeasureSpec.TimeAverage average) {
            AverageRanges ranges = new AverageRanges(average.function(), means, lengths);
            Seen seen = means.of(layout.measure(position), ranges.support());
            return Recipe.ofMean(measure.formula(), new Recipe.Observed(seen, () -> allowances()
                    .ofAverage(position, seen, ranges.reach(allowances().oftenSeenShare(), seen.variance() > 0))));
        }
        return layout.network().measures().get(position) instanceof MeasureSpec.Mean mean
                ? meanTime(position, mean.time())
                : share(position, 0);
    }

    /** By Little's law its sum is a part of the customers at that place, so it can miss what they can. */
    private Recipe meanTime(int position, MeasureSpec.Time time) {
        int any = CustomerNetwork.ANY_CLASS;
        Measure.BuiltIn whole = time.queue() == MeasureSpec.Time.NETWORK
                ? new Measure.OfNetwork(any, NetworkMeasure.RESPONSE_TIME)
                : new Measure.OfQueue(
                        time.queue(),
                        time.customerClass(),
                        time.waitingOnly() ? QueueMeasure.WAITING_TIME : QueueMeasure.RESPONSE_TIME);
        Seen all = means.of(layout.total(position), Range.NOT_NEGATIVE);
        return new Recipe(
                MEAN_TIME,
                new Recipe.Observed(
                        means.of(layout.measure(position), Range.NOT_NEGATIVE),
                        observed(whole.customerFormula().first(), whole).allowed()),
                new Recipe.Observed(all, () -> allowances().passages(all)),
                (ofFirst, ofSecond) ->
                        variables.varianceOfSum(moments, variables.pairOf(position, 0), ofFirst, ofSecond),
                ratio -> allowances().ofRatio(whole, ratio));
    }

    private Recipe.Observed observed(Quantity quantity, Measure.BuiltIn at) {
        return new Recipe.Observed(means.of(quantity, at.place(), at.customerClass()), () -> allowances()
                .of(quantity, at.place(), at.customerClass()));
    }

    /** Of the customers that are timed for one of the user's measures, those within an edge of its grid. */
    private Recipe share(int position, int edge) {
        Seen all = means.of(layout.total(position), Range.NOT_NEGATIVE);
        return new Recipe(
                SHARE_OF_CUSTOMERS,
                new Recipe.Observed(
                        means.of(layout.measure(position) + edge, Range.NOT_NEGATIVE), () -> Allowance.NONE),
                new Recipe.Observed(all, () -> allowances().passages(all)),
                (ofFirst, ofSecond) ->
                        variables.varianceOfSum(moments, variables.pairOf(position, edge), ofFirst, ofSecond),
                share -> allowances().ofShare(position, share, all.mean()));
    }

    private Allowances allowances() {
        if (allowances == null) {
            allowances = new Allowances(layout, may, means, blindSpot);
        }
        return allowances;
    }
}
