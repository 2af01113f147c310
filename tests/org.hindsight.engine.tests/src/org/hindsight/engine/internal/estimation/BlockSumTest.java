package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.Blocks;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.testing.ExactChain;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However blocks are dealt out, sent and stored, the estimates keep every digit. */
class BlockSumTest {
    private static final QueueingNetwork NETWORK = Networks.helpDesk();

    /** Batches of one sample, so that blocks grow after a few hundred. */
    private record Fine<B>(SummableJob<B> job) implements SummableJob<B> {
        @Override
        public int batchSize() {
            return 1;
        }

        @Override
        public Worker<B> newWorker(Monitor monitor) {
            return job.newWorker(monitor);
        }

        @Override
        public double eventsPerSample() {
            return job.eventsPerSample();
        }

        @Override
        public B emptySum() {
            return job.emptySum();
        }

        @Override
        public void add(B sum, B later) {
            job.add(sum, later);
        }

        @Override
        public void write(B sum, DataOutput out) throws IOException {
            job.write(sum, out);
        }

        @Override
        public B read(DataInput in) throws IOException {
            return job.read(in);
        }
    }

    /** Stores the first blocks as one sum, as a checkpoint does, and sends each later one as bytes, as a cluster does. */
    private static BlockRunner brokenAfter(int storedBlocks) {
        return new BlockRunner() {
            @Override
            public <B> void sum(SummableJob<B> whole, long start, long end, Monitor monitor, Predicate<B> merger) {
                SummableJob<B> job = new Fine<>(whole);
                Blocks blocks = new Blocks(job, end);
                long cut = Stream.iterate(start, blocks::endOf)
                        .skip(storedBlocks)
                        .findFirst()
                        .orElseThrow();
                B total = job.emptySum();
                new ThreadRunner(1).sum(job, start, cut, monitor, block -> {
                    job.add(total, block);
                    return true;
                });
                if (merger.test(job.decode(job.encode(total)))) {
                    new ThreadRunner(3)
                            .sum(job, cut, end, monitor, block -> merger.test(job.decode(job.encode(block))));
                }
            }
        };
    }

    private static BlockRunner unbroken() {
        return new BlockRunner() {
            @Override
            public <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger) {
                new ThreadRunner(2).sum(new Fine<>(job), start, end, monitor, merger);
            }
        };
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void estimatesSurviveStoringAndSending(Estimator estimator) {
        Estimation estimation = Runs.estimation(Runs.simulate(NETWORK, 5), estimator, Runs.meanLengths(NETWORK));
        Function<BlockRunner, List<?>> digits = runner -> {
            Estimates estimates = estimation
                    .run(StopRule.atSamples(2503), 0.95, runner, Monitor.NONE, soFar -> {})
                    .estimates();
            assertEquals(2503, estimates.samples());
            return List.of(
                    new ExactChain(NETWORK)
                            .values().keySet().stream()
                                    .collect(Collectors.toMap(Function.identity(), estimates::value)),
                    IntStream.range(0, NETWORK.size())
                            .mapToObj(queue -> Arrays.toString(estimates.distribution(queue)))
                            .toList(),
                    ((SampleEstimates) estimates).eventsDrawn());
        };
        List<?> expected = digits.apply(unbroken());
        assertEquals(expected, digits.apply(brokenAfter(1)));
        assertEquals(expected, digits.apply(brokenAfter(900)));
    }

    @Test
    void couplingTimesSurviveStoringAndSending() {
        Function<BlockRunner, List<?>> digits = runner -> {
            CouplingTimes times =
                    new CouplingTimes(Runs.simulate(NETWORK, 5), StopRule.atSamples(2503), 0.95, runner, Monitor.NONE);
            return List.of(times.samples(), times.mean(), times.mean(1), times.quantile(0.5), times.quantile(1));
        };
        assertEquals(digits.apply(unbroken()), digits.apply(brokenAfter(900)));
    }

    @Test
    void blocksGrowButStaySmallBesideAllBefore() {
        Blocks blocks = new Blocks(new Fine<>(CouplingTimes.job(Runs.simulate(NETWORK, 5))), 1_000_003);
        int count = 0;
        long first = 0;
        for (; first < 1_000_003; first = blocks.endOf(first)) {
            assertTrue(blocks.endOf(first) - first <= Math.max(1, 0.004 * first));
            count++;
        }
        assertEquals(1_000_003, first);
        assertTrue(count < 4000, count + " blocks");
    }

    @Test
    void theFingerprintFollowsTheSamples() {
        LongFunction<String> fingerprint =
                seed -> new Fine<>(CouplingTimes.job(Runs.simulate(NETWORK, seed))).fingerprint(Monitor.NONE);
        assertEquals(fingerprint.apply(1), fingerprint.apply(1));
        assertNotEquals(fingerprint.apply(1), fingerprint.apply(2));
    }
}
