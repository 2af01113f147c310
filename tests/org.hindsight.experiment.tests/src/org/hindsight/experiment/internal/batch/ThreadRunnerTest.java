package org.hindsight.experiment.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ThreadRunnerTest {
    private static final int BATCH = 7;

    /** Each batch gives its first index. A worker fails unless it is asked for just what it was told to expect. */
    private record Job(int wanted, long failing, AtomicLong furthestAhead) implements BatchJob<Long> {
        @Override
        public int batchSize() {
            return BATCH;
        }

        @Override
        public Worker<Long> newWorker(Monitor monitor) {
            Deque<Long> expected = new ArrayDeque<>();
            LookAhead lookAhead = new LookAhead() {
                @Override
                public int wanted() {
                    return wanted;
                }

                @Override
                public void expect(long first, long end) {
                    LongStream.range(first, end).forEach(expected::add);
                }
            };
            Worker<Long> worker = (first, count) -> {
                LongStream.range(first, first + count).forEach(index -> assertEquals(index, expected.remove()));
                furthestAhead.accumulateAndGet(expected.size(), Math::max);
                if (first >= failing) {
                    throw new LimitException("at " + first, "stop there");
                }
                return first;
            };
            return worker.with(lookAhead);
        }
    }

    private static List<Long> firsts(long end) {
        return LongStream.iterate(0, first -> first < end, first -> first + BATCH)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 5000", "4, 0, 5000", "1, 70, 5000", "4, 70, 50000", "9, 0, 3", "2, 0, 0"})
    void batchesComeInOrderAndWorkersKnowTheirsBeforehand(int threads, int wanted, long end) {
        Job job = new Job(wanted, Long.MAX_VALUE, new AtomicLong());
        List<Long> merged = new ArrayList<>();
        new ThreadRunner(threads).run(job, end, Monitor.NONE, merged::add);
        assertEquals(firsts(end), merged);
        assertEquals(wanted, job.furthestAhead().get());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 70})
    void aFailureComesInItsTurn(int wanted) {
        List<Long> merged = new ArrayList<>();
        Job job = new Job(wanted, 700, new AtomicLong());
        LimitException failure =
                assertThrows(LimitException.class, () -> new ThreadRunner(4).run(job, 5000, Monitor.NONE, merged::add));
        assertEquals("at 700", failure.explanation().cause());
        assertEquals(firsts(700), merged);
    }

    @Test
    void aFailurePastTheStopIsNeverSeen() {
        List<Long> merged = new ArrayList<>();
        new ThreadRunner(4)
                .run(new Job(70, 700, new AtomicLong()), 5000, Monitor.NONE, first -> merged.add(first) && first < 693);
        assertEquals(firsts(700), merged);
    }
}
