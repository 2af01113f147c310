package org.hindsight.experiment.internal.batch;

import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;

/** Adds the batches from some index on into {@link Blocks}, and passes each block on once it is whole. */
final class BlockAdder<B> implements BatchJob<B>, Predicate<B> {
    private final SummableJob<B> job;
    private final Blocks blocks;
    private final long start;
    private final Predicate<B> merger;
    private long next;
    private long blockEnd;
    private B block;

    BlockAdder(SummableJob<B> job, long start, long end, Predicate<B> merger) {
        this.job = job;
        this.start = start;
        this.merger = merger;
        blocks = new Blocks(job, end);
        next = start;
        blockEnd = start;
    }

    @Override
    public int batchSize() {
        return job.batchSize();
    }

    @Override
    public long bytesPerWorker() {
        return job.bytesPerWorker();
    }

    @Override
    public Worker<B> newWorker(Monitor monitor) {
        Worker<B> worker = job.newWorker(monitor);
        Worker<B> shifted = (offset, count) -> worker.compute(start + offset, count);
        return shifted.with(new LookAhead() {
            @Override
            public int wanted() {
                return worker.lookAhead().wanted();
            }

            @Override
            public void expect(long first, long end) {
                worker.lookAhead().expect(start + first, start + end);
            }
        });
    }

    @Override
    public boolean test(B batch) {
        if (next == blockEnd) {
            block = batch;
            blockEnd = blocks.endOf(next);
        } else {
            job.add(block, batch);
        }
        next = Math.min(blockEnd, next + job.batchSize());
        return next < blockEnd || merger.test(block);
    }
}
