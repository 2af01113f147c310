package org.hindsight.study;

import java.util.Objects;
import java.util.function.Supplier;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.study.internal.StudyListener;

/** Passes what the work reports on to the caller's listener, and stops the work if the asking thread is interrupted. */
final class ListenerAdapter implements StudyListener {
    private final Study.Listener listener;
    private volatile Thread asker = Thread.currentThread();
    /** Remembered, since the thread's own flag is cleared while a checkpoint is saved. */
    private volatile boolean interrupted;

    ListenerAdapter(Study.Listener listener) {
        this.listener = Objects.requireNonNull(listener);
    }

    /** Answers a question for the calling thread. */
    <T> T asking(Supplier<T> question) {
        asker = Thread.currentThread();
        interrupted = false;
        return StudyException.translating(question);
    }

    @Override
    public boolean isCancelled() {
        if (asker.isInterrupted()) {
            interrupted = true;
        }
        return interrupted || listener.isCancelled();
    }

    @Override
    public void progress(double share) {
        listener.progress(share);
    }

    @Override
    public void stage(Stage stage) {
        listener.stage(
                switch (stage) {
                    case PILOT -> Study.Stage.PILOT;
                    case SAMPLING -> Study.Stage.SAMPLING;
                    case SOLVING -> Study.Stage.SOLVING;
                });
    }

    @Override
    public void subject(String part) {
        listener.subject(part);
    }

    @Override
    public void advise(String advice) {
        listener.advice(advice);
    }

    @Override
    public void answerSoFar(String answer) {
        listener.foundSoFar(answer);
    }

    @Override
    public void interim(Supplier<Result> soFar) {
        listener.answerSoFar(() -> answer(soFar.get()));
    }

    /** Only these three questions have a result so far. */
    private static Answer answer(Result result) {
        if (result instanceof SweepResult sweep) {
            return new SweepTable(sweep);
        }
        return result instanceof SizeResult size ? new LeastValue(size) : new SteadyState((SteadyStateResult) result);
    }
}
