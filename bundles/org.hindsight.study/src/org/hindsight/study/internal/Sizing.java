package org.hindsight.study.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.Verdict;

/**
 * Finds the least whole value of a parameter that meets some targets. It tries the values from the least upward,
 * which assumes nothing. Only when that has grown costly, and for as long as every measure has moved one way over all
 * values tried, does it take long strides and bisect; the result then says so.
 */
public final class Sizing {
    /** Some seconds. */
    private static final double SCAN_BUDGET = 3e9;
    /** After so many values that could not be decided, only bounds are asked, which is cheap. */
    private static final int MOST_UNDECIDED = 6;

    private static final int LEAST_FOR_A_DIRECTION = 3;

    private final ModelFile file;
    private final Options options;
    private final Environment environment;
    private final TargetJudge judge;
    private final Variation variation;
    private final double[] values;
    private final double scanBudget;
    /** By position among the values. */
    private final NavigableMap<Integer, SizeTrial> trials = new TreeMap<>();
    /** The positions whose estimates meet the targets, decided or not. */
    private final BitSet promising = new BitSet();

    private final BitSet tried = new BitSet();
    private InputException firstRefusal;
    private int undecided;

    Sizing(ModelFile file, Options options, Environment environment, double scanBudget) {
        this.file = file;
        this.options = options;
        this.environment = environment;
        this.scanBudget = options.isEveryValue() ? Double.POSITIVE_INFINITY : scanBudget;
        judge = new TargetJudge(options);
        if (options.getVary().size() != 1) {
            throw InputException.usage("size varies exactly one parameter", "Give --vary once, as in --vary C=1:500.");
        }
        variation = Variation.parse(options.getVary().get(0), file.network());
        values = variation.values().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .distinct()
                .toArray();
        if (Arrays.stream(values).anyMatch(value -> value != (long) value)) {
            throw InputException.usage(
                    "size varies a parameter over whole numbers", "Give whole numbers to --vary, or use sweep.");
        }
    }

    /** @throws InputException if the options are bad, or the model is invalid at every value */
    public static SizeResult run(ModelFile file, Options options, Environment environment) {
        return new Sizing(file, options, environment, SCAN_BUDGET).run();
    }

    SizeResult run() {
        boolean stopped = false;
        try {
            for (OptionalInt next = next(); next.isPresent(); next = next()) {
                attempt(next.getAsInt());
            }
        } catch (CancellationException cancelled) {
            if (trials.isEmpty()) {
                throw cancelled;
            }
            stopped = true;
        }
        if (trials.values().stream().allMatch(trial -> trial.getVerdict() == Verdict.INVALID)) {
            throw firstRefusal;
        }
        SizeResult result = Study.stamped(ResultsFactory.eINSTANCE.createSizeResult(), file, options);
        result.setParameter(variation.parameter());
        result.getTrials().addAll(trials.values());
        int answer = firstMeeting();
        SizingReport.conclude(
                result, trials.get(answer), answer - trials.headMap(answer).size(), stopped);
        file.source().problemsWith(List.of()).forEach(warning -> result.getNotes()
                .add(warning.toString()));
        return result;
    }

    /** The position of the least value shown to meet the targets; past the end if there is none yet. */
    private int firstMeeting() {
        return promising.stream()
                .filter(position -> trials.get(position).getVerdict() == Verdict.MEETS)
                .findFirst()
                .orElse(values.length);
    }

    private OptionalInt next() {
        int answer = firstMeeting();
        int position = tried.nextClearBit(0);
        if (judge.work() > scanBudget && movesOneWay()) {
            int ceiling = promising.isEmpty() ? values.length : promising.nextSetBit(0);
            int floor = tried.previousSetBit(ceiling - 1);
            if (floor + 1 < ceiling) {
                return OptionalInt.of(
                        promising.isEmpty()
                                ? Math.min(values.length - 1, floor + 1 + floor / 2)
                                : (floor + ceiling) / 2);
            }
            // A promising value that could not be decided is no answer, so go on upward from it.
            position = tried.nextClearBit(ceiling);
        }
        return position < answer ? OptionalInt.of(position) : OptionalInt.empty();
    }

    /** Whether no measure has both clearly risen and clearly fallen over the values tried. */
    private boolean movesOneWay() {
        List<SizeTrial> measured = trials.values().stream()
                .filter(trial -> !trial.getMeasures().isEmpty())
                .toList();
        return measured.size() >= LEAST_FOR_A_DIRECTION
                && IntStream.range(0, measured.get(0).getMeasures().size())
                        .allMatch(goal -> movesOneWay(measured.stream()
                                .map(trial -> trial.getMeasures().get(goal))
                                .toList()));
    }

    private static boolean movesOneWay(List<NamedEstimate> series) {
        double highestLow = Double.NEGATIVE_INFINITY;
        double lowestHigh = Double.POSITIVE_INFINITY;
        boolean rose = false;
        boolean fell = false;
        for (NamedEstimate value : series) {
            if (!Double.isNaN(value.getEstimate())) {
                double rounding = 1e-9 * Math.abs(value.getEstimate());
                rose |= value.getLow() - rounding > lowestHigh;
                fell |= value.getHigh() + rounding < highestLow;
                highestLow = Math.max(highestLow, value.getLow());
                lowestHigh = Math.min(lowestHigh, value.getHigh());
            }
        }
        return !(rose && fell);
    }

    private void attempt(int position) {
        environment.listener().checkCancelled();
        double share = (double) trials.size() / values.length;
        Options here = EcoreUtil.copy(options);
        variation.set(here, values[position]);
        Study study = null;
        SizeTrial trial = ResultsFactory.eINSTANCE.createSizeTrial();
        try {
            study = new Study(file, here, environment.forPart(share, share));
        } catch (InputException refused) {
            firstRefusal = firstRefusal == null ? refused : firstRefusal;
            trial.setVerdict(refused.isPastLimit() ? Verdict.UNDECIDED : Verdict.INVALID);
            trial.setMessage(refused.summary());
        }
        if (study != null) {
            trial = judged(study);
            promising.set(position, judge.looksMet(trial, study));
        }
        undecided += trial.getVerdict() == Verdict.UNDECIDED ? 1 : 0;
        trial.setValue((long) values[position]);
        trials.put(position, trial);
        tried.set(position);
    }

    private SizeTrial judged(Study study) {
        return study.explained(() -> judge.judge(study, undecided >= MOST_UNDECIDED));
    }
}
