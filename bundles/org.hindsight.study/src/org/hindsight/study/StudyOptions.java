package org.hindsight.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Setting;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.StudyListener;
import org.hindsight.study.internal.extension.Extensions;

/**
 * How a study goes about its questions: the options of the command line, with the same defaults. They are immutable, so
 * each {@code with} gives new ones. A question uses those that concern it, and reports all that are out of range at once.
 */
public final class StudyOptions {
    /** How samples are drawn. Later releases may add constants. */
    public enum Method {
        /** The one with the strongest guarantee that the model allows. */
        AUTO,
        /** Follows the empty and the full state. */
        MONOTONE,
        /** Follows a box that holds all states. */
        ENVELOPE,
        /** Follows every state. */
        GENERAL,
        /** As the monotone method, but never draws an event that would change nothing. */
        SKIPPING,
        /** Lagged pairs of runs, for any model. Where they do not meet, the result is that of a warm-up and says so. */
        LAGGED,
        /** Independent runs after a warm-up, for any model. Some bias may remain. */
        WARM_UP;

        /** As the command line and results spell it. */
        public String key() {
            return word(this);
        }
    }

    /** How samples become estimates. Later releases may add constants. */
    public enum Estimator {
        /** A time average onward from each sample. */
        TRAJECTORIES,
        /** The samples alone. */
        SAMPLES,
        /** Samples in groups that lean opposite ways. */
        ANTITHETIC,
        /** Samples that stop once the chosen measures have coupled. */
        REWARD,
        /** Trajectories, and splitting for the rare full probabilities, losses and conditions among the chosen measures. */
        SPLITTING,
        /** Trajectories, or splitting where a chosen measure is too rare for them. */
        AUTO;

        /** As the command line and results spell it. */
        public String key() {
            return word(this);
        }
    }

    /** What a sweep or a sizing asks at one value. Later releases may add constants. */
    public enum Question {
        RUN,
        SOLVE,
        COUPLING,
        BOUNDS
    }

    /** Far more than any machine has cores; beyond it threads only cost memory. */
    private static final int MOST_THREADS = 1024;

    /** Those that decide the numbers, which results and checkpoints keep. */
    private final Options recorded;

    private List<String> questions = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private List<Path> plugins = List.of();
    private Optional<Path> checkpoint = Optional.empty();
    private Optional<String> cluster = Optional.empty();

    StudyOptions(Options recorded) {
        this.recorded = EcoreUtil.copy(recorded);
    }

    /** A precision of 1% on each mean length at 95% confidence, with seed 1, on all of this machine's cores. */
    public static StudyOptions defaults() {
        return new StudyOptions(NetworkStudy.defaultOptions());
    }

    private StudyOptions changed(Consumer<StudyOptions> change) {
        StudyOptions copy = new StudyOptions(recorded);
        copy.questions = questions;
        copy.threads = threads;
        copy.plugins = plugins;
        copy.checkpoint = checkpoint;
        copy.cluster = cluster;
        change.accept(copy);
        return copy;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The number of independent samples; with a precision, the most to draw. 0 leaves it open. */
    public StudyOptions withSamples(long count) {
        return changed(copy -> copy.recorded.setSamples(count));
    }

    /** Goes on until each interval is within this share of its estimate, such as 0.01. 0 leaves it open. */
    public StudyOptions withPrecision(double share) {
        return changed(copy -> copy.recorded.setPrecision(share));
    }

    /** What the precision applies to, and what a sweep keeps, in place of any earlier choice. */
    public StudyOptions withMeasures(Measure... measures) {
        return withMeasuresNamed(Stream.of(measures).map(Measure::toString).toList());
    }

    /** The same in the words of {@code --measure}, where a name without a queue stands for that of each queue. */
    public StudyOptions withMeasuresNamed(List<String> names) {
        return changed(copy -> {
            copy.recorded.getMeasures().clear();
            copy.recorded.getMeasures().addAll(List.copyOf(names));
        });
    }

    /** Of each interval, and of a whole sizing. */
    public StudyOptions withConfidence(double probability) {
        return changed(copy -> copy.recorded.setConfidence(probability));
    }

    /** The same seed gives the same numbers, on any number of threads or machines. */
    public StudyOptions withSeed(long seed) {
        return changed(copy -> copy.recorded.setSeed(seed));
    }

    public StudyOptions withMethod(Method method) {
        return withMethodNamed(method.key());
    }

    /** For a word that a user typed, in any letter case. A wrong one becomes a problem with a suggestion. */
    public StudyOptions withMethodNamed(String word) {
        return changed(copy -> copy.recorded.setMethod(Objects.requireNonNull(word)));
    }

    /** Has a run, a sweep's point or a sizing refused, if its guarantee would be weaker than this one. */
    public StudyOptions withRequired(SteadyState.Guarantee weakest) {
        return withRequiredNamed(word(weakest));
    }

    /** For a word that a user typed. A blank one requires nothing, which is the default. */
    public StudyOptions withRequiredNamed(String word) {
        return changed(copy -> copy.recorded.setRequire(word.isBlank() ? null : word));
    }

    public StudyOptions withEstimator(Estimator estimator) {
        return withEstimatorNamed(estimator.key());
    }

    /** For a word that a user typed. */
    public StudyOptions withEstimatorNamed(String word) {
        return changed(copy -> copy.recorded.setEstimator(Objects.requireNonNull(word)));
    }

    /** Whether control variates correct the measures where they can, as they do by default. */
    public StudyOptions withControls(boolean wanted) {
        return changed(copy -> copy.recorded.setNoControls(!wanted));
    }

    /** The size of an antithetic group. */
    public StudyOptions withCopies(int copies) {
        return changed(copy -> copy.recorded.setCopies(copies));
    }

    /** Gives up if an exact sample needs more events. */
    public StudyOptions withMaxHorizon(long events) {
        return changed(copy -> copy.recorded.setMaxHorizon(events));
    }

    /** The distance in total variation that defines the mixing time. */
    public StudyOptions withEpsilon(double distance) {
        return changed(copy -> copy.recorded.setEpsilon(distance));
    }

    /** Gives a parameter another value than the model does, in place of any earlier setting of it. */
    public StudyOptions withSetting(String parameter, double value) {
        return withSetting(parameter, Numbers.text(value));
    }

    public StudyOptions withSetting(String parameter, String expression) {
        return changed(copy -> copy.settingOf(parameter).setValue(Objects.requireNonNull(expression)));
    }

    private Setting settingOf(String parameter) {
        for (Setting setting : recorded.getSettings()) {
            if (setting.getName().equals(parameter)) {
                return setting;
            }
        }
        Setting setting = ResultsFactory.eINSTANCE.createSetting();
        setting.setName(Objects.requireNonNull(parameter));
        recorded.getSettings().add(setting);
        return setting;
    }

    /** What a sweep asks at each point (by default a run), or all that a sizing may decide by (by default what suits). */
    public StudyOptions withQuestions(Question... asked) {
        return withQuestionsNamed(Stream.of(asked).map(StudyOptions::word).toList());
    }

    /** For words that a user typed. */
    public StudyOptions withQuestionsNamed(List<String> words) {
        return changed(copy -> copy.questions = List.copyOf(words));
    }

    /** Whether a sizing tries each value below its answer, however long that takes. */
    public StudyOptions withEveryValue(boolean everyValue) {
        return changed(copy -> copy.recorded.setEveryValue(everyValue));
    }

    /** It never changes the numbers. */
    public StudyOptions withThreads(int count) {
        return changed(copy -> copy.threads = Math.min(count, MOST_THREADS));
    }

    /** Folders of third-party bundles, or single jars, besides those that are installed or on the class path. */
    public StudyOptions withPlugins(List<Path> folders) {
        return changed(copy -> copy.plugins = List.copyOf(folders));
    }

    /** Keeps the progress of a run, coupling or sweep in this file. The same question resumes from it. */
    public StudyOptions withCheckpoint(Path file) {
        return changed(copy -> copy.checkpoint = Optional.of(file));
    }

    /** Draws the samples of a run, coupling or sweep on Apache Spark, which needs the Spark job on the class path. */
    public StudyOptions withCluster(String master) {
        return changed(copy -> copy.cluster = Optional.of(master));
    }

    public OptionalLong samples() {
        return recorded.getSamples() == 0 ? OptionalLong.empty() : OptionalLong.of(recorded.getSamples());
    }

    public OptionalDouble precision() {
        return recorded.getPrecision() == 0 ? OptionalDouble.empty() : OptionalDouble.of(recorded.getPrecision());
    }

    public List<String> measureNames() {
        return List.copyOf(recorded().getMeasures());
    }

    public double confidence() {
        return recorded.getConfidence();
    }

    public long seed() {
        return recorded.getSeed();
    }

    public String methodName() {
        return recorded.getMethod();
    }

    /** The weakest guarantee that is allowed, as results spell it; empty if any is. */
    public Optional<String> requiredName() {
        return Optional.ofNullable(recorded.getRequire());
    }

    public String estimatorName() {
        return recorded.getEstimator();
    }

    public boolean controls() {
        return !recorded.isNoControls();
    }

    /** A copy, for one question to fill in. */
    Options recorded() {
        return EcoreUtil.copy(recorded);
    }

    List<String> questions() {
        return questions;
    }

    Optional<Path> checkpoint() {
        return checkpoint;
    }

    Optional<String> cluster() {
        return cluster;
    }

    /** This machine's threads, with the plug-ins. */
    Environment local(StudyListener listener) {
        if (threads < 1) {
            throw InputException.usage("--threads is out of range", "Give a whole number, 1 or more.");
        }
        return Environment.local(threads, listener).with(Extensions.including(plugins));
    }
}
