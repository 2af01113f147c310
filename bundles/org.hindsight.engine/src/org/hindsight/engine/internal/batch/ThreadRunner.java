package org.hindsight.engine.internal.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.hindsight.engine.internal.Monitor;

/** Computes batches on this machine's threads, with a bounded number waiting to be merged. */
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
            for (int worker = 0; worker < workers; worker++) {
                Thread thread = new Thread(() -> work(job, schedule, stop), "Hindsight sampler");
                thread.setDaemon(true);
                thread.start();
            }
            boolean wanted = true;
            while (wanted && schedule.hasUnmerged() && !monitor.isCancelled()) {
                wanted = merger.test(schedule.nextResult());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            rethrowUnlessCancelled(failed.getCause());
        } finally {
            schedule.close();
        }
    }

    private static <B> void work(BatchJob<B> job, Schedule<B> schedule, Monitor stop) {
        Deque<Schedule.Batch<B>> own = new ArrayDeque<>();
        try {
            schedule.claim(own, 0);
            if (own.isEmpty()) {
                return;
            }
            BatchJob.Worker<B> worker = job.newWorker(stop);
            LookAhead ahead = worker.lookAhead();
            List<Schedule.Batch<B>> claimed = List.copyOf(own);
            while (!own.isEmpty()) {
                claimed.forEach(batch -> ahead.expect(batch.first(), batch.first() + batch.count()));
                Schedule.Batch<B> batch = own.element();
                schedule.finish(batch, worker.compute(batch.first(), batch.count()));
                own.remove();
                claimed = schedule.claim(own, ahead.wanted());
            }
        } catch (InterruptedException | RuntimeException | Error failure) {
            schedule.fail(own.peek(), failure);
        }
    }

    private static void rethrowUnlessCancelled(Throwable cause) {
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException failure && !(failure instanceof CancellationException)) {
            throw failure;
        }
    }
}
