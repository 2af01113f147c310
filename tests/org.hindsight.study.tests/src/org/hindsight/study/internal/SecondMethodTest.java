package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.statistics.IntervalRule;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.SteadyStateResult;
import org.junit.jupiter.api.Test;

/** A method that uses nothing of the engine gets threads, a precision and a result through the seam. */
class SecondMethodTest {
    private static final String QUEUE = "sources: {s: {rate: 1, to: q}}\nqueues: {q: {capacity: %s, rate: 2}}";
    private static final Measure LENGTH = new Measure.OfQueue(0, QueueMeasure.MEAN_LENGTH);

    /** Observes the length of a single queue some steps after it was empty. */
    private static final class WarmUp implements SteadyStateMethod {
        @Override
        public Optional<Refusal> objection(NetworkStudy study) {
            return study.model().network().size() == 1
                    ? Optional.empty()
                    : Optional.of(new UnsuitableModelException("it has several queues", "keep one"));
        }

        @Override
        public Choice plan(NetworkStudy study, List<Measure> targets) {
            return new Choice(new Runs(study.model().network()), "warm-up", "the test asks for it");
        }
    }

    private record Runs(QueueingNetwork network) implements Plan<Moments>, SummableJob<Moments> {
        private static final int STEPS = 500;

        @Override
        public Provenance provenance() {
            return new Provenance(Guarantee.WARM_UP, "Each run starts empty.", "samples", 0);
        }

        @Override
        public SummableJob<Moments> job() {
            return this;
        }

        @Override
        public Growing<Moments> newEstimates(double confidence) {
            return new MeanLength(emptySum(), confidence);
        }

        @Override
        public int queues() {
            return 1;
        }

        @Override
        public int batchSize() {
            return 100;
        }

        @Override
        public Worker<Moments> newWorker(Monitor monitor) {
            double up = network.sources().get(0).rate() / network.uniformizationRate();
            return (first, count) -> {
                Moments batch = emptySum();
                for (long index = first; index < first + count; index++) {
                    RandomStream stream = RandomStream.of(1, RandomStream.Purpose.SAMPLE, index);
                    int length = 0;
                    for (int step = 0; step < STEPS; step++) {
                        length += RandomStream.uniform(stream.bitsAt(step)) < up ? 1 : -1;
                        length = Math.max(0, Math.min(network.station(0).capacity(), length));
                    }
                    batch.add(new double[] {length});
                }
                return batch;
            };
        }

        @Override
        public double eventsPerSample() {
            return STEPS;
        }

        @Override
        public Moments emptySum() {
            return new Moments(1, 0);
        }

        @Override
        public void add(Moments sum, Moments later) {
            sum.add(later);
        }

        @Override
        public void write(Moments sum, DataOutput out) throws IOException {
            sum.write(out);
        }

        @Override
        public Moments read(DataInput in) throws IOException {
            Moments sum = emptySum();
            sum.read(in);
            return sum;
        }
    }

    private record MeanLength(Moments sum, double confidence) implements Plan.Growing<Moments> {
        @Override
        public void merge(Moments later) {
            sum.add(later);
        }

        @Override
        public long samples() {
            return sum.count();
        }

        @Override
        public Interval value(Measure measure) {
            return measure.equals(LENGTH)
                    ? new IntervalRule(samples(), confidence)
                            .around(sum.mean(0), sum.varianceOfMean(0), Range.NOT_NEGATIVE)
                    : Interval.UNDEFINED;
        }

        @Override
        public Interval plain(Measure measure) {
            return value(measure);
        }

        @Override
        public double plainError(Measure measure) {
            return value(measure).relativeError();
        }

        @Override
        public Optional<Rarity> rarity(Measure measure) {
            return Optional.empty();
        }

        @Override
        public double[] distribution(int queue) {
            return new double[0];
        }
    }

    private static SteadyStateResult run(String yaml, List<SteadyStateMethod> methods) {
        NetworkStudy study = new NetworkStudy(
                Fixtures.model(yaml),
                Fixtures.options(options -> {
                    options.setPrecision(0.05);
                    options.setConfidence(0.9999);
                }),
                Fixtures.QUIET);
        return new SteadyStateRun(study, methods).run(caution -> {});
    }

    /** The false-alarm rate is 1e-4. */
    @Test
    void theNextMethodTakesWhatTheFirstObjectsToAndNamesItsOwnGuarantee() {
        List<SteadyStateMethod> methods = List.of(new ExactStart(), new WarmUp());
        assertEquals("exact-start", run(QUEUE.formatted(20), methods).getGuarantee());
        SteadyStateResult result = run(QUEUE.formatted(60_000_000), methods);
        assertEquals(List.of("warm-up", "warm-up"), List.of(result.getGuarantee(), result.getMethod()));
        Estimate length = MeasureValues.of(result.getQueues().get(0), QueueMeasure.MEAN_LENGTH);
        assertTrue(length.getLow() <= 1 && 1 <= length.getHigh() && length.getHigh() <= 1.05 * length.getEstimate());
    }

    @Test
    void ifAllObjectTheStrongestSaysWhy() {
        String two =
                "sources: {s: {rate: 1, to: q}}\nqueues: {q: {capacity: 60000000, rate: 2, to: r}, r: {capacity: 1, rate: 1}}";
        Refusal refusal = assertThrows(Refusal.class, () -> run(two, List.of(new ExactStart(), new WarmUp())));
        assertTrue(refusal.explanation().cause().startsWith("the capacities add up to"), refusal::getMessage);
    }
}
