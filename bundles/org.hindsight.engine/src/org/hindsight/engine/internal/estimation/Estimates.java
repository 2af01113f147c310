package org.hindsight.engine.internal.estimation;

import java.util.function.Predicate;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Interval;
import org.hindsight.engine.internal.measure.Measure;
import org.hindsight.engine.internal.measure.QueueMeasure;
import org.hindsight.engine.internal.measure.Range;
import org.hindsight.engine.internal.measure.SteadyState;
import org.hindsight.engine.internal.statistics.IntervalRule;
import org.hindsight.engine.internal.statistics.Moments;

/** The steady-state measures as estimated from the observations merged so far. */
public final class Estimates implements SteadyState {
    /** A variance this small beside the estimate's square is rounding: the observations were all alike. */
    private static final double ROUNDING = 1e-26;
    /** The same for a ratio, whose variance is a difference of nearly equal terms. */
    private static final double CANCELLATION = 1e-12;

    private final EventTable table;
    private final Variables variables;
    private final VariableRanges ranges;
    private final double confidence;
    private final Observations observations;
    private final Moments moments;
    private final Predicate<Measure> measured;
    private IntervalRule rule;

    Estimates(
            EventTable table,
            Variables variables,
            VariableRanges ranges,
            double confidence,
            Observations observations,
            Predicate<Measure> measured) {
        this.table = table;
        this.variables = variables;
        this.ranges = ranges;
        this.confidence = confidence;
        this.observations = observations;
        this.measured = measured;
        moments = observations.moments();
    }

    void merge(Observations batch) {
        observations.add(batch);
        rule = null;
    }

    /** The estimates from one antithetic copy of each observation. */
    Estimates ofSingleCopies() {
        Observations singles = new Observations(variables, false);
        singles.moments().add(observations.singles());
        return new Estimates(table, variables, ranges, confidence, singles, measured);
    }

    /** The estimate's variance, up to a factor that is the same for all estimates from as many samples. */
    double variance(Measure measure) {
        Interval value = value(measure);
        return value.low() < value.estimate() && value.estimate() < value.high()
                ? Math.pow(value.high() - value.low(), 2)
                : Double.NaN;
    }

    long eventsDrawn() {
        return observations.eventsDrawn();
    }

    public long samples() {
        return moments.count();
    }

    @Override
    public Interval value(Measure measure) {
        if (samples() == 0 || !measured.test(measure)) {
            return Interval.UNDEFINED;
        }
        if (measure instanceof Measure.OfQueue of) {
            return switch (of.kind()) {
                case MEAN_LENGTH -> mean(variables.length(of.queue()));
                case UTILIZATION -> mean(variables.utilization(of.queue()));
                case THROUGHPUT -> mean(variables.throughput(of.queue()));
                case RESPONSE_TIME -> responseTime(of.queue());
                case FULL_PROBABILITY -> mean(variables.full(of.queue()));
                case EMPTY_PROBABILITY -> mean(variables.empty(of.queue()));
            };
        }
        if (measure instanceof Measure.OfNetwork of) {
            return switch (of.kind()) {
                case MEAN_CUSTOMERS -> mean(variables.customers());
                case THROUGHPUT -> mean(variables.served());
                case LOSS_RATE -> mean(variables.lost());
                case LOSS_PROBABILITY -> lossProbability();
            };
        }
        return mean(variables.reward(((Measure.OfReward) measure).position()));
    }

    /** The measure's relative error; 0 for one that no number of samples could define. */
    public double relativeError(Measure measure) {
        Interval value = value(measure);
        if (value.isDefined()) {
            return value.relativeError();
        }
        boolean neverDefined = measure instanceof Measure.OfQueue of
                ? ranges.support(variables.throughput(of.queue())).isPoint()
                : measure instanceof Measure.OfReward
                        || ranges.support(variables.lost()).isPoint();
        return neverDefined ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] distribution(int queue) {
        boolean known = samples() > 0 && measured.test(new Measure.OfQueue(queue, QueueMeasure.MEAN_LENGTH));
        return !known ? new double[0] : observations.weights().distribution(queue, table.capacity(queue));
    }

    private IntervalRule rule() {
        if (rule == null) {
            rule = new IntervalRule(samples(), confidence);
        }
        return rule;
    }

    private Interval mean(int variable) {
        double mean = moments.mean(variable);
        double variance = moments.varianceOfMean(variable);
        if (Double.isFinite(mean) && ranges.support(variable).isPoint()) {
            return Interval.exactly(ranges.support(variable).low());
        }
        return variance <= ROUNDING * mean * mean && Double.isFinite(mean)
                ? rule().neverVaried(mean, ranges.unseen(variable))
                : rule().around(mean, variance, ranges.support(variable));
    }

    private Interval responseTime(int queue) {
        Interval length = mean(variables.length(queue));
        Interval throughput = mean(variables.throughput(queue));
        if (throughput.estimate() == 0) {
            return Interval.UNDEFINED;
        }
        double ratio = length.estimate() / throughput.estimate();
        double variance = deltaVariance(queue, 1, -ratio) / Math.pow(throughput.estimate(), 2);
        return variance > 0
                ? rule().around(ratio, variance, Range.NOT_NEGATIVE)
                : new Interval(ratio, length.low() / throughput.high(), length.high() / throughput.low());
    }

    private Interval lossProbability() {
        Interval lost = mean(variables.lost());
        Interval served = mean(variables.served());
        double total = lost.estimate() + served.estimate();
        if (total == 0) {
            return Interval.UNDEFINED;
        }
        double ratio = lost.estimate() / total;
        double variance = deltaVariance(variables.queues(), 1 - ratio, -ratio) / (total * total);
        return variance > 0
                ? rule().around(ratio, variance, Range.UNIT)
                : new Interval(ratio, share(lost.low(), served.high(), ratio), share(lost.high(), served.low(), ratio));
    }

    private static double share(double part, double rest, double ifNeither) {
        return part + rest == 0 ? ifNeither : part / (part + rest);
    }

    /** The variance of a weighted sum of a pair's means (the delta method), or 0 if the two only moved in step. */
    private double deltaVariance(int pair, double first, double second) {
        double apart = first * first * moments.varianceOfMean(2 * pair)
                + second * second * moments.varianceOfMean(2 * pair + 1);
        double variance = apart + 2 * first * second * moments.covarianceOfMeans(pair);
        double floor = ROUNDING * Math.pow(first * moments.mean(2 * pair), 2);
        return variance > Math.max(floor, CANCELLATION * apart) ? variance : 0;
    }
}
