package org.hindsight.experiment.internal.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.hindsight.experiment.internal.Monitor;

/** One thread's part in a {@link Schedule}: its worker, and the batches that it has claimed. */
final class WorkerThread<B> {
    private final BatchJob<B> job;
    private final Schedule<B> schedule;
    private final Monitor monitor;
    private final Deque<Schedule.Batch<B>> own = new ArrayDeque<>();
    /** Made with the first batch. */
    private BatchJob.Worker<B> worker;

    WorkerThread(BatchJob<B> job, Schedule<B> schedule, Monitor monitor) {
        this.job = job;
        this.schedule = schedule;
        this.monitor = monitor;
    }

    /** Returns false if there is no batch to be had just now. What a batch throws goes to the schedule. */
    boolean computeOne() {
        List<Schedule.Batch<B>> claimed = schedule.claim(
                own.size(), worker == null ? 0 : worker.lookAhead().wanted());
        own.addAll(claimed);
        if (own.isEmpty() || schedule.isOver()) {
            return false;
        }
        Schedule.Batch<B> batch = own.remove();
        try {
            if (worker == null) {
                worker = job.newWorker(monitor);
            }
            claimed.forEach(later -> worker.lookAhead().expect(later.first(), later.first() + later.count()));
            schedule.finish(batch, worker.compute(batch.first(), batch.count()));
        } catch (RuntimeException | Error failure) {
            // Its other batches come later, so nobody will wait for them.
            own.clear();
            schedule.fail(batch, failure);
        }
        return true;
    }
}
