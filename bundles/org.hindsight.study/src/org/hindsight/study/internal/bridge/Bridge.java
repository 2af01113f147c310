package org.hindsight.study.internal.bridge;

import java.lang.reflect.Constructor;
import org.hindsight.engine.internal.estimation.Rehearsal;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.experiment.internal.SpareThreads;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Result;
import org.hindsight.study.Answer;
import org.hindsight.study.Model;
import org.hindsight.study.Study;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.internal.Wrapping;

/** All that Hindsight's own front ends may do with a study that other programs may not. */
public final class Bridge {
    private static final Wrapping<Model, StudyOptions, Study, Answer> API = unwrapper();

    private Bridge() {}

    /** Java has no friend packages, and a public method would put EMF in the API for good. */
    @SuppressWarnings("unchecked")
    private static Wrapping<Model, StudyOptions, Study, Answer> unwrapper() {
        try {
            Constructor<?> hidden =
                    Class.forName("org.hindsight.study.Unwrapper").getDeclaredConstructor();
            hidden.setAccessible(true);
            return (Wrapping<Model, StudyOptions, Study, Answer>) hidden.newInstance();
        } catch (ReflectiveOperationException absent) {
            throw new IllegalStateException("the study bundle is incomplete", absent);
        }
    }

    /** A model that is being edited. Hand over a snapshot, since it must not change afterwards. */
    public static Model model(ModelFile snapshot) {
        return API.model(snapshot);
    }

    /** An answer in the results model, to print, draw or save. */
    public static Result result(Answer answer) {
        return API.result(answer);
    }

    /** The options that a result was found with. */
    public static StudyOptions options(Result result) {
        return API.options(result.getOptions());
    }

    /** The lowest and highest trajectories on their way from the past to the study's first sample, to draw. */
    public static Trace trace(Study study) {
        return API.trace(study);
    }

    /** Has an idle core get the engine's code ready, for a process that is about to make its first run. */
    public static void rehearse() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            SpareThreads.start(Rehearsal::run);
        }
    }
}
