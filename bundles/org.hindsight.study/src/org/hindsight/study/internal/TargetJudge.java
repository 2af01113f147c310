package org.hindsight.study.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.analysis.internal.solver.ExactSolution;
import org.hindsight.engine.internal.LimitException;
import org.hindsight.engine.internal.estimation.Estimates;
import org.hindsight.engine.internal.estimation.Estimation;
import org.hindsight.engine.internal.estimation.StopRule;
import org.hindsight.engine.internal.measure.Interval;
import org.hindsight.engine.internal.measure.Measure;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.Verdict;
import org.hindsight.study.internal.compile.MeasureNames;

/**
 * Decides whether a model meets its targets: by the balance equations where they are quick, else by a bound, else by
 * sampling more and more. The k-th look at an interval may err with probability α / (k (k + 1)), which adds up to less
 * than α however many values and looks a search takes.
 */
final class TargetJudge {
    private static final List<String> COMMANDS = List.of("solve", "bounds", "run");
    private static final BigInteger QUICK_STATES = BigInteger.valueOf(300_000);
    private static final double EVENTS_PER_VALUE = 2e9;
    /** Solving one state takes about as long as so many events. */
    private static final double EVENTS_PER_STATE = 3000;

    private final List<Target> targets;
    private final List<String> allowed;
    private int looks;
    private double work;

    TargetJudge(Options options) {
        allowed = new OptionRules(options).commands(COMMANDS, COMMANDS);
        targets = options.getUntil().stream().map(Target::parse).toList();
        if (targets.isEmpty()) {
            throw InputException.usage(
                    "there is no target", "Add one, as in --until \"network.lossProbability <= 1e-6\".");
        }
    }

    /** The work done so far, in events or their like, so that a search goes the same way on every machine. */
    double work() {
        return work;
    }

    /** A target on a kind of measure, such as fullProbability, stands for one on each queue. */
    private record Goal(Target target, Measure measure, String name) {}

    private List<Goal> goals(Study study) {
        MeasureNames names = new MeasureNames(study.model());
        return targets.stream()
                .flatMap(target -> names.resolve(target.measure()).stream()
                        .map(measure -> new Goal(target, measure, names.name(measure))))
                .toList();
    }

    /** Whether the trial's estimates, if not its intervals, meet the targets. */
    boolean looksMet(SizeTrial trial, Study study) {
        List<Goal> goals = goals(study);
        return IntStream.range(0, trial.getMeasures().size())
                        .allMatch(position -> goals.get(position)
                                        .target()
                                        .isMetBy(trial.getMeasures()
                                                .get(position)
                                                .getEstimate())
                                || "bound".equals(trial.getBasis()) && trial.getVerdict() == Verdict.MEETS)
                && !trial.getMeasures().isEmpty();
    }

    /** @param boundsAlone whether to spare the costly ways */
    SizeTrial judge(Study study, boolean boundsAlone) {
        List<Goal> goals = goals(study);
        QueueingNetwork network = study.model().network();
        boolean solvable = !boundsAlone
                && allowed.contains("solve")
                && (allowed.size() == 1 || BalanceSolver.isWithinLimit(network));
        boolean quick = solvable && BalanceSolver.states(network).compareTo(QUICK_STATES) <= 0;
        List<Supplier<SizeTrial>> ways = new ArrayList<>();
        if (allowed.contains("bounds")) {
            ways.add(() -> byBounds(study, goals));
        }
        if (allowed.contains("run") && !boundsAlone) {
            // Where the solver can have the last word, sampling gets only a part of what that would cost.
            double events =
                    solvable ? BalanceSolver.states(network).doubleValue() * EVENTS_PER_STATE / 8 : EVENTS_PER_VALUE;
            ways.add(() -> bySampling(study, goals, events));
        }
        if (solvable) {
            ways.add(quick ? 0 : ways.size(), () -> exactly(study, goals));
        }
        SizeTrial trial = ResultsFactory.eINSTANCE.createSizeTrial();
        for (Iterator<Supplier<SizeTrial>> way = ways.iterator();
                way.hasNext() && trial.getVerdict() == Verdict.UNDECIDED; ) {
            try {
                trial = way.next().get();
            } catch (LimitException limit) {
                trial.setMessage(limit.getMessage());
            }
        }
        return trial;
    }

    private SizeTrial exactly(Study study, List<Goal> goals) {
        ExactSolution solution =
                BalanceSolver.solve(study.model().network(), study.model().rewards(), study.listener());
        work += EVENTS_PER_STATE * (solution.states() + 100);
        SizeTrial trial = trial("exact", goals, solution::value);
        // An exact value leaves a target open only by being undefined, which meets none.
        trial.setVerdict(trial.getVerdict() == Verdict.UNDECIDED ? Verdict.FAILS : trial.getVerdict());
        return trial;
    }

    private SizeTrial byBounds(Study study, List<Goal> goals) {
        ModelBounds bounds = new ModelBounds(study);
        work += 100 * EVENTS_PER_STATE * study.model().network().size();
        return trial("bound", goals, measure -> {
            double atMost = bounds.atMost(measure);
            return Double.isFinite(atMost) ? new Interval(atMost, 0, atMost) : Interval.UNDEFINED;
        });
    }

    private SizeTrial bySampling(Study study, List<Goal> goals, double events) {
        Estimation estimation = study.estimation(
                study.method(), goals.stream().map(Goal::measure).toList());
        long given = study.options().getSamples();
        long most = given > 0 ? given : (long) Math.max(StopRule.LEAST_SAMPLES, events / estimation.eventsPerSample());
        for (long samples = Math.min(most, StopRule.LEAST_SAMPLES); ; samples = Math.min(most, 8 * samples)) {
            looks++;
            double risk = (1 - study.options().getConfidence()) / (looks * (looks + 1.0)) / goals.size();
            Estimates estimates = estimation
                    .run(
                            StopRule.atSamples(samples),
                            1 - risk,
                            study.environment().runner(),
                            study.listener(),
                            soFar -> {})
                    .estimates();
            study.listener().checkCancelled();
            work += samples * estimation.eventsPerSample();
            SizeTrial trial = trial("statistical", goals, estimates::value);
            if (trial.getVerdict() != Verdict.UNDECIDED || samples == most) {
                return trial;
            }
        }
    }

    private static SizeTrial trial(String basis, List<Goal> goals, Function<Measure, Interval> values) {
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
