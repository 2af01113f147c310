package org.hindsight.study.internal;

import java.util.List;
import java.util.Set;
import org.hindsight.analysis.internal.bounds.WiderModels;
import org.hindsight.engine.internal.estimation.Estimation;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.study.internal.compile.Refusals;

/** Coupling from the past, in whichever of its forms the options name or the network suits. */
record ExactStart(NetworkStudy study) implements SteadyStateMethod {

    @Override
    public Choice plan(List<Measure> targets) {

        study.rules().method().ifPresent(method -> MethodChoice.forced(method, study.table()));
        Estimation.requireWithinLimit(study.table().network());
        MethodChoice choice = study.method();
        Estimation.Request request = new Estimation.Request(
                study.rules().estimator(),
                study.lengths().sampled().rewards(),
                targets,
                study.options().getCopies(),
                new WiderModels(study.table()).tails());
        Estimation estimation = new Estimation(study.simulation(choice), request, study.listener());
        return new Choice(
                study.rules().wantsControls() ? withControls(estimation, targets) : estimation,
                OptionRules.key(choice.method()),
                choice.reason(),
                estimation::rareParts);
    }

    /** Their pilot takes as long as dozens of samples, so the advice on a long run comes first. */
    private Plan<?> withControls(Estimation estimation, List<Measure> targets) {
        new RunAdvice(study, new Experiment(estimation, targets, study.rules().stopRule()), eventCost()).atStart();
        return estimation.withControls(study.listener());
    }

    @Override
    public List<Measure> defaultTargets() {
        return new MeasureNames(study.model()).ofEachQueue(QueueMeasure.MEAN_LENGTH);
    }

    @Override
    public Set<Measure> optionalTargets() {
        return Set.of();
    }

    @Override
    public double eventCost() {
        return 1;
    }

    @Override
    public String guaranteeReason(Plan.Provenance provenance) {
        return provenance.guaranteeReason();
    }

    @Override
    public LimitException withAlternative(LimitException limit) {
        return new LimitException(
                limit.explanation().cause(), Refusals.advice(limit.explanation()) + "; or " + Lagged.OFFER);
    }

    @Override
    public void addNotes(SteadyStateResult result) {
        List<Integer> neverFull = RarityNotes.noteNeverFull(result, "independent samples and the proven bounds");
        if (!neverFull.isEmpty()) {
            ModelBounds.toAddTo(result, study)
                    .ifPresent(bounds -> neverFull.forEach(queue -> bounds.fullProbability(queue)
                            .ifPresent(result.getQueues().get(queue)::setFullBound)));
        }
        if (study.rules().estimator() == Estimator.REWARD
                && !study.options().getMeasures().isEmpty()) {
            result.getNotes()
                    .add(
                            "The samples stopped once the chosen measures had coupled, so those that these do not settle are left out.");
        }
    }

    @Override
    public List<String> unusedOptions() {
        return List.of();
    }

    @Override
    public CheckResult check() {
        try {
            return ModelSummary.of(study);
        } catch (LimitException limit) {
            throw withAlternative(limit);
        }
    }
}
