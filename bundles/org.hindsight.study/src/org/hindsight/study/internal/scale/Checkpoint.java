package org.hindsight.study.internal.scale;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.Blocks;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.model.internal.file.AtomicFile;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.InputFiles;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.study.internal.extension.Extensions;

/**
 * Keeps a command's progress in a file, which is replaced whole from time to time. It holds the sum of the first blocks
 * of samples, and a sweep's finished points, so the same command goes on from there to the same digits. Several
 * points may use it at once.
 */
public final class Checkpoint implements AutoCloseable {
    private static final long LEAST_PAUSE_NANOS = 200_000_000L;
    private static final long LONGEST_PAUSE_NANOS = 10_000_000_000L;
    /** A save waits for this many times its own duration, and for this share of the time run so far. */
    private static final int THRIFT = 20;

    private final Path path;
    private final ModelFile model;
    private final Options options;
    private final Origin origin;
    private final Consumer<String> remarks;
    private final Map<Integer, CheckpointContent.Point> points = new TreeMap<>();
    private final long opened = System.nanoTime();
    /** By the keys of their descriptions. A sum is turned into bytes only when it is saved. */
    private final Map<String, Supplier<CheckpointContent.Job>> jobs = new TreeMap<>();

    private final Map<JobDescription.Question, String> lastFinished = new EnumMap<>(JobDescription.Question.class);
    private long due = opened + LEAST_PAUSE_NANOS;
    private boolean unsaved;
    private boolean failing;

    /** The commands that can be resumed. */
    public enum Work {
        RUN,
        COUPLING,
        SWEEP;

        /** As a file spells it. */
        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Checkpoint(Path path, Variant held, Origin origin, Consumer<String> remarks) {
        this.path = path;
        model = held.model().get();
        options = held.options();
        this.origin = origin;
        this.remarks = remarks;
    }

    /**
     * Resumes from the file if it exists. Nothing is written until there is progress to keep.
     *
     * @param fingerprints plans a job with this build, and gives its fingerprint
     * @param remarks is told what was resumed, and of a save that failed
     * @throws InputException if the file is damaged, stems from other work or cannot be written
     */
    public static Checkpoint open(
            Path path,
            Work work,
            ModelFile model,
            Options options,
            Extensions plugins,
            Function<JobDescription, String> fingerprints,
            Consumer<String> remarks) {
        List<Variant> variants = Variant.of(model, options);
        Function<Variant, Origin> originOf =
                variant -> Origin.of(work.key(), variant.model().get(), variant.options(), plugins);
        Optional<CheckpointContent.Found> found = Optional.of(path)
                .filter(Files::exists)
                .map(file -> CheckpointContent.read(
                        file,
                        variants.stream()
                                .<Supplier<Origin>>map(variant -> () -> originOf.apply(variant))
                                .toList()));
        Variant held = variants.get(found.map(CheckpointContent.Found::origin).orElse(0));
        held.remark().ifPresent(remark -> remarks.accept(path + ": " + remark));
        Checkpoint checkpoint = new Checkpoint(path, held, originOf.apply(held), remarks);
        found.ifPresent(saved -> checkpoint.resume(saved.content(), fingerprints));
        try {
            new AtomicFile(path).close();
        } catch (IOException failure) {
            throw CheckpointContent.refusal(
                    path,
                    "the checkpoint cannot be written (" + InputFiles.reason(failure) + ")",
                    "Name a file in a folder that you may write to.");
        }
        return checkpoint;
    }

    /** The model that its work is on. */
    public ModelFile model() {
        return model;
    }

    /** The options that its work has. */
    public Options options() {
        return options;
    }

    private void resume(CheckpointContent saved, Function<JobDescription, String> fingerprints) {
        saved.jobs().forEach(job -> {
            JobDescription description = job.description(origin);
            CheckpointContent.Job checked = checked(job, description, fingerprints.apply(description));
            jobs.put(keyOf(description), () -> checked);
        });
        points.putAll(saved.points());
        remarks.accept(path + ": resuming after "
                + (points.isEmpty()
                        ? "sample "
                                + Words.count(saved.jobs().stream()
                                        .mapToLong(CheckpointContent.Job::next)
                                        .sum())
                        : "point " + Words.count(points.size()))
                + ".");
    }

    /** The job with this build's fingerprint, which must be the one that it has, if any. */
    private CheckpointContent.Job checked(CheckpointContent.Job job, JobDescription description, String fingerprint) {
        if (!job.fingerprint().equals(fingerprint) && !job.fingerprint().equals(CheckpointContent.NO_FINGERPRINT)) {
            throw CheckpointContent.refusal(
                    path,
                    "the checkpoint was made by a build of Hindsight that draws other samples",
                    "Resume with that build, or name another file to start afresh.");
        }
        return new CheckpointContent.Job(job.question(), description.options(), fingerprint, job.next(), job.sum());
    }

    /** All jobs have the origin's model. */
    private static String keyOf(JobDescription description) {
        return description.question() + Bytes.digest(description.options());
    }

    /** The point at this position of the sweep, if it was finished. */
    public synchronized Optional<SweepPoint> point(int position) {
        return Optional.ofNullable(points.get(position)).map(CheckpointContent.Point::reworded);
    }

    /** What a reader must know about those of a sweep's first points that an earlier release computed. */
    public synchronized Optional<String> caveat(List<SweepPoint> first) {
        long early = IntStream.range(0, first.size())
                .filter(position -> first.get(position).getCommand() == Command.RUN
                        && points.containsKey(position)
                        && points.get(position).format() <= EarlyFormats.LAST)
                .count();
        return early == 0
                ? Optional.empty()
                : Optional.of("The checkpoint holds " + Words.count(early) + (early == 1 ? " run point" : " run points")
                        + " from an earlier release, whose intervals can be too narrow for rare events."
                        + " Name another checkpoint file to start afresh.");
    }

    public synchronized void keep(int position, SweepPoint point) {
        points.put(position, new CheckpointContent.Point(CheckpointContent.FORMAT, ObjectBytes.encode(point)));
        changed();
    }

    /** A runner for the described job. It starts from the saved sum, and has the other runner compute only the rest. */
    public BlockRunner around(BlockRunner other, JobDescription description) {
        return new BlockRunner() {
            @Override
            public <B> void sum(SummableJob<B> job, long start, long end, Monitor monitor, Predicate<B> merger) {
                RunningSum<B> running =
                        new RunningSum<>(job, description, job.fingerprint(monitor), new Blocks(job, end));
                if (!running.restore() || merger.test(running.total)) {
                    other.sum(job, running.next, end, monitor, block -> merger.test(running.add(block)));
                }
                if (!monitor.isCancelled()) {
                    finished(description.question(), running.key);
                }
            }
        };
    }

    private synchronized void finished(JobDescription.Question question, String key) {
        String earlier = lastFinished.put(question, key);
        if (earlier != null && !earlier.equals(key)) {
            jobs.remove(earlier);
        }
    }

    /** A job's sum so far. */
    private final class RunningSum<B> implements Supplier<CheckpointContent.Job> {
        private final SummableJob<B> job;
        private final JobDescription description;
        private final String key;
        private final String fingerprint;
        private final Blocks blocks;
        private B total;
        private long next;

        RunningSum(SummableJob<B> job, JobDescription description, String fingerprint, Blocks blocks) {
            this.job = job;
            this.description = description;
            this.fingerprint = fingerprint;
            this.blocks = blocks;
            key = keyOf(description);
            total = job.emptySum();
        }

        /** Returns whether there was a sum to go on from. */
        boolean restore() {
            synchronized (Checkpoint.this) {
                Optional.ofNullable(jobs.get(key)).map(Supplier::get).ifPresent(saved -> {
                    total = job.decode(saved.sum());
                    next = saved.next();
                });
                return next > 0;
            }
        }

        B add(B block) {
            synchronized (Checkpoint.this) {
                job.add(total, block);
                next = blocks.endOf(next);
                jobs.put(key, this);
                changed();
                return block;
            }
        }

        @Override
        public CheckpointContent.Job get() {
            return new CheckpointContent.Job(
                    description.question(), description.options(), fingerprint, next, job.encode(total));
        }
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
        // An interrupted thread cannot write to a file's channel, and a stopped run needs its last save most.
        boolean interrupted = Thread.interrupted();
        try {
            AtomicFile.write(
                    path,
                    new CheckpointContent(
                                    points,
                                    jobs.values().stream().map(Supplier::get).toList())
                            .encode(origin));
            unsaved = false;
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                remarks.accept(path + ": warning: the checkpoint could not be saved (" + InputFiles.reason(failure)
                        + "). The work goes on.");
            }
            failing = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        long now = System.nanoTime();
        long pause = Math.max(LEAST_PAUSE_NANOS, Math.min(LONGEST_PAUSE_NANOS, (now - opened) / THRIFT));
        due = now + Math.max(pause, THRIFT * (now - start));
    }

    /** Saves what is not yet saved. The file stays, so that a result which is lost on its way out is not lost for good. */
    @Override
    public synchronized void close() {
        if (unsaved) {
            save();
        }
    }
}
