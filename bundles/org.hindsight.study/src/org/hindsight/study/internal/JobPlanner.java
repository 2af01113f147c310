package org.hindsight.study.internal;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.study.internal.extension.Extensions;
import org.hindsight.study.internal.scale.JobDescription;
import org.hindsight.study.internal.scale.ObjectBytes;

/** Plans a job again from its description: on another machine, or to check a checkpoint. */
public final class JobPlanner {
    private JobPlanner() {}

    /**
     * Compiles the model and runs its pilot.
     *
     * @throws InputException if the model cannot be run with these plug-ins
     */
    public static SummableJob<?> plan(JobDescription job, Extensions extensions, Monitor monitor) {
        NetworkStudy study = new NetworkStudy(
                JobDescription.parse(job.model()),
                ObjectBytes.decode(job.options(), NetworkStudy.defaultOptions()),
                Environment.local(1, monitor::isCancelled).with(extensions));
        return study.explained(() -> job.question() == JobDescription.Question.RUN
                ? new SteadyStateRun(study).job()
                : CouplingRun.job(study));
    }
}
