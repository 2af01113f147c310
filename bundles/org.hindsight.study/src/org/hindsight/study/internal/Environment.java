package org.hindsight.study.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;
import org.hindsight.engine.internal.batch.BatchJob;
import org.hindsight.engine.internal.batch.BatchRunner;
import org.hindsight.engine.internal.batch.ThreadRunner;
import org.hindsight.study.internal.extension.Extensions;

/** Where a study runs, with which plug-ins, and who watches it. */
public record Environment(BatchRunner runner, Extensions extensions, StudyListener listener) {
    /** On so many of this machine's threads, with the installed plug-ins. */
    public static Environment local(int threads, StudyListener listener) {
        return new Environment(new ThreadRunner(threads), Extensions.installed(), listener);
    }

    public Environment with(StudyListener other) {
        return new Environment(runner, extensions, other);
    }

    public Environment with(Extensions other) {
        return new Environment(runner, other, listener);
    }

    /** For a part of the work: it stops with the whole, and its progress counts as this stretch of the whole's. */
    Environment forPart(double from, double to) {
        return with(new StudyListener() {
            @Override
            public boolean isCancelled() {
                return listener.isCancelled();
            }

            @Override
            public void progress(double share) {
                listener.progress(from + share * (to - from));
            }
        });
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
