package org.hindsight.study.internal.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;
import org.hindsight.study.internal.Sweep;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equal results would also come from starting afresh, so this counts the samples that are asked for on resuming. */
class KeptWorkTest {
    @TempDir
    private Path folder;

    private final List<Long> asked = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "RUN_1, 4848, 0",
        "SWEEP_1, 5848, 1",
        "RUN_2, 2584, 0",
        "FINISHED_RUN_2, 0, 0",
        "COUPLING_2, 58152, 0",
        "SWEEP_2, 4736, 1",
        "SWEEP_WITHOUT_SAMPLES_2, 0, 0"
    })
    void onlyWhatIsMissingIsDrawnAndEarlyPointsAreNoted(StoredWork work, long missing, int earlyRuns)
            throws IOException {
        Path file = Files.copy(work.file(), folder.resolve("progress"));
        // The second time, the file is as this release left it.
        for (long expected : List.of(missing, 0L)) {
            asked.clear();
            Result result = resume(work, file);
            assertEquals(Status.COMPLETE, result.getStatus());
            assertEquals(expected, asked.stream().mapToLong(Long::longValue).sum());
            List<String> notes = result.getNotes().stream()
                    .filter(note -> note.contains("earlier release"))
                    .toList();
            assertEquals(earlyRuns, notes.size());
            notes.forEach(note -> assertTrue(note.contains("1 run point ") && note.contains("start afresh"), note));
        }
    }

    private Result resume(StoredWork work, Path file) {
        Environment local = Environment.local(2, StudyListener.SILENT);
        try (Checkpoint checkpoint = local.openCheckpoint(
                file,
                Checkpoint.Work.valueOf(work.command().toUpperCase(Locale.ROOT)),
                work.model(),
                work.options(),
                remark -> {})) {
            Environment where = local.with(Optional.of(new Counting()), Optional.of(checkpoint));
            return switch (work.command()) {
                case "run" -> new NetworkStudy(work.model(), checkpoint.options(), where).run();
                case "coupling" -> new NetworkStudy(work.model(), checkpoint.options(), where).coupling();
                default -> Sweep.run(work.model(), checkpoint.options(), where);
            };
        }
    }

    private final class Counting implements Cluster, BlockRunner {
        @Override
        public BlockRunner runnerFor(JobDescription description) {
            return this;
        }

        @Override
        public <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger) {
            synchronized (asked) {
                asked.add(end - start);
            }
            new ThreadRunner(2).sum(job, start, end, monitor, merger);
        }

        @Override
        public void close() {}
    }
}
