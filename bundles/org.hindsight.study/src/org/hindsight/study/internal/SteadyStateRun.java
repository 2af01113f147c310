package org.hindsight.study.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Precision;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Gain;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.study.internal.scale.JobDescription;

/** Estimates the steady state, and notes what a reader must know about the estimates. */
final class SteadyStateRun {
    private static final int MOST_NAMED = 5;

    private final NetworkStudy study;
    private final MeasureNames names;
    private final SteadyStateMethod method;
    private final List<Measure> targets;
    private final PlannedRun planned;

    SteadyStateRun(NetworkStudy study) {
        this.study = study;
        names = new MeasureNames(study.model());
        method = SteadyStateMethod.of(study);
        List<Measure> chosen = study.chosenMeasures();
        targets = chosen.isEmpty() ? method.defaultTargets() : chosen;
        planned = new PlannedRun(study, method, targets, chosen);
    }

    SummableJob<?> job() {
        return planned.job();
    }

    SteadyStateResult run(Consumer<String> cautions) {
        StopRule stop = study.rules().stopRule().withOptional(method.optionalTargets());
        Experiment experiment = planned.experiment(stop);
        RunAdvice advice = new RunAdvice(study, experiment, method.eventCost());
        advice.atStart();
        Experiment.Outcome outcome = planned.run(
                stop,
                study.options().getConfidence(),
                study.environment().runnerFor(JobDescription.Question.RUN, study),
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
        noteSpared(result, precision.spared(estimates), stop);
        addNotes(result, estimates);
        planned.whyNoStronger(estimates).ifPresent(why -> cautions.accept("There is " + why));
        method.unusedOptions().forEach(cautions);
        planned.cautions().forEach(cautions);
        new RarityNotes(study)
                .cautions(estimates, study.options().getMeasures().isEmpty() ? names.all() : targets.stream())
                .forEach(cautions);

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
                ResultParts.steadyState(ResultsFactory.eINSTANCE.createSteadyStateResult(), study.model(), estimates));
        planned.stamp(result, estimates);
        return result;
    }

    private void noteSpared(SteadyStateResult result, List<Measure> spared, StopRule stop) {
        Map<Boolean, List<String>> byOptional = spared.stream()
                .collect(Collectors.partitioningBy(
                        stop.optional()::contains, Collectors.mapping(names::name, Collectors.toList())));
        if (result.getStatus() != Status.COMPLETE) {
            return;
        }
        if (!byOptional.get(false).isEmpty()) {
            result.getNotes()
                    .add("Not held to the default precision, since the queue is nearly always empty: "
                            + Words.list(byOptional.get(false), MOST_NAMED)
                            + ". --precision 0.01 holds every queue to it.");
        }
        if (!byOptional.get(true).isEmpty()) {
            result.getNotes()
                    .add("Not held to the default precision, since that could take long: "
                            + Words.list(byOptional.get(true), MOST_NAMED) + ". --precision 0.01 waits for it.");
        }
    }

    private void addNotes(SteadyStateResult result, Estimates estimates) {
        List<String> notes = result.getNotes();
        notes.addAll(method.unusedOptions());
        notes.addAll(planned.remarks());
        notes.addAll(new RarityNotes(study).ofSplitting(estimates));
        method.addNotes(result);
        if (result.getSamples() < 30) {
            notes.add("With fewer than 30 samples the intervals are rough.");
        }
        new RarityNotes(study).of(estimates, true).ifPresent(notes::add);
        ResultParts.noteAddedLimit(result);
        new ReadingNotes(study.model()).addTo(result);
        new RarityNotes(study).of(estimates, false).ifPresent(notes::add);
        if (estimates.lacksNewerMeasures()) {
            notes.add(
                    "Some measures are left out, since the checkpoint began in a release that did not have them. Name another checkpoint file to start afresh.");
        }
    }
}
