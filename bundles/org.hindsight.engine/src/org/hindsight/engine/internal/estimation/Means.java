package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.rare.Evidence;
import org.hindsight.engine.internal.rare.Seen;
import org.hindsight.engine.internal.rare.Sightings;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.statistics.Histogram;
import org.hindsight.experiment.internal.statistics.Moments;

/** The means and variances of the observations so far, by the measure that each stands for. */
final class Means implements Evidence {
    /** A ratio's variance is a difference of nearly equal terms, so this share of them is rounding. */
    private static final double CANCELLATION = 1e-12;

    private final EventTable table;
    private final Variables variables;
    private final VariableRanges ranges;
    private final Observations observations;
    private final Moments moments;

    /** Each is made when first asked for after a merge. */
    private Histogram[] lengths;

    Means(EventTable table, Variables variables, VariableRanges ranges, Observations observations) {
        this.table = table;
        this.variables = variables;
        this.ranges = ranges;
        this.observations = observations;
        moments = observations.moments();
    }

    void merge(Observations batch) {
        observations.add(batch);
        lengths = null;
    }

    /** @param empty takes on one antithetic copy of each observation, without its lengths and sightings */
    Means ofSingleCopies(Observations empty) {
        empty.moments().add(observations.singles());
        return new Means(table, variables, ranges, empty);
    }

    @Override
    public long samples() {
        return moments.count();
    }

    long eventsDrawn() {
        return observations.eventsDrawn();
    }

    @Override
    public Seen of(Measure measure) {
        int variable = variables.of(measure);
        return new Seen(moments.mean(variable), moments.varianceOfMean(variable), ranges.support(variable));
    }

    /** Where observations unlike those seen could lie. */
    Range unseen(Measure measure) {
        return ranges.unseen(variables.of(measure));
    }

    /**
     * The variance of a weighted sum of two means (the delta method), or 0 if they only moved in step.
     *
     * @param numerator a queue's mean length, which goes with its throughput, or the loss rate, which goes with the network's
     */
    double varianceOfPair(Measure numerator, double first, double second) {
        int variable = variables.of(numerator);
        double apart = first * first * moments.varianceOfMean(variable)
                + second * second * moments.varianceOfMean(variable + 1);
        double variance = apart + 2 * first * second * moments.covarianceOfMeans(variable / 2);
        return variance > CANCELLATION * apart
                ? new Seen(first * moments.mean(variable), variance, Range.NOT_NEGATIVE).variance()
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

    double[] distribution(int queue) {
        return observations.weights().distribution(queue, table.capacity(queue));
    }
}
