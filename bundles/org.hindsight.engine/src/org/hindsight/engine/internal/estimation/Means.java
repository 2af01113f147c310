package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.rare.Evidence;
import org.hindsight.engine.internal.rare.Sightings;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.statistics.Histogram;
import org.hindsight.experiment.internal.statistics.Moments;

/** The means and variances of the observations so far, by the quantity that each stands for. */
final class Means implements Evidence {
    /** A ratio's variance is a difference of nearly equal terms, so this share of them is rounding. */
    private static final double CANCELLATION = 1e-12;

    private final EventTable table;
    private final Layout layout;
    private final VariableRanges ranges;
    private final Observations observations;

    /** Each is made when first asked for after a merge. */
    private Histogram[] lengths;

    Means(EventTable table, Layout layout, VariableRanges ranges, Observations observations) {
        this.table = table;
        this.layout = layout;
        this.ranges = ranges;
        this.observations = observations;
    }

    void merge(Observations batch) {
        observations.add(batch);
        lengths = null;
    }

    /** Those of one antithetic copy of each observation, without its lengths and sightings. */
    Means ofSingleCopies() {
        return new Means(table, layout, ranges, observations.ofSingleCopies());
    }

    @Override
    public long samples() {
        return observations.moments().count();
    }

    long eventsDrawn() {
        return observations.eventsDrawn();
    }

    /** False after a checkpoint whose observations lack the added variables. */
    boolean hasAdded() {
        return observations.added().count() == samples();
    }

    @Override
    public Seen of(Mean mean) {
        boolean isOriginal = Variables.has(mean.quantity());
        Moments moments = isOriginal ? observations.moments() : observations.added();
        int variable = isOriginal ? layout.original().of(mean) : layout.added().variable(mean);
        Range support = ranges.support(mean);
        // Skipping's times carry rounding, which must not pass for a flow where none can be.
        return support.isPoint() && support.low() == 0
                ? new Seen(0, 0, support)
                : new Seen(moments.mean(variable), moments.varianceOfMean(variable), support);
    }

    /** What a measure's formula starts with. Where customers give up, a throughput is of the others. */
    Mean first(Measure measure) {
        return isOfImpatientQueue(table, measure)
                ? measure.customerFormula().first().at(measure.place())
                : measure.first();
    }

    boolean isShareOfUnlimitedServers(Measure measure) {
        Quantity first = measure.formula().first();
        return (first == Quantity.BUSY || first == Quantity.BLOCKED)
                && table.model().hasUnlimitedServers(measure.place());
    }

    boolean needsCustomers(Measure measure) {
        return needsCustomers(table, measure);
    }

    /** Whether it counts what never happens here: being held at a server, or giving up at a queue of patient customers. */
    static boolean needsCustomers(EventTable table, Measure measure) {
        return measure instanceof Measure.BuiltIn builtIn
                && builtIn.kind().needsCustomers()
                && !(builtIn.kind() == QueueMeasure.ABANDON_PROBABILITY && isOfImpatientQueue(table, measure));
    }

    static boolean isOfImpatientQueue(EventTable table, Measure measure) {
        return measure instanceof Measure.OfQueue of && table.abandonRate(of.queue()) > 0;
    }

    /** Where observations unlike those seen could lie. */
    Range unseen(Mean mean) {
        return ranges.unseen(mean);
    }

    /** The variance of a weighted sum of a ratio's two means (the delta method), or 0 if they only moved in step. */
    double varianceOfPair(Measure ratio, double first, double second) {
        boolean isOriginal = ratio.isOriginal();
        Moments moments = isOriginal ? observations.moments() : observations.added();
        int top = isOriginal
                ? layout.original().of(ratio.first())
                : layout.added().variable(ratio.first());
        int bottom = isOriginal
                ? layout.original().of(ratio.second())
                : layout.added().variable(ratio.second());
        double covariance =
                moments.covarianceOfMeans(isOriginal ? top / 2 : layout.added().pair(ratio));
        double apart = first * first * moments.varianceOfMean(top) + second * second * moments.varianceOfMean(bottom);
        double variance = apart + 2 * first * second * covariance;
        return variance > CANCELLATION * apart
                ? new Seen(first * moments.mean(top), variance, Range.NOT_NEGATIVE).variance()
                : 0;
    }

    @Override
    public Histogram lengths(int queue) {
        if (lengths == null) {
            lengths = new Histogram[table.queues()];
        }
        if (lengths[queue] == null) {
            lengths[queue] = observations.weights().seen(queue);
        }
        return lengths[queue];
    }

    @Override
    public Sightings sightings() {
        return observations.sightings();
    }

    /** That of an unlimited queue ends at the longest length seen. */
    double[] distribution(int queue) {
        return observations
                .weights()
                .distribution(
                        queue, table.model().isUnlimited(queue) ? lengths(queue).longest() : table.capacity(queue));
    }
}
