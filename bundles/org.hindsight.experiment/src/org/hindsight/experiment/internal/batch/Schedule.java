package org.hindsight.experiment.internal.batch;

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
    private int mostUnmerged;
    private boolean hasFailed;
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
        mostUnmerged = workers * AHEAD_PER_THREAD;
    }

    /**
     * Returns more batches for a worker that holds so many: one if it has none, and enough for so many samples to follow
     * its first, unless that is more than its share of what is left. It gets none while too many wait to be merged.
     */
    synchronized List<Batch<B>> claim(int held, int samplesAhead) {
        int batchesAhead = (samplesAhead + batchSize - 1) / batchSize;
        mostUnmerged = Math.max(mostUnmerged, workers * (AHEAD_PER_THREAD + 3 * batchesAhead));
        List<Batch<B>> claimed = new ArrayList<>();
        for (long own = held; own <= batchesAhead && own * batchSize * (workers - 1) <= end - next; own++) {
            if (!hasUnclaimed() || unmerged.size() >= mostUnmerged) {
                break;
            }
            Batch<B> batch = new Batch<>(next, (int) Math.min(batchSize, end - next));
            next += batch.count;
            unmerged.add(batch);
            claimed.add(batch);
        }
        return claimed;
    }

    private boolean hasUnclaimed() {
        return next < end && !over && !hasFailed;
    }

    /** Waits until a batch may be claimed; false if none ever will. */
    synchronized boolean awaitRoom() throws InterruptedException {
        while (hasUnclaimed() && unmerged.size() >= mostUnmerged) {
            wait();
        }
        return hasUnclaimed();
    }

    synchronized void finish(Batch<B> batch, B result) {
        batch.result = result;
        if (batch == unmerged.peek()) {
            notifyAll();
        }
    }

    synchronized void fail(Batch<B> batch, Throwable failure) {
        batch.failure = failure;
        hasFailed = true;
        notifyAll();
    }

    synchronized boolean hasUnmerged() {
        return next < end || !unmerged.isEmpty();
    }

    synchronized boolean isNextFinished() {
        Batch<B> first = unmerged.peek();
        return first != null && (first.result != null || first.failure != null);
    }

    /** @throws ExecutionException with what the next batch threw, so that an error too comes in its turn */
    synchronized B nextResult() throws InterruptedException, ExecutionException {
        while (!isNextFinished()) {
            wait();
        }
        Batch<B> first = unmerged.remove();
        if (first.failure != null) {
            throw new ExecutionException(first.failure);
        }
        notifyAll();
        return first.result;
    }

    boolean isOver() {
        return over;
    }

    synchronized void close() {
        over = true;
        notifyAll();
    }
}
