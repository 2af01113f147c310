package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Precision;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Gain;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.study.internal.scale.JobDescription;

/** Estimates the steady state, and notes what a reader must know about the estimates. */
final class SteadyStateRun {
    private static final int MOST_NAMED = 5;

    private final NetworkStudy study;
    private final CompiledModel model;
    private final MeasureNames names;
    private final List<Measure> targets;
    private final SteadyStateMethod.Choice choice;

    SteadyStateRun(NetworkStudy study) {
        this(study, SteadyStateMethod.ALL);
    }

    SteadyStateRun(NetworkStudy study, List<SteadyStateMethod> methods) {
        this.study = study;
        model = study.model();
        names = new MeasureNames(model);
        List<String> chosen = study.options().getMeasures();
        targets = chosen.isEmpty()
                ? names.ofEachQueue(QueueMeasure.MEAN_LENGTH)
                : chosen.stream()
                        .flatMap(name -> names.resolve(name).stream())
                        .distinct()
                        .toList();
        choice = SteadyStateMethod.first(methods, study, targets);
    }

    SummableJob<?> job() {
        return choice.plan().job();
    }

    SteadyStateResult run(Consumer<String> cautions) {
        StopRule stop = study.rules().stopRule();
        Experiment experiment = new Experiment(choice.plan(), targets, stop);
        RunAdvice advice = new RunAdvice(study, experiment);
        advice.atStart();
        Experiment.Outcome outcome = experiment.run(
                study.options().getConfidence(),
                study.environment().runnerFor(JobDescription.Question.RUN, study),
                study.listener(),
                soFar -> {
                    advice.after(soFar);
                    study.listener().interim(() -> interim(soFar));
                });
        Estimates estimates = outcome.estimates();
        if (estimates.samples() == 0) {
            throw new CancellationException();
        }
        SteadyStateResult result = describe(estimates);
        Precision precision = experiment.precision();
        Measure worst = precision.worst(estimates);
        Optional<String> awaited = estimates.rarity(worst).map(new RarityNotes(study)::phrase);
        ResultParts.end(
                result,
                outcome.ending(),
                estimates.samples(),
                stop,
                new ResultParts.Shortfall(names.name(worst), precision.error(worst, estimates), awaited));
        // A stopped run measures its gain all the same, which takes a moment.
        estimates.gains(Monitor.NONE).forEach((measure, factor) -> result.getGains()
                .add(gain(measure, factor)));
        noteSpared(result, precision.spared(estimates));
        addNotes(result);
        new RarityNotes(study).of(estimates, true).ifPresent(result.getNotes()::add);
        new RarityNotes(study)
                .cautions(estimates, study.options().getMeasures().isEmpty() ? names.all() : targets.stream())
                .forEach(cautions);
        ResultParts.noteAddedLimit(result);
        new ReadingNotes(model.network()).addTo(result);
        new RarityNotes(study).of(estimates, false).ifPresent(result.getNotes()::add);
        if (estimates.lacksNewerMeasures()) {
            result.getNotes()
                    .add(
                            "Some measures are left out, since the checkpoint began in a release that did not have them. Name another checkpoint file to start afresh.");
        }
        return result;
    }

    private Gain gain(Measure measure, double factor) {
        Gain gain = ResultsFactory.eINSTANCE.createGain();
        gain.setMeasure(names.name(measure));
        gain.setFactor(factor);
        return gain;
    }

    private Result interim(Estimates estimates) {
        SteadyStateResult result = describe(estimates);
        result.setStatus(Status.PARTIAL);
        return result;
    }

    private SteadyStateResult describe(Estimates estimates) {
        SteadyStateResult result = study.stamped(
                ResultParts.steadyState(ResultsFactory.eINSTANCE.createSteadyStateResult(), model, estimates));
        Plan.Provenance provenance = choice.plan().provenance();
        result.setMethod(choice.name());
        result.setMethodReason(choice.reason());
        result.setGuarantee(provenance.guarantee().key());
        result.setGuaranteeReason(provenance.guaranteeReason());
        result.setEstimator(provenance.estimator());
        result.setSamples(estimates.samples());
        result.setTrajectoryLength(provenance.trajectoryLength());
        return result;
    }

    private void noteSpared(SteadyStateResult result, List<Measure> spared) {
        if (!spared.isEmpty() && result.getStatus() == Status.COMPLETE) {
            result.getNotes()
                    .add("Not held to the default precision, since the queue is nearly always empty: "
                            + Words.list(spared.stream().map(names::name).toList(), MOST_NAMED)
                            + ". --precision 0.01 holds every queue to it.");
        }
    }

    private void addNotes(SteadyStateResult result) {
        List<QueueResult> queues = result.getQueues();
        List<Integer> neverFull = IntStream.range(0, queues.size())
                .filter(queue -> MeasureValues.of(queues.get(queue), QueueMeasure.FULL_PROBABILITY)
                                        .getEstimate()
                                == 0
                        && MeasureValues.of(queues.get(queue), QueueMeasure.FULL_PROBABILITY)
                                        .getHigh()
                                > 0)
                .boxed()
                .toList();
        if (!neverFull.isEmpty()) {
            result.getNotes()
                    .add("Never seen full: "
                            + Words.list(
                                    neverFull.stream()
                                            .map(queue -> Words.quote(model.queueName(queue)))
                                            .toList(),
                                    MOST_NAMED)
                            + ". The interval is all that " + Words.count(result.getSamples())
                            + " independent samples and the proven bounds can show; the truth may be far lower.");
            ModelBounds.toAddTo(result, study)
                    .ifPresent(bounds -> neverFull.forEach(
                            queue -> bounds.fullProbability(queue).ifPresent(queues.get(queue)::setFullBound)));
        }
        if (study.rules().estimator() == Estimator.REWARD
                && !study.options().getMeasures().isEmpty()) {
            result.getNotes()
                    .add(
                            "The samples stopped once the chosen measures had coupled, so those that these do not settle are left out.");
        }
        if (result.getSamples() < 30) {
            result.getNotes().add("With fewer than 30 samples the intervals are rough.");
        }
    }
}
