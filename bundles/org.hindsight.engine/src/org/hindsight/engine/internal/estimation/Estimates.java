package org.hindsight.engine.internal.estimation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hindsight.engine.internal.rare.Allowance;
import org.hindsight.engine.internal.rare.Allowances;
import org.hindsight.engine.internal.rare.Prospect;
import org.hindsight.engine.internal.rare.Seen;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/**
 * The steady-state measures as estimated from the observations merged so far. Each starts as a plain interval, from
 * its variance alone. That is widened by the allowance for what was seen seldom or never, and then cut to what is proven.
 */
public final class Estimates implements SteadyState {
    private static final Measure LOST = new Measure.OfNetwork(NetworkMeasure.LOSS_RATE);
    private static final Measure SERVED = new Measure.OfNetwork(NetworkMeasure.THROUGHPUT);
    private static final Measure LOSS_PROBABILITY = new Measure.OfNetwork(NetworkMeasure.LOSS_PROBABILITY);

    /** A bound can be the exact value, and its rounding must not leave that out. */
    private static final double BOUND_ROUNDING = 1e-9;

    /** An allowance is worth a word once it widens the interval by this share. */
    private static final double NOTABLE = 0.1;

    private final Means means;
    private final Prospect prospect;
    private final double confidence;
    private final Predicate<Measure> measured;
    private final Map<Measure, Widened> known = new HashMap<>();
    private IntervalRule rule;
    private Allowances allowances;

    /** @param cause what it was widened for, if anything */
    private record Widened(Interval interval, Optional<Rarity> cause) {}

    Estimates(Means means, Prospect prospect, double confidence, Predicate<Measure> measured) {
        this.means = means;
        this.prospect = prospect;
        this.confidence = confidence;
        this.measured = measured;
    }

    void merge(Observations batch) {
        means.merge(batch);
        rule = null;
        allowances = null;
        known.clear();
    }

    /** The estimates from one antithetic copy of each observation. They serve for {@link #variance} alone. */
    Estimates ofSingleCopies(Observations empty) {
        return new Estimates(means.ofSingleCopies(empty), prospect, confidence, measured);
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

    public long samples() {
        return means.samples();
    }

    @Override
    public Interval value(Measure measure) {
        return widened(measure).interval();
    }

    /** What was seen too seldom, if the allowance for it makes the measure's interval notably wider. */
    public Optional<Rarity> rarity(Measure measure) {
        Widened widened = widened(measure);
        Interval plain = plain(measure);
        double width = widened.interval().high() - widened.interval().low();
        return widened.cause().filter(cause -> width > (1 + NOTABLE) * (plain.high() - plain.low()));
    }

    /** The measure's relative error; 0 for one that no number of samples could define. */
    public double relativeError(Measure measure) {
        Interval value = value(measure);
        return Math.max(plainError(measure), value.isDefined() ? value.relativeError() : 0);
    }

    /** The relative error before any allowance, which is quicker to find and never larger. */
    double plainError(Measure measure) {
        Interval value = plain(measure);
        if (value.isDefined()) {
            return value.relativeError();
        }
        Measure flow = measure instanceof Measure.OfQueue of ? of.with(QueueMeasure.THROUGHPUT) : LOST;
        boolean neverDefined =
                measure instanceof Measure.OfReward || means.of(flow).support().isPoint();
        return neverDefined ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] distribution(int queue) {
        boolean known = samples() > 0 && measured.test(new Measure.OfQueue(queue, QueueMeasure.MEAN_LENGTH));
        return known ? means.distribution(queue) : new double[0];
    }

    /** The interval that the variance alone gives: a single point where nothing varied. */
    public Interval plain(Measure measure) {
        if (samples() == 0 || !measured.test(measure)) {
            return Interval.UNDEFINED;
        }
        if (measure.equals(LOSS_PROBABILITY)) {
            return around(lossProbability());
        }
        if (isResponseTime(measure)) {
            Seen ratio = responseTime((Measure.OfQueue) measure);
            return around(new Seen(ratio.mean(), ratio.variance(), Range.NOT_NEGATIVE));
        }
        return around(means.of(measure));
    }

    private Interval around(Seen seen) {
        if (!Double.isFinite(seen.mean())) {
            return Interval.UNDEFINED;
        }
        return seen.variance() == 0 || seen.support().isPoint()
                ? Interval.exactly(seen.support().isPoint() ? seen.support().low() : seen.mean())
                : rule().around(seen.mean(), seen.variance(), seen.support());
    }

    private Widened widened(Measure measure) {
        return known.computeIfAbsent(measure, this::widen);
    }

    private Widened widen(Measure measure) {
        Interval plain = plain(measure);
        if (!plain.isDefined()) {
            return new Widened(plain, Optional.empty());
        }
        Widened widened = measure.equals(LOSS_PROBABILITY)
                ? widenedLossProbability(plain)
                : isResponseTime(measure)
                        ? widenedResponseTime((Measure.OfQueue) measure, plain)
                        : widenedMean(measure);
        if (widened.cause().isEmpty()) {
            return widened;
        }
        Range proven = allowances().proven(measure);
        Interval interval = widened.interval();
        double low = Math.max(interval.low(), proven.low() - BOUND_ROUNDING * Math.abs(proven.low()));
        double high = Math.min(interval.high(), proven.high() + BOUND_ROUNDING * Math.abs(proven.high()));
        return new Widened(
                new Interval(plain.estimate(), Math.min(plain.estimate(), low), Math.max(plain.estimate(), high)),
                widened.cause());
    }

    private Widened widenedMean(Measure measure) {
        Seen seen = means.of(measure);
        Allowance allowance = allowances().of(measure);
        if (seen.variance() == 0
                && allowance.cause().isEmpty()
                && !seen.support().isPoint()) {
            // Its parts were all seen often, and always added up to the same.
            return new Widened(rule().neverVaried(seen.mean(), means.unseen(measure)), Optional.empty());
        }
        Interval interval = allowance.widen(around(seen));
        return new Widened(
                new Interval(
                        interval.estimate(),
                        Math.min(interval.estimate(), seen.support().clamp(interval.low())),
                        Math.max(interval.estimate(), seen.support().clamp(interval.high()))),
                allowance.cause());
    }

    private static boolean isResponseTime(Measure measure) {
        return measure instanceof Measure.OfQueue of && of.kind() == QueueMeasure.RESPONSE_TIME;
    }

    private Seen responseTime(Measure.OfQueue measure) {
        Measure length = measure.with(QueueMeasure.MEAN_LENGTH);
        double throughput = means.of(measure.with(QueueMeasure.THROUGHPUT)).mean();
        double ratio = means.of(length).mean() / throughput;
        double variance = means.varianceOfPair(length, 1, -ratio) / (throughput * throughput);
        return new Seen(ratio, variance, prospect.responseTimes(measure.queue()));
    }

    private Widened widenedResponseTime(Measure.OfQueue measure, Interval plain) {
        Seen seen = responseTime(measure);
        if (seen.support().isPoint()) {
            return new Widened(Interval.exactly(seen.support().low()), Optional.empty());
        }
        Measure length = measure.with(QueueMeasure.MEAN_LENGTH);
        Measure throughput = measure.with(QueueMeasure.THROUGHPUT);
        Allowance ofLength = allowances().of(length).plus(allowances().waiting(measure.queue(), seen));
        Allowance ofFlow = allowances().of(throughput);
        double flow = means.of(throughput).mean();
        // An allowance may be an exact bound, so it is divided by the least that the flow can be.
        double leastFlow = widenedMean(throughput).interval().low();
        double low = (plain.low() * flow - ofLength.below()) / (flow + ofFlow.above());
        double high = plain.high() * flow / Math.max(0, flow - ofFlow.below())
                + (ofLength.above() == 0 ? 0 : ofLength.above() / leastFlow);
        Optional<Rarity> cause = ofLength.plus(ofFlow.times(seen.mean())).cause();
        if (seen.variance() == 0
                && (cause.isEmpty() || !Double.isFinite(seen.support().high()))) {
            // The two moved in step, and nothing says that they must.
            Interval lengths = widenedMean(length).interval();
            Interval flows = widenedMean(throughput).interval();
            low = Math.min(low, lengths.low() / flows.high());
            high = Math.max(high, lengths.high() / flows.low());
        } else if (cause.isEmpty()) {
            return new Widened(plain, cause);
        }
        return new Widened(
                new Interval(
                        plain.estimate(),
                        Math.min(plain.estimate(), seen.support().clamp(low)),
                        Math.max(plain.estimate(), seen.support().clamp(high))),
                cause);
    }

    private Seen lossProbability() {
        double total = means.of(LOST).mean() + means.of(SERVED).mean();
        double ratio = means.of(LOST).mean() / total;
        return new Seen(ratio, means.varianceOfPair(LOST, 1 - ratio, -ratio) / (total * total), Range.UNIT);
    }

    private Widened widenedLossProbability(Interval plain) {
        Allowance ofLost = allowances().of(LOST);
        Allowance ofServed = allowances().of(SERVED);
        double ratio = plain.estimate();
        Optional<Rarity> cause =
                ofLost.times(1 - ratio).plus(ofServed.times(ratio)).cause();
        if (lossProbability().variance() == 0) {
            Interval lost = widenedMean(LOST).interval();
            Interval served = widenedMean(SERVED).interval();
            return new Widened(
                    new Interval(
                            ratio, share(lost.low(), served.high(), ratio), share(lost.high(), served.low(), ratio)),
                    cause);
        }
        if (cause.isEmpty()) {
            return new Widened(plain, cause);
        }
        double total = means.of(LOST).mean() + means.of(SERVED).mean();
        double low = share(plain.low() * total - ofLost.below(), (1 - plain.low()) * total + ofServed.above(), 0);
        double high = share(plain.high() * total, (1 - plain.high()) * total - ofServed.below(), 1);
        // An allowance may be an exact bound, so it is set against the fewest that can have been served.
        high += ofLost.above() == 0
                ? 0
                : ofLost.above()
                        / (ofLost.above() + widenedMean(SERVED).interval().low());
        return new Widened(new Interval(ratio, low, Math.min(1, high)), cause);
    }

    private static double share(double part, double rest, double ifNeither) {
        double whole = Math.max(0, part) + Math.max(0, rest);
        return whole == 0 ? ifNeither : Math.max(0, part) / whole;
    }

    private IntervalRule rule() {
        if (rule == null) {
            rule = new IntervalRule(samples(), confidence);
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
