package org.hindsight.study.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BatchRunner;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.Checkpoint;
import org.hindsight.study.internal.scale.Cluster;
import org.hindsight.study.internal.scale.JobDescription;

/** Where a study runs, with which plug-ins, who watches it, and where its progress is kept. */
public record Environment(
        BatchRunner runner,
        Extensions extensions,
        StudyListener listener,
        Optional<Cluster> cluster,
        Optional<Checkpoint> checkpoint) {
    /** On so many of this machine's threads, with the installed plug-ins. */
    public static Environment local(int threads, StudyListener listener) {
        return new Environment(
                new ThreadRunner(threads), Extensions.installed(), listener, Optional.empty(), Optional.empty());
    }

    public Environment with(StudyListener other) {
        return new Environment(runner, extensions, other, cluster, checkpoint);
    }

    public Environment with(Extensions other) {
        return new Environment(runner, other, listener, cluster, checkpoint);
    }

    /** For one run, coupling or sweep. The caller closes both. */
    public Environment with(Optional<Cluster> machines, Optional<Checkpoint> progress) {
        return new Environment(runner, extensions, listener, machines, progress);
    }

    /**
     * Resumes from the file if it exists. The caller closes it.
     *
     * @param remarks is told what was resumed, and of a save that failed
     */
    public Checkpoint openCheckpoint(
            Path path, Checkpoint.Work work, ModelFile model, Options options, Consumer<String> remarks) {
        return Checkpoint.open(
                path,
                work,
                model,
                options,
                extensions,
                job -> JobPlanner.plan(job, extensions, listener).fingerprint(listener),
                remarks);
    }

    /** What computes the samples for this question of the study. */
    BlockRunner runnerFor(JobDescription.Question question, NetworkStudy study) {
        if (cluster.isEmpty() && checkpoint.isEmpty()) {
            return runner;
        }
        JobDescription description = JobDescription.of(question, study.model().file(), study.options());
        BlockRunner computing =
                cluster.map(machines -> machines.runnerFor(description)).orElse(runner);
        return checkpoint
                .map(progress -> progress.around(computing, description))
                .orElse(computing);
    }

    /**
     * Hands each of a job's batches to the taker, which says how many samples it held, and returns their sum: fewer than
     * asked for if the work was stopped.
     */
    <B> long handOver(BatchJob<B> job, long samples, ToLongFunction<B> taker) {
        AtomicLong handed = new AtomicLong();
        runner.run(job, samples, listener, batch -> {
            listener.progress((double) handed.addAndGet(taker.applyAsLong(batch)) / samples);
            return true;
        });
        return handed.get();
    }
}
