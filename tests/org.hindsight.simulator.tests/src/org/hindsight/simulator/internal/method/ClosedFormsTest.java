package org.hindsight.simulator.internal.method;

import static org.hindsight.simulator.internal.network.CustomerNetwork.ANY_CLASS;
import static org.hindsight.simulator.internal.network.CustomerNetwork.UNLIMITED;
import static org.hindsight.testing.customers.RouteSketch.to;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.MeasureSpec.Time;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds lagged pairs to closed forms, where laws and orders lie beyond a Markov chain. Under 100 comparisons at {@link
 * Trials#SURE} give a false alarm below 1e-6. Each must also tell its value from one that is a tenth larger.
 */
class ClosedFormsTest {
    private static final double EVENTS = 5e5;

    /** Waits and lengths behind a variable service are the hardest to pin down. */
    private static final double MORE_EVENTS = 1.6e6;

    private final Sketch sketch = new Sketch();
    private final Map<Measure, Double> truths = new LinkedHashMap<>();

    /** A law with its first two moments, worked out by hand. */
    record Service(LawKind kind, double mean, double meanSquare, double... parameters) {
        Law law() {
            return kind.of(parameters);
        }

        @Override
        public String toString() {
            return kind.key();
        }
    }

    static Stream<Service> services() {
        // The mean of a standard normal law above -1.
        double tailMean = 0.28759997093917833;
        return Stream.of(
                new Service(LawKind.EXPONENTIAL, 1, 2, 1),
                new Service(LawKind.FIXED, 1, 1, 1),
                new Service(LawKind.UNIFORM, 1, 13 / 12.0, 0.5, 1.5),
                new Service(LawKind.TRIANGULAR, 1, 1 + 5.25 / 18, 0, 0.5, 2.5),
                new Service(LawKind.ERLANG, 1, 4 / 3.0, 1, 3),
                new Service(LawKind.HYPEREXPONENTIAL, 1, 3.5, 0.75, 0.5, 2.5),
                new Service(LawKind.COXIAN, 1, 3, 0.5, 0.25, 2),
                new Service(LawKind.EMPIRICAL, 1, 1.375, 0.5, 0.5, 1, 2),
                new Service(LawKind.GAMMA, 1, 3.25, 1, 1.5),
                new Service(LawKind.LOGNORMAL, 1, 1.49, 1, 0.7),
                new Service(LawKind.WEIBULL, 1, 1.25, 1, 0.5),
                new Service(LawKind.PARETO, 1, 1.04, 1, 0.2),
                new Service(LawKind.NORMAL, 1 + tailMean, 2 + tailMean, 1, 1));
    }

    private void expect(int customerClass, QueueMeasure kind, double truth) {
        truths.put(new Measure.OfQueue(0, customerClass, kind), truth);
    }

    private void expect(MeasureSpec measure, double truth) {
        truths.put(new Measure.OfReward(sketch.network().measures().size()), truth);
        sketch.measure(measure);
    }

    private void check() {
        check(EVENTS);
    }

    private void check(double events) {
        Estimates estimates = Trials.run(Trials.lagged(sketch.network(), 1), events, Trials.SURE);
        assertEquals(List.of(), Trials.misses(estimates, truths));
        truths.forEach((measure, truth) -> assertFalse(
                Trials.covers(estimates.value(measure), 1.1 * truth), measure + ": " + estimates.value(measure)));
    }

    @ParameterizedTest
    @MethodSource("services")
    void pollaczekAndKhinchine(Service service) {
        double rate = 0.5 / service.mean();
        sketch.source(rate, 0, to(0));
        sketch.queue().times(service.law());
        expect(ANY_CLASS, QueueMeasure.WAITING_TIME, rate * service.meanSquare() / (2 * (1 - 0.5)));
        expect(ANY_CLASS, QueueMeasure.UTILIZATION, 0.5);
        check(service.meanSquare() >= 2 ? MORE_EVENTS : EVENTS);
    }

    /** Phipps: a job of length x waits for the residual work over (1 - the load of shorter jobs) squared. */
    @Test
    void shortestJob() {
        sketch.source(0.7, 0, to(0));
        sketch.queue().order(Order.SHORTEST_JOB).rate(1);
        double width = 1e-3;
        double wait = IntStream.range(0, 40_000)
                .mapToDouble(slice -> (slice + 0.5) * width)
                .map(x -> width * Math.exp(-x) * 0.7 / Math.pow(1 - 0.7 * (1 - (1 + x) * Math.exp(-x)), 2))
                .sum();
        expect(ANY_CLASS, QueueMeasure.WAITING_TIME, wait);
        check(MORE_EVENTS);
    }

    /** The loads are 0.3 and 0.4, and the residual works 0.3 * 1.49 / 2 and 0.2 * 4 / 2. */
    @Test
    void preemptiveResume() {
        sketch.openClass(1);
        sketch.openClass(2);
        sketch.source(0.3, 0, to(0));
        sketch.source(0.2, 1, to(0));
        sketch.queue().order(Order.PREEMPTIVE).times(LawKind.LOGNORMAL.of(1, 0.7), LawKind.FIXED.of(2));
        expect(0, QueueMeasure.RESPONSE_TIME, 1 + 0.2235 / 0.7);
        expect(1, QueueMeasure.RESPONSE_TIME, 2 / 0.7 + 0.6235 / (0.7 * 0.3));
        check();
    }

    @ParameterizedTest
    @MethodSource("services")
    void erlangsLossDependsOnTheMeanAlone(Service service) {
        sketch.source(2 / service.mean(), 0, to(0));
        sketch.queue().servers(3).capacity(3).times(service.law());
        expect(ANY_CLASS, QueueMeasure.LOSS_PROBABILITY, 4 / 19.0);
        check();
    }

    @ParameterizedTest
    @MethodSource("services")
    void sharingDependsOnTheMeanAlone(Service service) {
        sketch.source(0.5 / service.mean(), 0, to(0));
        sketch.queue().order(Order.SHARED).times(service.law());
        expect(ANY_CLASS, QueueMeasure.MEAN_LENGTH, 1);
        check(service.meanSquare() >= 3 ? MORE_EVENTS : EVENTS);
    }

    /** In D/M/1 an arrival waits with the probability s = exp(-1.6 (1 - s)), and stays for a time of rate 1 - s. */
    @Test
    void fixedIntervals() {
        sketch.source(new SourceSpec.Renewal(LawKind.FIXED.of(1.6)), 0, to(0));
        sketch.queue().rate(1);
        double waits = DoubleStream.iterate(0, root -> Math.exp(-1.6 * (1 - root)))
                .skip(200)
                .findFirst()
                .orElseThrow();
        expect(ANY_CLASS, QueueMeasure.WAIT_PROBABILITY, waits);
        expect(ANY_CLASS, QueueMeasure.MEAN_LENGTH, 1 / 1.6 / (1 - waits));
        expect(new MeasureSpec.Percentile(new Time(0, ANY_CLASS, false), 0.9), Math.log(10) / (1 - waits));
        check();
    }

    /** Erlang: in M/D/1 the wait is at most t, up to one service, with the probability (1 - load) exp(rate t). */
    @Test
    void fixedServicesPutAnAtomInTheResponseTime() {
        sketch.source(0.5, 0, to(0));
        sketch.queue().times(LawKind.FIXED.of(0.7 / 0.5));
        expect(new MeasureSpec.Share(new Time(0, ANY_CLASS, true), 1), 0.3 * Math.exp(0.5));
        expect(new MeasureSpec.Share(new Time(0, ANY_CLASS, false), 1.4), 0.3);
        expect(new MeasureSpec.Share(new Time(Time.NETWORK, ANY_CLASS, false), 1.4), 0.3);
        expect(new MeasureSpec.Percentile(new Time(0, ANY_CLASS, false), 0.2), 1.4);
        check();
    }

    /** With rates of 1 and a patience of 1, the work has an atom at 0, the same density up to 1, and as much beyond. */
    @Test
    void fixedPatience() {
        sketch.source(1, 0, to(0));
        sketch.queue().rate(1).patience(LawKind.FIXED.of(1));
        expect(ANY_CLASS, QueueMeasure.ABANDON_PROBABILITY, 1 / 3.0);
        expect(ANY_CLASS, QueueMeasure.WAITING_TIME, 0.5);
        expect(new MeasureSpec.Share(new Time(0, ANY_CLASS, true), 1), 2 / 3.0);
        expect(new MeasureSpec.Percentile(new Time(0, ANY_CLASS, true), 0.9), 0.8);
        check();
    }

    @Test
    void aMachineThatNeverStarvesWorksForItsAvailability() {
        sketch.source(new SourceSpec.Unlimited(), 0, to(0));
        sketch.queue()
                .capacity(2)
                .servers(2)
                .times(LawKind.UNIFORM.of(0.5, 1.5))
                .breakdowns(LawKind.WEIBULL.of(6, 3), LawKind.LOGNORMAL.of(2, 1));
        expect(ANY_CLASS, QueueMeasure.THROUGHPUT, 2 * 6 / 8.0);
        check();
    }

    @Test
    void unlimitedServersKeepTheLawOfTheService() {
        sketch.source(3, 0, to(0));
        sketch.queue().servers(UNLIMITED).times(LawKind.UNIFORM.of(1, 3));
        expect(ANY_CLASS, QueueMeasure.MEAN_LENGTH, 6);
        expect(new MeasureSpec.Percentile(new Time(Time.NETWORK, ANY_CLASS, false), 0.95), 2.9);
        check();
    }
}
