package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.split.RareParts;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.SteadyStateResult;

/** A way to estimate one study's steady state, with all that a run, a sizing or a check does differently for it. */
interface SteadyStateMethod {
    /**
     * @param name as results give it, such as "monotone"
     * @param reason why it was taken, to follow "since"
     */
    record Choice(Plan<?> plan, String name, String reason, Supplier<RareParts> rareParts) {}

    /**
     * The method that the options name, or else the strongest that the model allows. It draws no sample.
     *
     * @throws InputException if the options do not suit that method, or require more than it can guarantee
     */
    static SteadyStateMethod of(NetworkStudy study) {
        OptionRules rules = study.rules();
        if (rules.requirement().forbids(Guarantee.EXACT_START)) {
            throw InputException.usage(
                    "a run gives estimates, and --require exact forbids them",
                    "Use `hindsight solve`, which is exact, or require exact-start.");
        }
        if (rules.simulatedMethod().isPresent()) {
            return rules.simulatedMethod().get().equals(Lagged.NAME)
                    ? new Lagged(study, rules.asked())
                    : new WarmedUp(study, rules.asked());
        }
        boolean insists = rules.method().isPresent()
                || rules.requirement().forbids(Guarantee.UNBIASED)
                || rules.estimator() != Estimator.TRAJECTORIES;
        Optional<String> objection =
                insists ? LengthsView.obstacleIn(study.model()) : LengthsView.objectionTo(study.model());
        if (objection.isEmpty()) {
            return new ExactStart(study);
        }
        if (rules.method().isPresent()) {
            throw study.refusal(
                    "the method " + OptionRules.key(rules.method().get()) + " cannot take this model, since "
                            + objection.get(),
                    "Leave out --method, or use --method lagged.");
        }
        if (rules.requirement().forbids(Guarantee.UNBIASED)) {
            throw study.refusal(
                    "--require exact-start cannot be met, since " + objection.get(),
                    "Require unbiased, which lagged pairs can give, or change the model.");
        }
        return new Lagged(study, objection.get());
    }

    /**
     * May run a pilot.
     *
     * @param targets the observed measures that matter
     * @throws Requirement.Unmet if the pilot leaves only a guarantee that the options forbid
     */
    Choice plan(List<Measure> targets);

    /** What the precision applies to unless the user names measures. */
    List<Measure> defaultTargets();

    /** Those of the default targets that a precision which nobody asked for does not wait long for. */
    Set<Measure> optionalTargets();

    /** How many of the engine's events take as long as one of this method's. Budgets of work are in the former. */
    double eventCost();

    /** Why a result has its guarantee and no stronger one, in sentences. */
    String guaranteeReason(Plan.Provenance provenance);

    /** The same limit, with another method in its mend if one might get past it. */
    LimitException withAlternative(LimitException limit);

    /** Adds what a reader must know about this method's estimates. */
    void addNotes(SteadyStateResult result);

    /** A sentence for each option that was given and means nothing to this method. */
    List<String> unusedOptions();

    /** Says what the model is, and what an observation of it will cost. */
    CheckResult check();
}
