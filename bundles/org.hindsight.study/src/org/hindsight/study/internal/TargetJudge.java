package org.hindsight.study.internal;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.Verdict;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.study.internal.compile.Refusals;
import org.hindsight.study.internal.exact.ExactFindings;

/**
 * Decides whether a model meets its targets: by an exact method where that is quick, else by a bound, else by
 * sampling more and more. The k-th look at an interval may err with probability α / (k (k + 1)), which adds up to less
 * than α however many values and looks a search takes.
 */
final class TargetJudge {
    static final List<Command> COMMANDS = List.of(Command.SOLVE, Command.BOUNDS, Command.RUN);
    private static final double EVENTS_PER_VALUE = 2e9;
    /** Bounds take about as long as so many events for each queue. */
    private static final double EVENTS_PER_BOUNDED_QUEUE = 3e5;

    /** With fewer sightings to expect, even at a bound's value, sampling can decide nothing. */
    private static final double LEAST_SIGHTINGS = 3;

    private static final int FAR_OFF_SHARE = 16;

    private final List<Target> targets;
    private final List<Command> allowed;
    private int looks;

    private final Set<String> notes = new LinkedHashSet<>();
    private final ExactJudge exact = new ExactJudge(notes);
    private final Set<Guarantee> explained = EnumSet.noneOf(Guarantee.class);

    /** That of the value in hand. */
    private double work;

    TargetJudge(Options options, Network model) {
        OptionRules rules = new OptionRules(options);
        List<Command> asked = rules.commands(COMMANDS, COMMANDS);
        // With nothing else allowed, the run itself says why it is not exact.
        allowed = rules.requirement().forbids(Guarantee.EXACT_START) && asked.size() > 1
                ? asked.stream().filter(command -> command != Command.RUN).toList()
                : asked;
        targets = options.getUntil().stream()
                .flatMap(text -> Target.parseAll(text, model).stream())
                .toList();
        if (targets.isEmpty()) {
            throw InputException.usage(
                    "there is no target", "Add one, as in --until \"network.lossProbability <= 1e-6\".");
        }
    }

    /**
     * @param isPromising whether the value may meet the targets, as far as its estimates show
     * @param isTooRare whether it was left undecided without sampling, which could not have seen the measures
     * @param work in events or their like, so that a search goes the same way on every machine
     */
    record Ruling(SizeTrial trial, boolean isPromising, boolean isTooRare, double work) {}

    /** A target on a kind of measure, such as fullProbability, stands for one on each queue. */
    private record Goal(Target target, Measure measure, String name) {}

    private List<Goal> goals(NetworkStudy study) {
        MeasureNames names = new MeasureNames(study.model());
        return targets.stream()
                .flatMap(target -> names.resolve(target.measure()).stream()
                        .map(measure -> new Goal(target, measure, names.name(measure))))
                .toList();
    }

    /** The trial, if bounds may be used and show that the model meets every target. */
    Optional<SizeTrial> meetingByBounds(NetworkStudy study) {
        List<Goal> goals = goals(study);
        return allowed.contains(Command.BOUNDS)
                        && study.lengths().objection().isEmpty()
                        && goals.stream()
                                .allMatch(goal -> goal.target().isCeiling() && ModelBounds.mayBound(goal.measure()))
                ? Optional.of(byBounds(new ModelBounds(study), goals))
                        .filter(trial -> trial.getVerdict() == Verdict.MEETS)
                : Optional.empty();
    }

    /** What a reader must know about the methods that were used so far. */
    Set<String> notes() {
        return notes;
    }

    /**
     * @param boundsAlone whether to spare the costly ways
     * @throws InputException if the options do not suit the model, or a run shows that it has no steady state
     */
    Ruling judge(NetworkStudy study, boolean boundsAlone) {
        work = 0;
        List<Goal> goals = goals(study);
        Optional<String> objection = study.lengths().objection(study.derived().observedFor(measures(goals)));
        return objection.isEmpty()
                ? onLengths(study, goals, boundsAlone)
                : ruling(onCustomers(study, goals, boundsAlone, objection.get()), goals, false);
    }

    /** @param objection why the lengths alone do not decide the targets */
    private SizeTrial onCustomers(NetworkStudy study, List<Goal> goals, boolean boundsAlone, String objection) {
        SizeTrial open = ResultsFactory.eINSTANCE.createSizeTrial();
        if (boundsAlone) {
            return open;
        }
        if (!allowed.contains(Command.SOLVE)) {
            requireRun(study, ", since " + objection);
            return ifOpen(open, () -> bySampling(study, goals, Budget.WHOLE).orElse(open));
        }
        boolean mayRun = allowed.contains(Command.RUN)
                && !(study.rules().requirement().forbids(Guarantee.UNBIASED)
                        && LengthsView.objectionTo(study.model()).isPresent());
        ExactFindings found =
                exact.find(study, measures(goals), mayRun ? ExactMethod.Patience.BRIEF : ExactMethod.Patience.FULL);
        if (found.suffices() || !mayRun && found.metALimit()) {
            return exactly(study, goals, found, open);
        }
        requireRun(study, ": " + found.obstacle());
        SizeTrial sampled =
                ifOpen(open, () -> bySampling(study, goals, Budget.WHOLE).orElse(open));
        return found.ranOutOfPatience() ? exactlyIfOpen(study, goals, ExactMethod.Patience.FULL, sampled) : sampled;
    }

    private void requireRun(NetworkStudy study, String why) {
        if (!allowed.contains(Command.RUN)) {
            throw study.refusal(
                    "only a run can decide the target" + why,
                    study.rules().requirement().forbids(Guarantee.EXACT_START)
                            ? "Require unbiased, or nothing."
                            : "Leave out --command, or add run to it.");
        }
    }

    private static List<Measure> measures(List<Goal> goals) {
        return goals.stream().map(Goal::measure).toList();
    }

    /** For targets that the solver and the bounds can speak of too. */
    private Ruling onLengths(NetworkStudy study, List<Goal> goals, boolean boundsAlone) {
        QueueingNetwork network = study.lengths().network();
        boolean maySolve = !boundsAlone && allowed.contains(Command.SOLVE);
        boolean solvable = maySolve && (allowed.size() == 1 || BalanceSolver.isWithinLimit(network));
        boolean quick = study.lengths().chain().orElseThrow().isBrief();
        // Where the solver can have the last word, sampling gets only a part of what that would cost.
        double events = solvable ? BalanceSolver.costInEvents(network) / 8 : EVENTS_PER_VALUE;
        SizeTrial trial = ResultsFactory.eINSTANCE.createSizeTrial();
        trial = maySolve
                ? exactlyIfOpen(study, goals, quick ? ExactMethod.Patience.FULL : ExactMethod.Patience.BRIEF, trial)
                : trial;
        boolean isTooRare = false;
        double unsplit = events;
        if (allowed.contains(Command.BOUNDS) && trial.getVerdict() == Verdict.UNDECIDED) {
            ModelBounds bounds = new ModelBounds(study);
            work += EVENTS_PER_BOUNDED_QUEUE * network.size();
            trial = byBounds(bounds, goals);
            // If the targets themselves are too rare to see, plain sampling can only rule out values that are far off.
            unsplit /= areTooRare(bounds, goals, events, goal -> goal.target().threshold()) ? FAR_OFF_SHARE : 1;
            isTooRare = study.options().getSamples() == 0
                    && areTooRare(bounds, goals, events, goal -> bounds.atMost(goal.measure()));
        }
        boolean maySample = allowed.contains(Command.RUN) && !boundsAlone;
        Budget budget = new Budget(events, isTooRare ? 0 : unsplit);
        SizeTrial open = trial;
        trial = maySample ? ifOpen(trial, () -> bySampling(study, goals, budget).orElse(open)) : trial;
        isTooRare &= trial.getBasis() != Basis.STATISTICAL;
        trial = solvable && !quick ? exactlyIfOpen(study, goals, ExactMethod.Patience.FULL, trial) : trial;
        return ruling(trial, goals, maySample && isTooRare);
    }

    private static boolean areTooRare(
            ModelBounds bounds, List<Goal> goals, double events, ToDoubleFunction<Goal> value) {
        return goals.stream()
                .allMatch(
                        goal -> bounds.sightings(goal.measure(), value.applyAsDouble(goal), events) < LEAST_SIGHTINGS);
    }

    private Ruling ruling(SizeTrial trial, List<Goal> goals, boolean wasNotSampled) {
        boolean isTooRare = wasNotSampled && trial.getVerdict() == Verdict.UNDECIDED;
        if (isTooRare && trial.getMessage() == null) {
            trial.setMessage("the bound does not settle it, and its measures are too rare for any run to see");
        }
        return new Ruling(trial, isTooRare || looksMet(trial, goals), isTooRare, work);
    }

    /** Tries another way unless the trial is decided. */
    private static SizeTrial ifOpen(SizeTrial trial, Supplier<SizeTrial> way) {
        try {
            return trial.getVerdict() == Verdict.UNDECIDED ? way.get() : trial;
        } catch (LimitException limit) {
            trial.setMessage(Refusals.clause(limit));
            return trial;
        } catch (Requirement.Unmet unmet) {
            trial.setMessage(unmet.getMessage());
            return trial;
        }
    }

    /** Whether the trial's estimates, if not its intervals, meet the targets. */
    private static boolean looksMet(SizeTrial trial, List<Goal> goals) {
        return trial.getVerdict() == Verdict.MEETS
                || !trial.getMeasures().isEmpty()
                        && IntStream.range(0, goals.size()).allMatch(position -> goals.get(position)
                                .target()
                                .isMetBy(trial.getMeasures().get(position).getEstimate()));
    }

    /** A brief try that fails is no news, so it leaves the trial as it is. */
    private SizeTrial exactlyIfOpen(
            NetworkStudy study, List<Goal> goals, ExactMethod.Patience patience, SizeTrial trial) {
        return ifOpen(trial, () -> {
            ExactFindings found = exact.find(study, measures(goals), patience);
            return found.suffices() || patience == ExactMethod.Patience.FULL
                    ? exactly(study, goals, found, trial)
                    : trial;
        });
    }

    /** @param open is returned with the obstacle as its message, if the findings lack a measure */
    private SizeTrial exactly(NetworkStudy study, List<Goal> goals, ExactFindings found, SizeTrial open) {
        if (!found.suffices()) {
            open.setMessage(found.obstacle());
            return open;
        }
        work += ExactJudge.work(found);
        SizeTrial trial = trial(Basis.EXACT, goals, ExactRun.values(study, found)::value);
        trial.setGuarantee(Guarantee.EXACT.key());
        // An exact value leaves a target open only by being undefined, which meets none.
        trial.setVerdict(trial.getVerdict() == Verdict.UNDECIDED ? Verdict.FAILS : trial.getVerdict());
        return trial;
    }

    private static SizeTrial byBounds(ModelBounds bounds, List<Goal> goals) {
        return trial(Basis.BOUND, goals, measure -> {
            double atMost = bounds.atMost(measure);
            return Double.isFinite(atMost) ? new Interval(atMost, 0, atMost) : Interval.UNDEFINED;
        });
    }

    /** The events that a value may take with splitting, and without it. */
    private record Budget(double split, double unsplit) {
        static final Budget WHOLE = new Budget(EVENTS_PER_VALUE, EVENTS_PER_VALUE);
    }

    /** Empty if the budget allows none. */
    private Optional<SizeTrial> bySampling(NetworkStudy study, List<Goal> goals, Budget budget) {
        if (budget.unsplit() == 0 && !study.rules().maySplit()) {
            return Optional.empty();
        }
        SteadyStateMethod method = SteadyStateMethod.of(study);
        notes.addAll(method.unusedOptions());
        try {
            PlannedRun planned = new PlannedRun(study, method, measures(goals), measures(goals));
            notes.addAll(planned.cautions());
            double events = planned.splits() ? budget.split() : budget.unsplit();
            return events == 0 ? Optional.empty() : Optional.of(bySampling(study, planned, goals, events));
        } catch (UnsuitableModelException unsuitable) {
            throw method instanceof SimulatedMethod ? study.noSteadyState(unsuitable) : unsuitable;
        }
    }

    private SizeTrial bySampling(NetworkStudy study, PlannedRun planned, List<Goal> goals, double events) {
        double eventsPerSample = planned.workPerSample();
        long given = study.options().getSamples();
        long most = given > 0 ? given : (long) Math.max(StopRule.LEAST_SAMPLES, events / eventsPerSample);
        for (long samples = Math.min(most, StopRule.LEAST_SAMPLES); ; samples = Math.min(most, 8 * samples)) {
            looks++;
            study.listener().progress(0);
            double risk = (1 - study.options().getConfidence()) / (looks * (looks + 1.0)) / goals.size();
            Estimates estimates = planned.run(
                            StopRule.atSamples(samples),
                            1 - risk,
                            study.environment().runner(),
                            soFar -> {})
                    .estimates();
            study.listener().checkCancelled();
            work += samples * eventsPerSample;
            SizeTrial trial = trial(Basis.STATISTICAL, goals, estimates::value);
            if (goals.stream().anyMatch(goal -> RarityNotes.isUntrusted(goal.measure(), estimates))) {
                trial.setVerdict(Verdict.UNDECIDED);
            }
            Guarantee guarantee = planned.guaranteeOf(estimates);
            trial.setGuarantee(guarantee.key());
            if (explained.add(guarantee)) {
                planned.whyNoStronger(estimates).ifPresent(why -> notes.add("For some values there is " + why));
            }
            if (trial.getVerdict() != Verdict.UNDECIDED || samples == most) {
                goals.stream()
                        .filter(goal -> trial.getVerdict() == Verdict.UNDECIDED
                                && goal.target().judge(estimates.value(goal.measure())) == Verdict.UNDECIDED)
                        .flatMap(goal -> estimates.rarity(goal.measure()).stream())
                        .findFirst()
                        .ifPresent(rarity -> trial.setMessage("it rests on " + new RarityNotes(study).phrase(rarity)));
                return trial;
            }
        }
    }

    private static SizeTrial trial(Basis basis, List<Goal> goals, Function<Measure, Interval> values) {
        SizeTrial trial = ResultsFactory.eINSTANCE.createSizeTrial();
        trial.setBasis(basis);
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (Goal goal : goals) {
            Interval value = values.apply(goal.measure());
            verdicts.add(goal.target().judge(value));
            trial.getMeasures().add(ResultParts.named(goal.name(), value));
        }
        trial.setVerdict(
                verdicts.contains(Verdict.FAILS)
                        ? Verdict.FAILS
                        : verdicts.contains(Verdict.UNDECIDED) ? Verdict.UNDECIDED : Verdict.MEETS);
        return trial;
    }
}
