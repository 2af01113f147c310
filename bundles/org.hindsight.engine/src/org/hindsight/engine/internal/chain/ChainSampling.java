package org.hindsight.engine.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.coupling.BackwardSampler;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.coupling.PilotWatch;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BatchRunner;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Ending;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.experiment.internal.statistics.IntervalRule;

/** Exact samples of an irreducible chain under one seed, and the law that they estimate. */
public final class ChainSampling implements BatchJob<int[]> {
    private static final long DEFAULT_SAMPLES = 100_000;
    /** Some seconds, so that the default stays quick on a slow chain. */
    private static final double DEFAULT_WORK = 1e9;

    private static final Explanation STALL = new Explanation(
            "the chain's states are slow to meet, and each sample will take as long",
            "look for groups of states with only rare steps between them");

    private final SparseChain chain;
    private final long seed;
    private final Pilot pilot;
    private final Horizons horizons;

    /** @throws LimitException if the chain does not couple within the limit */
    public ChainSampling(SparseChain chain, long seed, long horizonLimit, Monitor monitor) {
        this.chain = chain;
        this.seed = seed;
        monitor.stage(Monitor.Stage.PILOT);
        pilot = Pilot.of(
                own -> new ChainCoupling(chain, own),
                seed,
                horizonLimit,
                1,
                new PilotWatch(coupling -> STALL, monitor));
        monitor.stage(Monitor.Stage.SAMPLING);
        horizons = new Horizons(pilot.firstHorizon(), horizonLimit);
    }

    public long defaultSamples() {
        return (long)
                Math.max(StopRule.LEAST_SAMPLES, Math.min(DEFAULT_SAMPLES, DEFAULT_WORK / pilot.eventsPerSample()));
    }

    /** In steps of the chain with its added self-loops. */
    public double meanCouplingTime() {
        return pilot.meanCouplingTime();
    }

    @Override
    public int batchSize() {
        return BatchJob.sizeFor(pilot.eventsPerSample());
    }

    @Override
    public Worker<int[]> newWorker(Monitor monitor) {
        Sampler sampler = new BackwardSampler(1, new ChainCoupling(chain, monitor), horizons, seed);
        int[] state = new int[1];
        return (firstIndex, count) -> IntStream.range(0, count)
                .map(i -> {
                    sampler.sample(firstIndex + i, state);
                    return state[0];
                })
                .toArray();
    }

    /** The estimated probability of each state. */
    public record Law(List<Interval> probabilities, long samples, Ending ending) {}

    /** A precision applies to every state's probability. */
    public Law estimate(StopRule stop, double confidence, BatchRunner runner, Monitor monitor) {
        long[] counts = new long[chain.size()];
        AtomicLong samples = new AtomicLong();
        Ending ending = stop.run(
                runner,
                this,
                stop.mostSamples(1, Math.max(100, pilot.eventsPerSample())),
                monitor,
                batch -> {
                    Arrays.stream(batch).forEach(state -> counts[state]++);
                    return samples.addAndGet(batch.length);
                },
                () -> share(
                                Arrays.stream(counts).min().orElseThrow(),
                                samples.get(),
                                new IntervalRule(samples.get(), confidence))
                        .relativeError());
        IntervalRule rule = new IntervalRule(samples.get(), confidence);
        return new Law(
                Arrays.stream(counts)
                        .mapToObj(count -> share(count, samples.get(), rule))
                        .toList(),
                samples.get(),
                ending);
    }

    private Interval share(long count, long samples, IntervalRule rule) {
        double share = (double) count / samples;
        return chain.size() == 1
                ? Interval.exactly(1)
                : rule.around(share, share * (1 - share) / Math.max(1, samples - 1), Range.UNIT);
    }
}
