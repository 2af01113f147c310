package org.hindsight.ui.internal.study;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.model.edit.internal.Plugins;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.results.Result;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyException;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.internal.bridge.Bridge;
import org.hindsight.ui.internal.Ui;

/** Replays a result's first sample from its own model and seed, so that saved results have trajectories too. */
public final class TraceJob extends Job {
    private final Model model;
    private final StudyOptions options;
    private final Consumer<Trace> found;
    private final Consumer<String> refused;

    /** One of the two is called on the display's thread, unless the job is cancelled. */
    public TraceJob(Result result, Consumer<Trace> found, Consumer<String> refused) {
        super("Tracing the trajectories");
        model = Bridge.model(new ModelFile(EcoreUtil.copy(result.getNetwork()), new SourceMap("")));
        options = Bridge.options(result).withPlugins(Plugins.extensions().jars());
        this.found = found;
        this.refused = refused;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == StudyJob.class;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Trace trace = Bridge.trace(new Study(model, options, Study.Listener.stoppingWhen(monitor::isCanceled)));
            Ui.later(() -> found.accept(trace));
        } catch (StudyException unsuitable) {
            Ui.later(() -> refused.accept(Ui.reason(unsuitable)));
        } catch (CancellationException stopped) {
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }
}
