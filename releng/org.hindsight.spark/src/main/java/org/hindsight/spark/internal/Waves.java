package org.hindsight.spark.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.batch.Blocks;
import org.hindsight.engine.internal.batch.SummableJob;
import org.hindsight.study.internal.scale.Cluster;

/**
 * Sends a job to Spark in waves of one task for each core, and merges what comes back in the order of the indexes.
 * Several waves are under way at once, so that no core waits for the slowest. How the blocks are dealt out to tasks, and
 * how often Spark repeats one, cannot change the result.
 */
final class Waves<B> {
    private static final int WAVES_UNDER_WAY = 3;
    /** For a run that soon reaches its precision, waves start as one short task. They double in width, then in length. */
    private static final double LEAST_TASK_EVENTS = 1 << 25;

    private static final double MOST_TASK_EVENTS = 1 << 30;
    /** The driver holds a wave's sums whole, so a large model gets shorter tasks. */
    private static final int WAVE_BYTES = 1 << 27;

    private final JavaSparkContext context;
    private final SummableJob<B> job;
    private final Blocks blocks;
    private final long end;
    private final long patienceSeconds;
    private final Deque<JavaFutureAction<List<Stretch.Sums>>> underWay = new ArrayDeque<>();
    private long next;
    private int blockBytes = 1;
    private int width = 1;
    private int allowed = 1;
    private double taskEvents = LEAST_TASK_EVENTS;

    /** @param patienceSeconds how long to go without any executor */
    Waves(JavaSparkContext context, SummableJob<B> job, long start, long end, long patienceSeconds) {
        this.context = context;
        this.job = job;
        this.end = end;
        this.patienceSeconds = patienceSeconds;
        blocks = new Blocks(job, end);
        next = start;
    }

    void run(Order order, Monitor monitor, Predicate<B> merger) {
        try {
            Broadcast<Order> shared = context.broadcast(order);
            do {
                while (next < end && underWay.size() < allowed) {
                    underWay.add(send(nextWave(), shared));
                }
                allowed = Math.min(WAVES_UNDER_WAY, allowed + 1);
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

    private List<Stretch> nextWave() {
        int cores = context.defaultParallelism();
        // Towards the end tasks shrink again, so that all cores finish together.
        double fairShare = (end - next) * job.eventsPerSample() / (2 * cores);
        double samples = Math.max(LEAST_TASK_EVENTS, Math.min(taskEvents, fairShare)) / job.eventsPerSample();
        List<Stretch> wave = new ArrayList<>();
        while (next < end && wave.size() < width) {
            long start = next;
            int room = WAVE_BYTES / width / blockBytes;
            do {
                next = blocks.endOf(next);
                room--;
            } while (next < end && room > 0 && next - start < samples);
            wave.add(new Stretch(start, next));
        }
        taskEvents = width < cores ? taskEvents : Math.min(MOST_TASK_EVENTS, 2 * taskEvents);
        width = Math.min(cores, 2 * width);
        return wave;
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
                throw new Cluster.Failure("the Spark master " + context.master() + " offered no worker for "
                        + patienceSeconds + " s. Start one, or free its cores and memory; "
                        + SparkCluster.WORKER_TIMEOUT + " sets the wait.");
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
                blockBytes = Math.max(blockBytes, block.length);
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
