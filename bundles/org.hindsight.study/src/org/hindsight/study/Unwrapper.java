package org.hindsight.study;

import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.study.internal.Wrapping;

/** What the bridge may reach of this package. The bridge finds it by its name. */
final class Unwrapper implements Wrapping<Model, StudyOptions, Study, Answer> {
    @Override
    public Model model(ModelFile file) {
        return new Model(file);
    }

    @Override
    public StudyOptions options(Options recorded) {
        return new StudyOptions(recorded);
    }

    @Override
    public Result result(Answer answer) {
        return answer.result();
    }

    @Override
    public Trace trace(Study study) {
        return study.trace();
    }
}
