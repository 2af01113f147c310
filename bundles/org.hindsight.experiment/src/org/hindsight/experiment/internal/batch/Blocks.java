package org.hindsight.experiment.internal.batch;

/**
 * The fixed order in which a job's batches are added: one by one into blocks, and the blocks one by one into the total.
 * A cluster then sends home a sum for each block, not for each batch, and still gives one machine's digits. Blocks
 * start as single batches and grow with the run, so that one which stops at a precision overshoots by at most 0.4%.
 */
public final class Blocks {
    /** A block is at most this many times smaller than all before it. */
    private static final int GROWTH = 256;
    /** A fraction of a second: the most to lose at a stop, and to wait for the next result. */
    private static final double MOST_EVENTS = 1 << 27;

    private final int batchSize;
    private final long mostBatches;
    private final long end;

    /** @param end the index at which the last block is cut off */
    public Blocks(SummableJob<?> job, long end) {
        this.end = end;
        batchSize = job.batchSize();
        mostBatches = (long) (MOST_EVENTS / (batchSize * Math.max(1, job.eventsPerSample())));
    }

    /** The index after the block that starts at this one. */
    public long endOf(long first) {
        long batches = Long.highestOneBit(Math.max(1, Math.min(mostBatches, first / batchSize / GROWTH)));
        return first + Math.min(end - first, batches * batchSize);
    }
}
