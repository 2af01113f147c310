package org.hindsight.study.internal.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.batch.BlockRunner;
import org.hindsight.engine.internal.batch.Blocks;
import org.hindsight.engine.internal.batch.Bytes;
import org.hindsight.engine.internal.batch.SummableJob;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.Recipe;
import org.hindsight.study.internal.Release;
import org.hindsight.study.internal.extension.Extensions;

/**
 * Keeps a command's progress in a file, which is replaced whole from time to time. It holds the sum of the first blocks
 * of samples, and a sweep's finished points, so the same command goes on from there to the same digits.
 */
public final class Checkpoint implements AutoCloseable {
    private static final long LEAST_PAUSE_NANOS = 200_000_000L;
    private static final long LONGEST_PAUSE_NANOS = 10_000_000_000L;
    /** A save waits for this many times its own duration, and for this share of the time run so far. */
    private static final int THRIFT = 20;

    private final Path path;
    private final Map<String, String> origin;
    private final Consumer<String> remarks;
    private final Map<Integer, byte[]> points = new TreeMap<>();
    private final long opened = System.nanoTime();
    private Optional<Progress.Job> restored = Optional.empty();
    private Supplier<Optional<Progress.Job>> latest = () -> restored;
    private long due = opened + LEAST_PAUSE_NANOS;
    private boolean unsaved;
    private boolean failing;

    private Checkpoint(Path path, Map<String, String> origin, Consumer<String> remarks) {
        this.path = path;
        this.origin = origin;
        this.remarks = remarks;
    }

    /**
     * Resumes from the file if it exists. Nothing is written until there is progress to keep.
     *
     * @param remarks is told what was resumed, and of a save that failed
     * @throws InputException if the file is damaged, stems from other work or cannot be written
     */
    public static Checkpoint open(
            Path path, String command, ModelFile model, Options options, Environment where, Consumer<String> remarks) {
        Checkpoint checkpoint = new Checkpoint(path, origin(command, model, options, where.extensions()), remarks);
        if (Files.exists(path)) {
            checkpoint.resume(Progress.read(path), where);
        }
        try {
            new AtomicFile(path).close();
        } catch (IOException failure) {
            throw Progress.refusal(
                    path,
                    "the checkpoint cannot be written (" + InputFiles.reason(failure) + ")",
                    "Name a file in a folder that you may write to.");
        }
        return checkpoint;
    }

    private static Map<String, String> origin(String command, ModelFile model, Options options, Extensions plugins) {
        Map<String, String> origin = new LinkedHashMap<>();
        origin.put("another release", Release.VERSION);
        origin.put("another command", command);
        origin.put("another model", Bytes.digest(Recipe.modelOf(model)));
        origin.put("another seed", Long.toString(options.getSeed()));
        origin.put("other options", Bytes.digest(ObjectBytes.encode(options)));
        origin.put("other plug-ins", Bytes.digest(PluginJars.pack(plugins)));
        return origin;
    }

    private void resume(Progress saved, Environment where) {
        origin.forEach((difference, value) -> {
            if (!value.equals(saved.origin().get(difference))) {
                throw Progress.refusal(
                        path,
                        "the checkpoint was made with " + difference,
                        "Resume with just what made it, or name another file to start afresh.");
            }
        });
        restored = saved.job();
        if (restored.isPresent() && !samplesAlike(restored.get(), where)) {
            throw Progress.refusal(
                    path,
                    "the checkpoint was made by a build of Hindsight that draws other samples",
                    "Resume with that build, or name another file to start afresh.");
        }
        points.putAll(saved.points());
        remarks.accept(path + ": resuming after "
                + (points.isEmpty()
                        ? "sample "
                                + Words.count(restored.map(Progress.Job::next).orElse(0L))
                        : "point " + Words.count(points.size()))
                + ".");
    }

    private static boolean samplesAlike(Progress.Job job, Environment where) {
        return Recipe.decode(job.recipe())
                .plan(where.extensions(), where.listener())
                .fingerprint(where.listener())
                .equals(job.fingerprint());
    }

    /** The point at this position of the sweep, if it was finished. */
    public Optional<SweepPoint> point(int position) {
        return Optional.ofNullable(points.get(position))
                .map(bytes -> ObjectBytes.decode(bytes, ResultsFactory.eINSTANCE.createSweepPoint()));
    }

    public void keep(int position, SweepPoint point) {
        points.put(position, ObjectBytes.encode(point));
        changed();
    }

    /** A runner for the recipe's job, from its first index, which leaves to the other only what the file lacks. */
    public BlockRunner around(BlockRunner other, Recipe recipe) {
        return new BlockRunner() {
            @Override
            public <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger) {
                byte[] key = recipe.encode();
                String fingerprint = job.fingerprint(monitor);
                Optional<Progress.Job> saved = restored.filter(earlier -> Arrays.equals(earlier.recipe(), key));
                B total = saved.map(earlier -> job.decode(earlier.sum())).orElseGet(job::emptySum);
                AtomicLong next = new AtomicLong(saved.map(Progress.Job::next).orElse(start));
                if (saved.isPresent() && !merger.test(total)) {
                    return;
                }
                Blocks blocks = new Blocks(job, end);
                other.sum(job, next.get(), end, monitor, block -> {
                    job.add(total, block);
                    next.set(blocks.endOf(next.get()));
                    latest = () -> Optional.of(new Progress.Job(key, fingerprint, next.get(), job.encode(total)));
                    changed();
                    return merger.test(block);
                });
            }
        };
    }

    private void changed() {
        unsaved = true;
        if (System.nanoTime() - due >= 0) {
            save();
        }
    }

    /** A full disk must not end a long run, so a failed save is reported and tried again later. */
    private void save() {
        long start = System.nanoTime();
        try {
            AtomicFile.write(path, new Progress(origin, points, latest.get()).encode());
            unsaved = false;
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                remarks.accept(path + ": warning: the checkpoint could not be saved (" + InputFiles.reason(failure)
                        + "). The work goes on.");
            }
            failing = true;
        }
        long now = System.nanoTime();
        long pause = Math.max(LEAST_PAUSE_NANOS, Math.min(LONGEST_PAUSE_NANOS, (now - opened) / THRIFT));
        due = now + Math.max(pause, THRIFT * (now - start));
    }

    /** Saves what is not yet saved. The file stays, so that a result which is lost on its way out is not lost for good. */
    @Override
    public void close() {
        if (unsaved) {
            save();
        }
    }
}
