package org.hindsight.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.TaskContext;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BatchRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.study.internal.scale.Cluster;

/** A task: the blocks from one sample index up to another. */
record Stretch(long start, long end) implements Serializable {
    /**
     * The sums of the blocks, as far as they got.
     *
     * @param refusal null, or why the next block cannot be had. It travels as data since it must not fail the task: a
     *     run may reach its precision before it needs that block, and trying again would not help.
     */
    record Sums(List<byte[]> blocks, RuntimeException refusal) implements Serializable {}

    /** Runs on an executor. */
    Sums compute(Order order) {
        Monitor monitor = TaskContext.get()::isInterrupted;
        List<byte[]> blocks = new ArrayList<>();
        try {
            sum(order.job(monitor), monitor, blocks);
            return new Sums(blocks, null);
        } catch (LimitException | Cluster.Failure refusal) {
            return new Sums(blocks, refusal);
        } catch (UnsuitableModelException refusal) {
            // Its cause may be of a plug-in's class, which Spark cannot load.
            return new Sums(blocks, new UnsuitableModelException(refusal.explanation()));
        }
    }

    private <B> void sum(SummableJob<B> job, Monitor monitor, List<byte[]> blocks) {
        new TaskThread().sum(job, start, end, monitor, block -> blocks.add(job.encode(block)));
    }

    /** Computes on the thread that Spark gave the task. A cancelled task throws, so that it never passes for whole. */
    private static final class TaskThread implements BatchRunner {
        @Override
        public <B> void run(BatchJob<B> job, long end, Monitor monitor, Predicate<B> merger) {
            BatchJob.Worker<B> worker = job.newWorker(monitor);
            worker.lookAhead().expect(0, end);
            int size = job.batchSize();
            boolean wanted = true;
            for (long first = 0; wanted && first < end; first += size) {
                monitor.checkCancelled();
                wanted = merger.test(worker.compute(first, (int) Math.min(size, end - first)));
            }
        }
    }
}
