package org.hindsight.engine.internal.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;

/** Deals a job's batches to threads, and gives their results to the merger in the order of their indexes. */
final class Schedule<B> {
    private static final int AHEAD_PER_THREAD = 4;

    private final int batchSize;
    private final long end;
    private final int workers;
    private final Deque<Batch<B>> unmerged = new ArrayDeque<>();
    private long next;
    private Throwable failureOutsideBatches;
    private volatile boolean over;

    /** Its outcome is guarded by the schedule. */
    static final class Batch<B> {
        private final long first;
        private final int count;
        private B result;
        private Throwable failure;

        private Batch(long first, int count) {
            this.first = first;
            this.count = count;
        }

        long first() {
            return first;
        }

        int count() {
            return count;
        }
    }

    Schedule(int batchSize, long end, int workers) {
        this.batchSize = batchSize;
        this.end = end;
        this.workers = workers;
    }

    /**
     * Adds batches to a worker's own, and returns those. It waits for one if the worker has none, and goes on until so
     * many samples follow the first batch, unless that is more than the worker's share of what is left.
     */
    synchronized List<Batch<B>> claim(Deque<Batch<B>> own, int samplesAhead) throws InterruptedException {
        int batchesAhead = (samplesAhead + batchSize - 1) / batchSize;
        long mostUnmerged = (long) workers * (AHEAD_PER_THREAD + 3 * batchesAhead);
        while (own.isEmpty() && !over && next < end && unmerged.size() >= mostUnmerged) {
            wait();
        }
        List<Batch<B>> claimed = new ArrayList<>();
        while (!over
                && next < end
                && own.size() <= batchesAhead
                && unmerged.size() < mostUnmerged
                && (long) own.size() * batchSize * (workers - 1) <= end - next) {
            Batch<B> batch = new Batch<>(next, (int) Math.min(batchSize, end - next));
            next += batch.count;
            unmerged.add(batch);
            own.add(batch);
            claimed.add(batch);
        }
        return claimed;
    }

    synchronized void finish(Batch<B> batch, B result) {
        batch.result = result;
        if (batch == unmerged.peek()) {
            notifyAll();
        }
    }

    /** @param batch null if the worker had none */
    synchronized void fail(Batch<B> batch, Throwable failure) {
        if (batch == null) {
            failureOutsideBatches = failure;
        } else {
            batch.failure = failure;
        }
        notifyAll();
    }

    synchronized boolean hasUnmerged() {
        return next < end || !unmerged.isEmpty();
    }

    /** @throws ExecutionException with what the next batch threw, so that an error too comes in its turn */
    synchronized B nextResult() throws InterruptedException, ExecutionException {
        while (unmerged.isEmpty() || unmerged.element().result == null) {
            Throwable failure = unmerged.isEmpty() ? failureOutsideBatches : unmerged.element().failure;
            if (failure != null) {
                throw new ExecutionException(failure);
            }
            wait();
        }
        notifyAll();
        return unmerged.remove().result;
    }

    boolean isOver() {
        return over;
    }

    synchronized void close() {
        over = true;
        notifyAll();
    }
}
