package org.hindsight.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.Blocks;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.study.internal.JobPlanner;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.JobDescription;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The waves for a real job of 10,000 queues, on more cores than a test can have. */
class WavePlanTest {
    private static final int CORES = 300;
    private static final long MB = 1 << 20;
    private static final long SAMPLES = 200_000;

    private static SummableJob<?> job;
    private static int sumBytes;

    static String separateQueues(int count, int capacity) {
        return lines("sources", "s%1$d: {rate: 0.8, to: q%1$d}", count)
                + lines("queues", "q%d: {capacity: " + capacity + ", rate: 1}", count);
    }

    private static String lines(String key, String line, int count) {
        return IntStream.range(0, count)
                .mapToObj(line::formatted)
                .collect(Collectors.joining("\n  ", key + ":\n  ", "\n"));
    }

    @BeforeAll
    static void planJob() {
        ModelFile model =
                ModelFile.parse("wide.yaml", separateQueues(10_000, 30).getBytes(StandardCharsets.UTF_8));
        job = JobPlanner.plan(
                JobDescription.of(JobDescription.Question.RUN, model, NetworkStudy.defaultOptions()),
                Extensions.installed(),
                Monitor.NONE);
        sumBytes = firstSum(job).length;
        assertTrue((long) CORES * sumBytes > 512 * MB, sumBytes + " bytes are too few to test the limit");
    }

    private static <B> byte[] firstSum(SummableJob<B> planned) {
        return planned.encode(planned.newWorker(Monitor.NONE).compute(0, planned.batchSize()));
    }

    @ParameterizedTest
    @CsvSource({"1024, 8192, true", "1024, 1024, false", "64, 8192, true"})
    void noWavePassesTheLimitAndEnoughMemoryFillsTheCores(long limitMb, long memoryMb, boolean fillsCores) {
        WavePlan plan = new WavePlan(job, 0, SAMPLES, new WavePlan.Driver(limitMb * MB, memoryMb * MB));
        Blocks blocks = new Blocks(job, SAMPLES);
        long next = 0;
        long mostTasks = 0;
        while (plan.hasNext()) {
            List<Stretch> wave = plan.next(CORES);
            long bytes = 0;
            for (Stretch task : wave) {
                assertEquals(next, task.start());
                for (; next < task.end(); next = blocks.endOf(next)) {
                    bytes += sumBytes;
                }
                assertEquals(next, task.end());
            }
            plan.sawSum(sumBytes);
            assertTrue(bytes <= limitMb * MB / 4, bytes + " bytes in a wave");
            assertTrue(bytes * plan.mostUnderWay(CORES) <= memoryMb * MB / 2, bytes + " bytes in each wave");
            mostTasks = Math.max(mostTasks, (long) wave.size() * plan.mostUnderWay(CORES));
        }
        assertEquals(SAMPLES, next);
        assertEquals(fillsCores, mostTasks >= CORES, mostTasks + " tasks with sums of " + sumBytes + " bytes");
    }
}
