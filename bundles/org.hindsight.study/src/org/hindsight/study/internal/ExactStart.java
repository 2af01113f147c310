package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import org.hindsight.analysis.internal.bounds.LengthBounds;
import org.hindsight.engine.internal.estimation.Estimation;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.study.internal.compile.CompiledModel;

/** Coupling from the past, in whichever of its forms the options name or the network suits. */
final class ExactStart implements SteadyStateMethod {
    @Override
    public Optional<Refusal> objection(NetworkStudy study) {
        try {
            study.rules().method().ifPresent(method -> MethodChoice.forced(method, study.table()));
            Estimation.requireWithinLimit(study.model().network());
            return Optional.empty();
        } catch (Refusal objection) {
            return Optional.of(objection);
        }
    }

    @Override
    public Choice plan(NetworkStudy study, List<Measure> targets) {
        CompiledModel model = study.model();
        MethodChoice choice = study.method();
        Estimation.Request request = new Estimation.Request(
                study.rules().estimator(),
                model.rewards(),
                targets,
                study.options().getCopies(),
                new LengthBounds(model.network()));
        return new Choice(
                new Estimation(study.simulation(choice), request, study.listener()),
                OptionRules.key(choice.method()),
                choice.reason());
    }
}
