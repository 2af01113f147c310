package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.derived.DerivedMeasures;

/**
 * A method's plan for a study, with the derived measures added, and held to the guarantee that the options require. A
 * run, a sizing and a job on another machine all get their plans here.
 */
final class PlannedRun {
    private final NetworkStudy study;
    private final SteadyStateMethod method;
    private final SteadyStateMethod.Choice choice;
    private final SplittingChoice.Chosen chosen;
    private final Plan<?> plan;
    private final List<Measure> targets;

    /**
     * May run a pilot.
     *
     * @param targets the measures that matter
     * @param named those of them that the user has named
     */
    PlannedRun(NetworkStudy study, SteadyStateMethod method, List<Measure> targets, List<Measure> named) {
        this.study = study;
        this.method = method;
        this.targets = targets;
        DerivedMeasures derived = study.derived();
        SplittingChoice splitting = new SplittingChoice(study);
        splitting.requireSuitable(derived.observedFor(named));
        try {
            choice = method.plan(derived.observedFor(targets));
            chosen = splitting.around(choice.plan(), choice.rareParts(), derived.observedFor(named));
        } catch (LimitException limit) {
            throw method.withAlternative(limit);
        }
        plan = derived.addedTo(chosen.plan());
    }

    boolean splits() {
        return chosen.plan() != choice.plan();
    }

    /** The remarks, and whether anything is split, in sentences that the values of a sweep or a sizing can share. */
    List<String> cautions() {
        return Stream.concat(
                        splits() ? Stream.of("Splitting estimated the rare measures.") : Stream.empty(),
                        remarks().stream())
                .toList();
    }

    /** A sentence for the rare measures that are not split. */
    List<String> remarks() {
        return chosen.remarks();
    }

    SummableJob<?> job() {
        return plan.job();
    }

    /** In the engine's events, whatever the method. */
    double workPerSample() {
        return job().eventsPerSample() * method.eventCost();
    }

    Experiment experiment(StopRule stop) {
        return new Experiment(plan, targets, stop);
    }

    /**
     * @param listener as in {@link Experiment#run}
     * @throws Requirement.Unmet as soon as an observation weakens the guarantee too far
     */
    Experiment.Outcome run(StopRule stop, double confidence, BlockRunner runner, Consumer<Estimates> listener) {
        Requirement requirement = study.rules().requirement();
        try {
            return experiment(stop).run(confidence, runner, study.listener(), soFar -> {
                Plan.Provenance provenance = plan.provenanceOf(soFar);
                requirement.hold(
                        provenance.guarantee(),
                        () -> "as the run has shown. "
                                + provenance.guaranteeReason().replaceAll("\\.$", ""));
                listener.accept(soFar);
            });
        } catch (LimitException limit) {
            throw method.withAlternative(limit);
        }
    }

    Guarantee guaranteeOf(Estimates estimates) {
        return plan.provenanceOf(estimates).guarantee();
    }

    /** The end of a sentence that begins "There is", for the notes of a sweep or sizing; empty with exact samples. */
    Optional<String> whyNoStronger(Estimates estimates) {
        Plan.Provenance provenance = plan.provenanceOf(estimates);
        String start = "no stronger guarantee than " + provenance.guarantee().key();
        return switch (provenance.guarantee()) {
            case EXACT, EXACT_START -> Optional.empty();
            case UNBIASED -> Optional.of(start + ", since " + choice.reason() + ".");
            case WARM_UP -> Optional.of(start + ". " + provenance.guaranteeReason());
        };
    }

    /** Records in a result how these estimates were found. */
    void stamp(SteadyStateResult result, Estimates estimates) {
        Plan.Provenance provenance = plan.provenanceOf(estimates);
        result.setMethod(choice.name());
        result.setMethodReason(choice.reason());
        result.setGuarantee(provenance.guarantee().key());
        result.setGuaranteeReason(method.guaranteeReason(provenance));
        result.setEstimator(provenance.estimator());
        result.setControls(estimates.usesControls());
        result.setSamples(estimates.samples());
        result.setTrajectoryLength(provenance.trajectoryLength());
    }
}
