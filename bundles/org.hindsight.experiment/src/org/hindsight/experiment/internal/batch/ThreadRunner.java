package org.hindsight.experiment.internal.batch;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.SpareThreads;

/**
 * Computes batches on this machine's threads, with a bounded number waiting to be merged. The calling thread is one of
 * them, and merges between its own batches: a thread that did nothing else would have to take a core from the others.
 */
public final class ThreadRunner implements BatchRunner {
    private final int threads;

    public ThreadRunner(int threads) {
        this.threads = threads;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public <B> void run(BatchJob<B> job, long end, Monitor monitor, Predicate<B> merger) {
        long affordable = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, job.bytesPerWorker());
        long batches = (end - 1) / job.batchSize() + 1;
        int workers = (int) Math.max(1, Math.min(threads, Math.min(affordable, batches)));
        Schedule<B> schedule = new Schedule<>(job.batchSize(), end, workers);
        Monitor stop = () -> schedule.isOver() || monitor.isCancelled();
        try {
            for (int helper = 1; helper < workers; helper++) {
                SpareThreads.start(() -> help(new WorkerThread<>(job, schedule, stop), schedule));
            }
            lead(new WorkerThread<>(job, schedule, stop), schedule, monitor, merger);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            rethrowUnlessCancelled(failed.getCause());
        } finally {
            schedule.close();
        }
    }

    private static <B> void lead(WorkerThread<B> own, Schedule<B> schedule, Monitor monitor, Predicate<B> merger)
            throws InterruptedException, ExecutionException {
        boolean wanted = true;
        while (wanted && schedule.hasUnmerged() && !monitor.isCancelled()) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (schedule.isNextFinished() || !own.computeOne()) {
                wanted = merger.test(schedule.nextResult());
            }
        }
    }

    private static <B> void help(WorkerThread<B> own, Schedule<B> schedule) {
        try {
            boolean working = true;
            while (working) {
                working = own.computeOne() || schedule.awaitRoom();
            }
        } catch (InterruptedException unexpected) {
            // It holds no batch, so the others can do without it.
            Thread.currentThread().interrupt();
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
}
