package org.hindsight.study.internal.scale;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BatchRunner;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Status;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;
import org.hindsight.study.internal.Sweep;
import org.hindsight.study.internal.extension.Extensions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
    private static final String MODEL =
            """
            parameters: {load: 0.9}
            sources: {in: {rate: load, to: a}}
            queues: {a: {capacity: 6, rate: 1, routes: [{to: b}]}, b: {capacity: 4, rate: 1.1}}
            """;

    @TempDir
    private Path folder;

    private Path file;
    private String model = MODEL;
    private Extensions plugins = Extensions.installed();
    private final Options options = NetworkStudy.defaultOptions();
    private final List<String> remarks = new ArrayList<>();
    private final AtomicLong mergedBatches = new AtomicLong();

    @BeforeEach
    void start() {
        file = folder.resolve("progress");
        options.setPrecision(0.01);
    }

    /** Stops as Ctrl-C would, once so many batches have been computed. */
    private Result ask(String command, boolean keep, long batches) {
        mergedBatches.set(0);
        BatchRunner counting = new BatchRunner() {
            @Override
            public <B> void run(BatchJob<B> job, long end, Monitor monitor, Predicate<B> merger) {
                new ThreadRunner(2)
                        .run(
                                job,
                                end,
                                monitor,
                                batch -> mergedBatches.incrementAndGet() <= batches && merger.test(batch));
            }
        };
        ModelFile source = ModelFile.parse("model.yaml", model.getBytes(StandardCharsets.UTF_8));
        Environment local = new Environment(
                counting, plugins, () -> mergedBatches.get() > batches, Optional.empty(), Optional.empty());
        try (Checkpoint checkpoint = keep
                ? local.openCheckpoint(
                        file, Checkpoint.Work.valueOf(command.toUpperCase(Locale.ROOT)), source, options, remarks::add)
                : null) {
            Environment where = local.with(Optional.empty(), Optional.ofNullable(checkpoint));
            return switch (command) {
                case "run" -> new NetworkStudy(source, options, where).run();
                case "coupling" -> new NetworkStudy(source, options, where).coupling();
                default -> Sweep.run(source, options, where);
            };
        }
    }

    /** EMF's own comparison would take two arrays for different. */
    private static List<String> values(EObject object) {
        Stream<String> own = Stream.of(Arrays.deepToString(
                object.eClass().getEAllAttributes().stream().map(object::eGet).toArray()));
        return Stream.concat(own, object.eContents().stream().flatMap(part -> values(part).stream()))
                .toList();
    }

    private void assertRefused(String cause) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String message = assertThrows(InputException.class, () -> ask("run", true, Long.MAX_VALUE))
                .getMessage();
        assertTrue(message.startsWith(file + ": error: ") && message.contains(cause), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @ParameterizedTest
    @CsvSource({"run, false", "coupling, false", "sweep, false", "run, true"})
    void resumingRepeatsNoWorkAndChangesNoDigit(String command, boolean isUnlimited) {
        model = isUnlimited ? MODEL.replace("capacity: 6", "patience: exponential(9)") : MODEL;
        options.setPrecision(command.equals("sweep") ? 0.002 : command.equals("run") ? 0.0005 : 0.005);
        if (command.equals("sweep")) {
            options.getVary().add("load=0.8,-1,1");
            options.getCommands().addAll(List.of(Command.RUN, Command.BOUNDS, Command.COUPLING));
        }
        Result whole = ask(command, false, Long.MAX_VALUE);
        long batches = mergedBatches.get();
        assertEquals(Status.PARTIAL, ask(command, true, batches * 2 / 3).getStatus());
        assertEquals(values(whole), values(ask(command, true, Long.MAX_VALUE)));
        assertTrue(mergedBatches.get() <= batches / 2, mergedBatches + " of " + batches);
        assertEquals(values(whole), values(ask(command, true, Long.MAX_VALUE)));
        assertEquals(0, mergedBatches.get());
    }

    @ParameterizedTest
    @CsvSource({"run, lagged", "run, warm-up", "sweep, auto"})
    void aModelOfCustomersResumesToTheSameDigits(String command, String method) {
        model =
                """
                parameters: {load: 0.6}
                classes: {gold: {priority: 1}, plain: {priority: 2}}
                sources: {a: {rate: load / 2, class: gold, to: q}, b: {rate: load / 2, class: plain, to: q}}
                queues: {q: {order: priority, time: 'lognormal(1, 0.5)'}}
                measures: {slow: 'percentile(q.waitingTime, 90)', twice: 2 * slow}
                """;
        options.setMethod(method);
        if (command.equals("sweep")) {
            options.getVary().add("load=0.5,1.5,0.6");
        }
        Result whole = ask(command, false, Long.MAX_VALUE);
        long batches = mergedBatches.get();
        assertEquals(Status.PARTIAL, ask(command, true, batches * 2 / 3).getStatus());
        assertEquals(values(whole), values(ask(command, true, Long.MAX_VALUE)));
        assertTrue(mergedBatches.get() < batches, mergedBatches + " of " + batches);
    }

    @Test
    void otherWorkIsRefused() throws IOException {
        ask("run", true, 1);
        plugins = Extensions.including(List.of(Files.writeString(folder.resolve("more.jar"), "anything")));
        assertRefused("other plug-ins");
        options.setConfidence(0.9);
        assertRefused("other options (confidence was '0.95' and is now '0.9')");
        options.setSeed(2);
        assertRefused("another seed (seed was '1' and is now '2';");
        model = MODEL.replace("1.1", "1.2");
        assertRefused("another model (rate of queue 'b' was '1.1' and is now '1.2')");
        model = MODEL.replace("to: a", "to: b");
        assertRefused("destinations of a route of source 'in' was 'a' and is now 'b'");
        model = MODEL + "measures: {both: a + b}";
        assertRefused("the number of measures of the model was 0 and is now 1");
    }

    @Test
    void commentsAndSpacingDoNotMakeAnotherModel() {
        ask("run", true, 1);
        model = "# Reworded.\n" + MODEL.replace(", ", ",  ");
        assertEquals(Status.COMPLETE, ask("run", true, Long.MAX_VALUE).getStatus());
        assertTrue(remarks.get(0).contains("resuming after sample"));
    }

    @Test
    void aLaterFormatOrOtherRandomStreamsAreRefused() throws IOException {
        ask("run", true, 1);
        Origin origin = Origin.of(
                "run", ModelFile.parse("model.yaml", MODEL.getBytes(StandardCharsets.UTF_8)), options, plugins);
        CheckpointContent saved = LaterReleaseTest.read(file, origin);
        CheckpointContent.Job job = saved.jobs().get(0);
        CheckpointContent.Job drawnOtherwise = new CheckpointContent.Job(
                job.question(), job.options(), Bytes.digest(job.sum()), job.next(), job.sum());
        Files.write(file, new CheckpointContent(saved.points(), List.of(drawnOtherwise)).encode(origin));
        assertRefused("draws other samples");
        String later = "Hindsight checkpoint " + (CheckpointContent.FORMAT + 1) + "\nanything";
        Files.writeString(file, later + Bytes.digest(later.getBytes(StandardCharsets.US_ASCII)));
        assertRefused("the format of a later release");
    }

    @Test
    void damageAnywhereIsRefused() throws IOException {
        ask("run", true, 1);
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at += 21) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            Files.write(file, flipped);
            assertRefused("damaged");
            Files.write(file, Arrays.copyOf(whole, at));
            assertRefused("damaged");
        }
    }

    @Test
    void aBadModelLeavesNoFileToBeRefusedOnceItIsMended() {
        model = MODEL.replace("to: b", "to: nowhere");
        assertTrue(assertThrows(InputException.class, () -> ask("run", true, 1))
                .getMessage()
                .contains("nowhere"));
        assertFalse(Files.exists(file));
    }

    @Test
    void anUnwritablePlaceIsRefusedBeforeAnyWork() {
        file = folder.resolve("missing/progress");
        assertTrue(assertThrows(InputException.class, () -> ask("run", true, 1))
                .getMessage()
                .contains("cannot be written"));
        assertEquals(0, mergedBatches.get());
    }

    @Test
    void aFailedSaveIsReportedAndTheWorkGoesOn() throws IOException {
        Path leaving = Files.createDirectory(folder.resolve("leaving"));
        ModelFile source = ModelFile.parse("model.yaml", MODEL.getBytes(StandardCharsets.UTF_8));
        Environment local = Environment.local(1, StudyListener.SILENT);
        try (Checkpoint checkpoint =
                local.openCheckpoint(leaving.resolve("progress"), Checkpoint.Work.RUN, source, options, remarks::add)) {
            Files.delete(leaving);
            assertEquals(
                    Status.COMPLETE,
                    new NetworkStudy(source, options, local.with(Optional.empty(), Optional.of(checkpoint)))
                            .run()
                            .getStatus());
        }
        assertEquals(1, remarks.size());
        assertTrue(remarks.get(0).contains("could not be saved"));
    }
}
