package org.hindsight.study;

import static org.hindsight.study.SingleQueue.LENGTH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Progress, cancellation and resuming, as a program sees them. */
class StoppingTest {
    private static final Model MODEL = SingleQueue.model();
    private static final StudyOptions ENDLESS =
            StudyOptions.defaults().withSamples(1_000_000_000_000L).withThreads(2);

    /** Stops at the first answer so far. */
    private static final class Impatient implements Study.Listener {
        private final List<Study.Stage> stages = new CopyOnWriteArrayList<>();
        private volatile Answer first;
        private volatile double share;

        @Override
        public boolean isCancelled() {
            return first != null;
        }

        @Override
        public void progress(double done) {
            share = done;
        }

        @Override
        public void stage(Study.Stage stage) {
            stages.add(stage);
        }

        @Override
        public void answerSoFar(Supplier<Answer> answer) {
            first = first == null ? answer.get() : first;
        }
    }

    @Test
    void aPrecisionReportsNoProgressBeforeItsErrorIsKnown() {
        List<Double> shares = new CopyOnWriteArrayList<>();
        Study.Listener listener = new Study.Listener() {
            @Override
            public void progress(double done) {
                shares.add(done);
            }
        };
        new Study(MODEL, StudyOptions.defaults().withPrecision(0.5), listener).run();
        assertEquals(List.of(1.0), shares.stream().filter(share -> share > 0).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "lagged", "warm-up"})
    void aStoppedRunGivesItsFirstSamples(String method) {
        StudyOptions endless = ENDLESS.withMethodNamed(method).withControls(false);
        Impatient listener = new Impatient();
        SteadyState partial = new Study(MODEL, endless, listener).run();
        assertEquals(Answer.Status.PARTIAL, partial.status());
        assertEquals(Answer.Status.PARTIAL, listener.first.status());
        assertEquals(partial.guarantee(), ((SteadyState) listener.first).guarantee());
        assertEquals(
                List.of(Study.Stage.PILOT, Study.Stage.SAMPLING),
                listener.stages.stream().distinct().toList());
        assertTrue(listener.share > 0 && listener.share < 1);
        SteadyState whole = new Study(MODEL, endless.withSamples(partial.samples())).run();
        assertEquals(
                whole.estimates().get(LENGTH).value(),
                partial.estimates().get(LENGTH).value(),
                1e-12);
    }

    @Test
    void aStudyStoppedAtOnceHasNothingToGive() {
        Study study = new Study(MODEL, ENDLESS, Study.Listener.stoppingWhen(() -> true));
        assertThrows(CancellationException.class, study::run);
        assertThrows(CancellationException.class, study::bounds);
        assertThrows(CancellationException.class, () -> study.sweep(Variation.range("C", 1, 3)));
    }

    @Test
    void anInterruptStopsARunAndSparesItsCheckpoint(@TempDir Path folder) {
        Path file = folder.resolve("progress");
        Thread asker = Thread.currentThread();
        Study.Listener interrupting = new Study.Listener() {
            @Override
            public void answerSoFar(Supplier<Answer> answer) {
                asker.interrupt();
            }
        };
        Answer.Status status;
        try {
            status = new Study(MODEL, ENDLESS.withCheckpoint(file), interrupting)
                    .run()
                    .status();
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals(Answer.Status.PARTIAL, status);
        assertTrue(Files.exists(file));
    }

    @Test
    void aStoppedSweepResumesFromItsCheckpoint(@TempDir Path folder) {
        StudyOptions plain = ENDLESS.withSamples(300);
        StudyOptions kept = plain.withCheckpoint(folder.resolve("progress"));
        Variation capacities = Variation.range("C", 1, 3);
        SweepTable stopped = new Study(MODEL, kept, new Impatient()).sweep(capacities);
        assertEquals(Answer.Status.PARTIAL, stopped.status());
        assertEquals(1, stopped.points().size());

        List<String> remarks = new ArrayList<>();
        Study.Listener listener = new Study.Listener() {
            @Override
            public void checkpointRemark(String remark) {
                remarks.add(remark);
            }
        };
        SweepTable resumed = new Study(MODEL, kept, listener).sweep(capacities);
        assertTrue(remarks.get(0).contains("resuming after point 1"), remarks::toString);
        assertEquals(lengths(new Study(MODEL, plain).sweep(capacities)), lengths(resumed));
        assertEquals(
                Optional.of(SteadyState.Guarantee.EXACT_START),
                resumed.points().get(0).guarantee());
        assertThrows(StudyException.class, () -> new Study(MODEL, kept.withSeed(2)).sweep(capacities));
    }

    private static List<Estimate> lengths(SweepTable table) {
        return table.points().stream()
                .map(point -> point.estimates().get(LENGTH))
                .toList();
    }
}
