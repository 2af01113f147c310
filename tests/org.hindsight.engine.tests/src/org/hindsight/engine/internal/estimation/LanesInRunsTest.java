package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.trajectory.PlainTrajectory;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs with vector lanes and without. */
class LanesInRunsTest {
    @ParameterizedTest
    @CsvSource({"TRAJECTORIES, 3001", "SAMPLES, 20001"})
    void lanesNeverChangeADigit(Estimator estimator, long samples) {
        List<String> digests = new ArrayList<>();
        for (String lanes : List.of("never", "always")) {
            Estimation estimation = LaneNetworks.under(lanes, () -> {
                Simulation simulation = Runs.simulate(Networks.helpDesk(), 3);
                return new Estimation(
                        simulation,
                        new Estimation.Request(estimator, List.of(PlainTrajectory.FIRST_LENGTH), List.of(), 1),
                        Monitor.NONE);
            });
            digests.add(digest(estimation.job(), samples, 1));
            digests.add(digest(estimation.job(), samples, 3));
        }
        assertEquals(1, Set.copyOf(digests).size(), digests::toString);
    }

    /** Lanes take samples before they are asked for, and must not fail before their turn. */
    @Test
    void lanesStopAtTheSameSamplePastTheLimit() {
        List<Long> reached = new ArrayList<>();
        for (String lanes : List.of("never", "always")) {
            Estimation estimation = LaneNetworks.under(
                    lanes,
                    () -> Runs.estimation(
                            new Simulation(
                                    new EventTable(Networks.singleQueue(1, 1, 10)),
                                    Method.MONOTONE,
                                    1,
                                    283,
                                    Monitor.NONE),
                            Estimator.TRAJECTORIES,
                            List.of()));
            reached.add(firstFailure(estimation.job()));
        }
        assertEquals(reached.get(0), reached.get(1));
    }

    private static long firstFailure(SummableJob<?> job) {
        BatchJob.Worker<?> worker = job.newWorker(Monitor.NONE);
        worker.lookAhead().expect(0, Long.MAX_VALUE);
        AtomicLong index = new AtomicLong();
        assertThrows(LimitException.class, () -> {
            while (index.get() < 100_000) {
                worker.compute(index.getAndIncrement(), 1);
            }
        });
        return index.get();
    }

    private static <B> String digest(SummableJob<B> job, long samples, int threads) {
        B total = job.emptySum();
        new ThreadRunner(threads).sum(job, 0, samples, Monitor.NONE, block -> {
            job.add(total, block);
            return true;
        });
        return Bytes.digest(job.encode(total));
    }
}
