package org.hindsight.engine.internal.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.hindsight.engine.internal.Monitor;

/** Computes batches on this machine's threads, with a bounded number waiting to be merged. */
public final class ThreadRunner implements BatchRunner {
    private static final int AHEAD_PER_THREAD = 4;

    private final int threads;

    public ThreadRunner(int threads) {
        this.threads = threads;
    }

    @Override
    public <B> void run(BatchJob<B> job, long end, Monitor monitor, Predicate<B> merger) {
        long affordable = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, job.bytesPerWorker());
        int workers = (int) Math.max(1, Math.min(threads, affordable));
        AtomicBoolean over = new AtomicBoolean();
        Monitor stop = () -> over.get() || monitor.isCancelled();
        ThreadLocal<BatchJob.Worker<B>> worker = ThreadLocal.withInitial(() -> job.newWorker(stop));
        ExecutorService pool = Executors.newFixedThreadPool(workers, ThreadRunner::daemon);
        try {
            Deque<Future<B>> pending = new ArrayDeque<>();
            long next = 0;
            do {
                while (next < end && pending.size() < workers * AHEAD_PER_THREAD) {
                    long first = next;
                    int count = (int) Math.min(job.batchSize(), end - first);
                    pending.add(pool.submit(() -> worker.get().compute(first, count)));
                    next += count;
                }
            } while (!pending.isEmpty()
                    && !monitor.isCancelled()
                    && merger.test(pending.remove().get()));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            rethrowUnlessCancelled(failed.getCause());
        } finally {
            over.set(true);
            pool.shutdownNow();
        }
    }

    private static void rethrowUnlessCancelled(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        if (!(cause instanceof CancellationException)) {
            throw (RuntimeException) cause;
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Hindsight sampler");
        thread.setDaemon(true);
        return thread;
    }
}
