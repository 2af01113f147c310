package org.hindsight.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.experiment.internal.batch.Blocks;
import org.hindsight.experiment.internal.batch.SummableJob;

/**
 * Deals a job's blocks out to tasks, and the tasks to waves. A wave has a task for each core, unless their sums would be
 * more than the driver takes at once: then tasks get shorter, waves narrower, and more waves are under way.
 */
final class WavePlan {
    /** With so many tasks for each core, none waits for the slowest. */
    private static final int TASKS_PER_CORE = 3;
    /** For a run that soon reaches its precision, waves start as one short task. They double in width, then in length. */
    private static final double LEAST_TASK_EVENTS = 1 << 25;

    private static final double MOST_TASK_EVENTS = 1 << 30;
    private static final long MOST_WAVE_BYTES = 1 << 27;
    /** Spark's limit ends the job, and later sums may be larger than any so far. So a wave plans for an eighth of it. */
    private static final int MARGIN = 8;
    /** The sums under way may take a third of the driver's memory. */
    private static final int MEMORY_PARTS = 3;

    private final double eventsPerSample;
    private final Blocks blocks;
    private final long end;
    private final long waveBytes;
    private final long wavesInMemory;
    private long next;
    /** The largest sum so far, or 0. */
    private int blockBytes;

    private int width = 1;
    private double taskEvents = LEAST_TASK_EVENTS;

    /**
     * What the driver can take, in bytes.
     *
     * @param resultLimit for the results of one wave; 0 for none
     */
    record Driver(long resultLimit, long memory) {}

    WavePlan(SummableJob<?> job, long start, long end, Driver driver) {
        this.end = end;
        eventsPerSample = job.eventsPerSample();
        blocks = new Blocks(job, end);
        next = start;
        waveBytes = driver.resultLimit() <= 0
                ? MOST_WAVE_BYTES
                : Math.max(1, Math.min(MOST_WAVE_BYTES, driver.resultLimit() / MARGIN));
        wavesInMemory = driver.memory() / MEMORY_PARTS / waveBytes;
    }

    boolean hasNext() {
        return next < end;
    }

    void sawSum(int bytes) {
        blockBytes = Math.max(blockBytes, bytes);
    }

    /** One at first, which shows how large a sum is. */
    private long blocksPerWave() {
        return blockBytes == 0 ? 1 : Math.max(1, waveBytes / blockBytes);
    }

    int mostUnderWay(int cores) {
        long wavesForAllCores = (cores - 1) / blocksPerWave() + 1;
        return (int) Math.max(TASKS_PER_CORE, Math.min(TASKS_PER_CORE * wavesForAllCores, wavesInMemory));
    }

    List<Stretch> next(int cores) {
        // Towards the end tasks shrink again, so that all cores finish together.
        double fairShare = (end - next) * eventsPerSample / (2 * cores);
        double samples = Math.max(LEAST_TASK_EVENTS, Math.min(taskEvents, fairShare)) / eventsPerSample;
        long tasks = Math.min(width, blocksPerWave());
        List<Stretch> wave = new ArrayList<>();
        while (next < end && wave.size() < tasks) {
            long start = next;
            long room = blocksPerWave() / tasks;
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
}
