package org.hindsight.spark.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.study.internal.scale.Cluster;

/**
 * Sends a job to Spark in waves of tasks, and merges what comes back in the order of the indexes. Several waves are
 * under way at once. How the blocks are dealt out to tasks, and how often Spark repeats one, cannot change the result.
 */
final class Waves<B> {
    private final JavaSparkContext context;
    private final SummableJob<B> job;
    private final WavePlan plan;
    private final long patienceSeconds;
    private final Deque<JavaFutureAction<List<Stretch.Sums>>> underWay = new ArrayDeque<>();
    private int allowed = 1;

    /** @param patienceSeconds how long to go without any executor */
    Waves(JavaSparkContext context, SummableJob<B> job, long start, long end, long patienceSeconds) {
        this.context = context;
        this.job = job;
        this.patienceSeconds = patienceSeconds;
        long resultLimit = context.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
        plan = new WavePlan(
                job,
                start,
                end,
                new WavePlan.Driver(resultLimit, Runtime.getRuntime().maxMemory()));
    }

    void run(Order order, Monitor monitor, Predicate<B> merger) {
        try {
            Broadcast<Order> shared = context.broadcast(order);
            do {
                int cores = context.defaultParallelism();
                allowed = Math.min(allowed, plan.mostUnderWay(cores));
                while (plan.hasNext() && underWay.size() < allowed) {
                    underWay.add(send(plan.next(cores), shared));
                }
                allowed++;
            } while (!underWay.isEmpty() && merge(awaitFirst(monitor), merger));
        } catch (IllegalStateException | ExecutionException failed) {
            // Ctrl-C stops Spark too.
            if (!monitor.isCancelled()) {
                throw SparkCluster.failure("finish the work", Objects.requireNonNullElse(failed.getCause(), failed));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (!context.sc().isStopped()) {
                underWay.forEach(wave -> wave.cancel(true));
            }
        }
    }

    private JavaFutureAction<List<Stretch.Sums>> send(List<Stretch> wave, Broadcast<Order> order) {
        return context.parallelize(wave, wave.size())
                .map(stretch -> stretch.compute(order.value()))
                .collectAsync();
    }

    /** Empty if the monitor cancels first. */
    private List<Stretch.Sums> awaitFirst(Monitor monitor) throws InterruptedException, ExecutionException {
        long lastSeen = System.nanoTime();
        while (!monitor.isCancelled()) {
            try {
                List<Stretch.Sums> sums = underWay.element().get(SparkCluster.POLL_MILLIS, TimeUnit.MILLISECONDS);
                underWay.remove();
                return sums;
            } catch (TimeoutException notYet) {
                lastSeen = hasExecutor() ? System.nanoTime() : lastSeen;
            }
            if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastSeen) >= patienceSeconds) {
                throw new Cluster.Failure(
                        "the Spark master " + context.master() + " offered no worker for " + patienceSeconds + " s",
                        "Start one, or free its cores and memory; " + SparkCluster.WORKER_TIMEOUT + " sets the wait.");
            }
        }
        return List.of();
    }

    /** Spark lists the driver among them. */
    private boolean hasExecutor() {
        return context.isLocal() || context.sc().statusTracker().getExecutorInfos().length > 1;
    }

    /** Returns whether more is wanted. */
    private boolean merge(List<Stretch.Sums> wave, Predicate<B> merger) {
        for (Stretch.Sums sums : wave) {
            for (byte[] block : sums.blocks()) {
                plan.sawSum(block.length);
                if (!merger.test(job.decode(block))) {
                    return false;
                }
            }
            if (sums.refusal() != null) {
                throw sums.refusal();
            }
        }
        return !wave.isEmpty();
    }
}
