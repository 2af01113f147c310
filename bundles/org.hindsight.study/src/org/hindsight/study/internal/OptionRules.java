package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.experiment.internal.control.ControlledPlan;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;

/** Checks and interprets the options of a study. */
final class OptionRules {
    static final String AUTO = "auto";
    static final String SPLITTING = "splitting";

    /** The methods that are no form of coupling from the past. */
    static final List<String> SIMULATED = List.of(Lagged.NAME, WarmedUp.NAME);

    private static final int MOST_COPIES = 64;
    private static final double DEFAULT_PRECISION = 0.01;
    /** Counts of samples and events stay exact in a double below this. */
    private static final long LARGEST_COUNT = 1_000_000_000_000_000L;

    private final Options options;

    /** @throws InputException with every option that is out of range */
    OptionRules(Options options) {
        this.options = options;
        List<Problem> problems = new ArrayList<>();
        require(
                problems,
                options.getSamples() >= 0 && options.getSamples() <= LARGEST_COUNT,
                "--samples",
                "a whole number from 1 to 1e15");
        require(
                problems,
                options.getPrecision() >= 0 && options.getPrecision() < 1,
                "--precision",
                "a share between 0 and 1, such as 0.01");
        require(
                problems,
                options.getConfidence() > 0 && options.getConfidence() < 1,
                "--confidence",
                "a probability between 0 and 1, such as 0.95");
        require(
                problems,
                options.getMaxHorizon() >= 1 && options.getMaxHorizon() <= LARGEST_COUNT,
                "--max-horizon",
                "a whole number from 1 to 1e15");
        require(
                problems,
                options.getEpsilon() > 0 && options.getEpsilon() < 1,
                "--epsilon",
                "a distance between 0 and 1, such as 0.25");
        require(
                problems,
                options.getCopies() >= 2 && options.getCopies() <= MOST_COPIES,
                "--copies",
                "a whole number from 2 to " + MOST_COPIES);
        requireWord(problems, options.getMethod(), NetworkStudy.methods(), "method");
        requireWord(problems, options.getEstimator(), NetworkStudy.estimators(), "estimator");
        if (options.getRequire() != null) {
            requireWord(problems, options.getRequire(), guarantees(), "guarantee");
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        if (method().equals(Optional.of(Method.SKIPPING)) && !estimator().worksWithSkipping()) {
            throw InputException.usage(
                    "the estimator " + key(estimator()) + " needs every event, which the method skipping never draws",
                    "Use --method auto, or the estimator trajectories or samples.");
        }
        simulatedMethod().ifPresent(this::requireStrongEnough);
    }

    private void requireStrongEnough(String method) {
        Guarantee best = method.equals(Lagged.NAME) ? Guarantee.UNBIASED : Guarantee.WARM_UP;
        // A sizing or a sweep may meet a requirement of exact by solving, and a run points to solve.
        if (requirement().forbids(best) && !requirement().forbids(Guarantee.EXACT_START)) {
            throw InputException.usage(
                    "--require " + requirement().weakest().key() + " forbids the method " + method
                            + ", whose guarantee is " + best.key(),
                    "Leave out one of --require and --method.");
        }
    }

    private static List<String> guarantees() {
        return Stream.of(Guarantee.values()).map(Guarantee::key).toList();
    }

    private static void require(List<Problem> problems, boolean holds, String option, String wanted) {
        if (!holds) {
            problems.add(new Problem(Severity.ERROR, "", 0, option + " is out of range", "Give " + wanted + "."));
        }
    }

    private static void requireWord(List<Problem> problems, String word, List<String> words, String what) {
        if (!words.contains(word.toLowerCase(Locale.ROOT))) {
            problems.add(new Problem(
                    Severity.ERROR,
                    "",
                    0,
                    "there is no " + what + " " + Words.quote(word),
                    new Suggestions().mend(word, words, what + "s")));
        }
    }

    static List<String> keys(Enum<?>[] constants) {
        return Arrays.stream(constants).map(OptionRules::key).toList();
    }

    /** A constant as options and results spell it. */
    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The form of coupling from the past that is named; empty for the automatic choice and for other methods. */
    Optional<Method> method() {
        return Stream.of(Method.values())
                .filter(method -> key(method).equals(methodWord()))
                .findFirst();
    }

    /** One of {@link #SIMULATED}, if that is what is named. */
    Optional<String> simulatedMethod() {
        return Optional.of(methodWord()).filter(SIMULATED::contains);
    }

    /** The reason for a method that is named, to follow "since". */
    String asked() {
        return "the method " + methodWord() + " was asked for";
    }

    private String methodWord() {
        return options.getMethod().toLowerCase(Locale.ROOT);
    }

    Requirement requirement() {
        return new Requirement(
                options.getRequire() == null
                        ? Guarantee.WARM_UP
                        : Guarantee.of(options.getRequire().toLowerCase(Locale.ROOT)));
    }

    /** What observes the measures that are not rare. */
    Estimator estimator() {
        return maySplit()
                ? Estimator.TRAJECTORIES
                : Estimator.valueOf(options.getEstimator().toUpperCase(Locale.ROOT));
    }

    boolean wantsControls() {
        return !options.isNoControls()
                && (options.getSamples() == 0 || ControlledPlan.repaysItsPilot(options.getSamples()));
    }

    boolean maySplit() {
        return mustSplit() || options.getEstimator().equalsIgnoreCase(AUTO);
    }

    boolean mustSplit() {
        return options.getEstimator().equalsIgnoreCase(SPLITTING);
    }

    /** @throws InputException if the options name a command that is not among the allowed */
    List<Command> commands(List<Command> allowed, List<Command> byDefault) {
        List<String> words = options.getCommands().stream()
                .map(Command::getLiteral)
                .distinct()
                .toList();
        return words.isEmpty() ? byDefault : commandsNamed(words, allowed);
    }

    /** @param words in any letter case */
    static List<Command> commandsNamed(List<String> words, List<Command> allowed) {
        List<Problem> problems = new ArrayList<>();
        List<String> known = allowed.stream().map(Command::getLiteral).toList();
        words.forEach(word -> requireWord(problems, word, known, "command"));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return words.stream()
                .map(word -> Command.get(word.toLowerCase(Locale.ROOT)))
                .toList();
    }

    StopRule stopRule() {
        boolean neither = options.getSamples() == 0 && options.getPrecision() == 0;
        return new StopRule(
                options.getSamples(),
                neither ? DEFAULT_PRECISION : options.getPrecision(),
                neither && options.getMeasures().isEmpty(),
                Set.of());
    }

    /** Of two settings of one parameter the later holds. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        options.getSettings().forEach(setting -> settings.put(setting.getName(), setting.getValue()));
        return settings;
    }
}
