package org.hindsight.study.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.Verdict;

/**
 * Finds the least whole value of a parameter that meets some targets. It first asks the bounds for a value that is sure
 * to, which is quick, and then looks for smaller ones in the order of a {@link SizeSearch}.
 */
public final class Sizing {
    /** In events: some seconds. */
    private static final double SCAN_BUDGET = 3e9;
    /** After so many values that could not be decided, only bounds are asked, which is cheap. */
    private static final int MOST_UNDECIDED = 6;

    private final ModelFile file;
    private final Options options;
    private final Environment environment;
    private final TargetJudge judge;
    private final Variation variation;
    private final double[] values;
    private final SizeSearch search;
    /** On the model at the answer. */
    private final Set<String> notes = new LinkedHashSet<>();

    private InputException firstRefusal;
    private int undecided;
    private int announced;

    Sizing(ModelFile file, Options options, Environment environment, double scanBudget) {
        this.file = file;
        this.options = options;
        this.environment = environment;
        judge = new TargetJudge(options, file.network());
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
        search = new SizeSearch(values.length, options.isEveryValue() ? Double.POSITIVE_INFINITY : scanBudget);
        announced = values.length;
    }

    /** @throws InputException if the options are bad, or the model is invalid or has no steady state at every value */
    public static SizeResult run(ModelFile file, Options options, Environment environment) {
        return new Sizing(file, options, environment, SCAN_BUDGET).run();
    }

    /** @throws InputException if a word names no command that a sizing can decide by */
    public static List<Command> commands(List<String> words) {
        return OptionRules.commandsNamed(words, TargetJudge.COMMANDS);
    }

    SizeResult run() {
        try {
            guaranteeByBounds();
            for (OptionalInt next = search.next(); next.isPresent(); next = search.next()) {
                announce();
                attempt(next.getAsInt());
            }
        } catch (CancellationException cancelled) {
            if (search.trials().isEmpty()) {
                throw cancelled;
            }
            return result(true);
        }
        return result(false);
    }

    /** Bisects on the bounds. If they are not monotone it may miss a smaller value, but the one it finds meets the targets. */
    private void guaranteeByBounds() {
        int failing = -1;
        int meeting = values.length;
        for (int position = values.length - 1; position > failing; position = Math.floorDiv(failing + meeting, 2)) {
            Optional<SizeTrial> trial = meetingByBounds(position);
            if (trial.isPresent()) {
                meeting = position;
                trial.get().setValue((long) values[position]);
                search.guarantee(position, trial.get());
            } else {
                failing = position;
            }
        }
    }

    private Optional<SizeTrial> meetingByBounds(int position) {
        try {
            NetworkStudy study = study(position);
            return study.explained(() -> judge.meetingByBounds(study));
        } catch (InputException refused) {
            // The search reports it, if it comes to this value.
            return Optional.empty();
        }
    }

    private NetworkStudy study(int position) {
        environment.listener().checkCancelled();
        environment.listener().subject(variation.parameter() + " = " + (long) values[position]);
        environment.listener().progress(0);
        Options here = EcoreUtil.copy(options);
        variation.set(here, values[position]);
        return new NetworkStudy(file, here, environment);
    }

    private void attempt(int position) {
        NetworkStudy study;
        try {
            study = study(position);
        } catch (InputException refused) {
            recordRefusal(position, refused);
            return;
        }
        try {
            record(position, study.explained(() -> judge.judge(study, undecided >= MOST_UNDECIDED)));
        } catch (InputException refused) {
            if (!refused.meansNoSteadyState()) {
                throw refused;
            }
            recordRefusal(position, refused);
        }
        if (search.answer() == position) {
            notes.clear();
            study.model().warnings().forEach(warning -> notes.add(warning.toString()));
            new ReadingNotes(study.model()).redrawnRoutes().ifPresent(notes::add);
        }
    }

    private void recordRefusal(int position, InputException refused) {
        firstRefusal = firstRefusal == null ? refused : firstRefusal;
        SizeTrial trial = ResultsFactory.eINSTANCE.createSizeTrial();
        trial.setVerdict(
                refused.isPastLimit()
                        ? Verdict.UNDECIDED
                        : refused.meansNoSteadyState() ? Verdict.FAILS : Verdict.INVALID);
        trial.setMessage(refused.summary());
        record(position, new TargetJudge.Ruling(trial, false, false, 0));
    }

    private void record(int position, TargetJudge.Ruling ruling) {
        ruling.trial().setValue((long) values[position]);
        search.add(position, ruling.trial(), ruling.isPromising(), ruling.work());
        undecided += ruling.trial().getVerdict() == Verdict.UNDECIDED && !ruling.isTooRare() ? 1 : 0;
        if (ruling.isTooRare() || undecided >= MOST_UNDECIDED) {
            search.leaveToBounds();
        }
    }

    private void announce() {
        if (search.answer() < announced) {
            announced = search.answer();
            environment
                    .listener()
                    .answerSoFar(SizingReport.soFar(
                            variation.parameter(), search.trials().get(announced), options));
        }
        if (announced < values.length) {
            environment.listener().interim(() -> result(true));
        }
    }

    private SizeResult result(boolean stopped) {
        NavigableMap<Integer, SizeTrial> trials = search.trials();
        if (trials.values().stream()
                .allMatch(trial -> trial.getVerdict() == Verdict.INVALID || SizingReport.hasNoSteadyState(trial))) {
            throw firstRefusal;
        }
        trials.replaceAll((position, trial) -> EcoreUtil.copy(trial));
        SizeResult result = NetworkStudy.stamped(ResultsFactory.eINSTANCE.createSizeResult(), file, options);
        result.setParameter(variation.parameter());
        result.getTrials().addAll(trials.values());
        int answer = search.answer();
        SizingReport.conclude(
                result, trials.get(answer), answer - trials.headMap(answer).size(), stopped);
        file.source().problemsWith(List.of()).stream()
                .map(Problem::toString)
                .filter(warning -> !notes.contains(warning))
                .forEach(result.getNotes()::add);
        result.getNotes().addAll(notes);
        result.getNotes().addAll(judge.notes());
        return result;
    }
}
