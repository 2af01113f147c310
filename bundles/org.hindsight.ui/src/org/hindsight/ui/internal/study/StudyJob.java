package org.hindsight.ui.internal.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.study.Answer;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyException;
import org.hindsight.study.internal.bridge.Bridge;
import org.hindsight.ui.internal.Ui;

/** Answers one question in the background, and puts its results in the {@link ResultStore} as they come. */
public final class StudyJob extends Job implements Study.Listener {
    private static final long NANOS_BETWEEN_RESULTS = 200_000_000;
    private static final int WORK = 1000;
    private static final Map<Path, StudyJob> LATEST = new ConcurrentHashMap<>();

    private final Path model;
    private final Model snapshot;
    private final Question.Request request;
    private volatile IProgressMonitor monitor = new NullProgressMonitor();
    private volatile double share;
    private volatile String failure = "";
    private volatile String advice = "";
    private long nextResult = System.nanoTime();
    private int worked;

    private StudyJob(Question question, Path model, Model snapshot, Question.Request request) {
        super(question.activity() + " " + model.getFileName());

        this.model = model;
        this.snapshot = snapshot;
        this.request = request;
    }

    /** Stops whatever else is being asked of that model.  */
    static StudyJob start(Question question, Path model, Model snapshot, Question.Request request) {
        StudyJob job = new StudyJob(question, model, snapshot, request);
        Optional.ofNullable(LATEST.put(model, job)).ifPresent(StudyJob::cancel);
        job.schedule();
        return job;
    }

    /** The job that was last started for a model, done or not. */
    public static Optional<StudyJob> of(Path model) {
        return Optional.ofNullable(LATEST.get(model));
    }

    /** Stops the jobs of every model, as when the workbench closes. */
    public static void stopAll() {
        getJobManager().cancel(StudyJob.class);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == StudyJob.class;
    }

    @Override
    protected IStatus run(IProgressMonitor given) {
        monitor = given;
        given.beginTask(getName(), WORK);
        try {
            publish(request.call().apply(new Study(snapshot, request.options(), this)));
        } catch (StudyException refused) {
            failure = Ui.reason(refused);
        } catch (CancellationException stopped) {
            failure = "Stopped before there was any result.";
        } catch (OutOfMemoryError full) {
            failure = "The memory limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB was reached. Start Hindsight with more, as in JAVA_OPTS=-Xmx8g.";
        }
        return Status.OK_STATUS;
    }

    private void publish(Answer answer) {
        if (LATEST.get(model) == this) {
            ResultStore.SHARED.put(model, Bridge.result(answer));
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    @Override
    public synchronized void progress(double done) {
        share = done;
        int more = (int) (done * WORK) - worked;
        if (more > 0) {
            worked += more;
            monitor.worked(more);
        }
    }

    @Override
    public void answerSoFar(Supplier<Answer> soFar) {
        long start = System.nanoTime();
        if (start - nextResult >= 0) {
            publish(soFar.get());
            // Showing a large model's results must not take the time that the run needs.
            nextResult = start + Math.max(NANOS_BETWEEN_RESULTS, 10 * (System.nanoTime() - start));
        }
    }

    @Override
    public void stage(Study.Stage stage) {
        monitor.subTask(stage.activity());
    }

    @Override
    public void advice(String text) {
        advice = text;
    }

    /** Why it is taking long; empty if it has not said. */
    public String advice() {
        return advice;
    }

    public boolean isActive() {
        return getState() != Job.NONE;
    }

    /** From 0 to 1. */
    public double share() {
        return share;
    }

    /** Why it gave no answer; empty if it did or still may. */
    public String failure() {
        return failure;
    }
}
