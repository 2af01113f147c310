package org.hindsight.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Command;
import org.hindsight.model.results.Options;
import org.hindsight.study.internal.Environment;
import org.hindsight.study.internal.NetworkStudy;
import org.hindsight.study.internal.Release;
import org.hindsight.study.internal.Sizing;
import org.hindsight.study.internal.Sweep;
import org.hindsight.study.internal.scale.Checkpoint;
import org.hindsight.study.internal.scale.Cluster;

/**
 * A model with a set of options, and the questions that can be asked of it. Each is the command of the same name, and
 * gives the same digits.
 *
 * <p>A question throws {@link StudyException} if it is refused. It can be stopped by the {@link Listener} or by
 * interrupting its thread: it then gives a partial answer, or throws {@link CancellationException} if there is nothing
 * to show yet. A study answers one question at a time; several studies may share a model and options.
 */
public final class Study {
    /** What long work is busy with. Later releases may add constants. */
    public enum Stage {
        /** The trial runs from which a sample's cost is learned. How long they take cannot be foreseen. */
        PILOT(Monitor.Stage.PILOT),
        SAMPLING(Monitor.Stage.SAMPLING),
        SOLVING(Monitor.Stage.SOLVING);

        private final Monitor.Stage stage;

        Stage(Monitor.Stage stage) {
            this.stage = stage;
        }

        /** For people, such as "running the pilot". */
        public String activity() {
            return stage.activity();
        }
    }

    /** Follows a study, and may stop it. It is called from any thread. Every method has a default, as later ones will. */
    public interface Listener {
        /** Follows nothing, and never stops the work. */
        Listener NONE = new Listener() {};

        /** Follows nothing, and stops the work once the condition holds. */
        static Listener stoppingWhen(BooleanSupplier condition) {
            return new Listener() {
                @Override
                public boolean isCancelled() {
                    return condition.getAsBoolean();
                }
            };
        }

        /** Is asked very often. Once true, it must stay true until the question ends. */
        default boolean isCancelled() {
            return false;
        }

        /** The share of the work that is done, from 0 to 1, as far as it can be foreseen. It may fall again. */
        default void progress(double share) {}

        default void stage(Stage stage) {}

        /** Which part of a sweep or sizing is at work, such as "C = 12". */
        default void subject(String part) {}

        /** Why the work is taking long and what could be done about it, in sentences. It is no part of the answer. */
        default void advice(String advice) {}

        /**
         * Offers the partial answer of a run, sweep or sizing, many times a second. Building it costs time in proportion
         * to the model, so ask for it only when it is needed, and before returning.
         */
        default void answerSoFar(Supplier<Answer> answer) {}

        /** A sizing has a value that meets the targets and looks for a smaller one, in sentences. */
        default void foundSoFar(String finding) {}

        /** The model runs, but may not be what was meant. A sweep and a sizing put their warnings in their notes. */
        default void warning(Problem warning) {}

        /** What was resumed from the checkpoint, or that it could not be saved, in a line. */
        default void checkpointRemark(String remark) {}
    }

    private final Model model;
    private final StudyOptions options;
    private final Listener listener;
    private final ListenerAdapter adapter;
    private Environment local;
    private NetworkStudy compiled;
    private boolean hasWarned;

    /** With the default options. */
    public Study(Model model) {
        this(model, StudyOptions.defaults());
    }

    public Study(Model model, StudyOptions options) {
        this(model, options, Listener.NONE);
    }

    /** Nothing is checked or computed until a question is asked. */
    public Study(Model model, StudyOptions options, Listener listener) {
        this.model = Objects.requireNonNull(model);
        this.options = Objects.requireNonNull(options);
        this.listener = listener;
        adapter = new ListenerAdapter(listener);
    }

    /** The release of Hindsight that answers, such as 0.1.1. */
    public static String version() {
        return Release.VERSION;
    }

    /** Checks the options and the model without sampling, and returns the warnings. */
    public List<Problem> validate() {
        return ask(() -> warnings(compiled()));
    }

    /** Estimates the steady state, with confidence intervals. */
    public SteadyState run() {
        return new SteadyState(ask(() ->
                resumably(Checkpoint.Work.RUN, options.recorded(), (file, own, where) -> compiledIn(file, own, where)
                        .run())));
    }

    /** Exact values: by a formula, a product form, or the balance equations of up to about a million states. */
    public SteadyState solve() {
        return new SteadyState(ask(() -> compiled().solve()));
    }

    /** Bounds the coupling time, the mixing time and the losses, without sampling. */
    public Bounds bounds() {
        return new Bounds(ask(() -> compiled().bounds()));
    }

    /** Measures the coupling time. */
    public CouplingTime coupling() {
        return new CouplingTime(ask(() -> resumably(
                Checkpoint.Work.COUPLING, options.recorded(), (file, own, where) -> compiledIn(file, own, where)
                        .coupling())));
    }

    /** Says what the model is, and what a sample will cost. */
    public ModelCheck check() {
        return new ModelCheck(ask(() -> compiled().check()));
    }

    /**
     * Hands over exact states, one at a time and always in the same order, each with the length of every queue.
     *
     * @param count how many, whatever number of samples the options have
     * @return how many were handed over: fewer if the study was stopped
     */
    public long sample(long count, Consumer<int[]> states) {
        return ask(() -> compile(model.file(), options.withSamples(count).recorded(), local())
                .sample(states));
    }

    public SweepTable sweep(Variation... grid) {
        return sweep(List.of(grid));
    }

    /**
     * Asks the options' questions at each combination of values, all with the same seed. A point that is refused gets
     * a message in place of values, and the sweep itself is refused only if all are. An empty grid stands for the
     * model's own {@code vary}, or the what-if analysis of a JMT file.
     */
    public SweepTable sweep(List<Variation> grid) {
        return new SweepTable(ask(() -> {
            Options asked = varying(grid, Sweep.commands(options.questions()));
            if (grid.isEmpty()) {
                asked.getVary().addAll(model.file().network().getVary());
            }
            return resumably(Checkpoint.Work.SWEEP, asked, Sweep::run);
        }));
    }

    public LeastValue size(Variation range, Target... targets) {
        return size(range, List.of(targets));
    }

    /** Finds the least whole value in the range that meets all the targets. */
    public LeastValue size(Variation range, List<Target> targets) {
        return new LeastValue(ask(() -> {
            Options asked = varying(List.of(range), Sizing.commands(options.questions()));
            targets.forEach(target -> asked.getUntil().add(target.toString()));
            return Sizing.run(model.file(), asked, local());
        }));
    }

    Trace trace() {
        return ask(() -> compiled().trace());
    }

    private Options varying(List<Variation> grid, List<Command> commands) {
        Options asked = options.recorded();
        grid.forEach(variation -> asked.getVary().add(variation.toString()));
        asked.getCommands().addAll(commands);
        return asked;
    }

    private <T> T ask(Supplier<T> question) {
        synchronized (adapter) {
            return adapter.asking(question);
        }
    }

    /** A checkpoint of an earlier release has its own reading of the model and the options. */
    private interface Resumable<T> {
        T apply(ModelFile file, Options asked, Environment where);
    }

    /** Does work whose samples add up, on the options' cluster and with their checkpoint, if any. */
    private <T> T resumably(Checkpoint.Work work, Options asked, Resumable<T> answer) {
        if (options.cluster().isEmpty() && options.checkpoint().isEmpty()) {
            return answer.apply(model.file(), asked, local());
        }
        try (Cluster cluster = options.cluster()
                        .map(master -> Cluster.at(master, local().extensions()))
                        .orElse(null);
                Checkpoint checkpoint = options.checkpoint()
                        .map(file ->
                                local().openCheckpoint(file, work, model.file(), asked, listener::checkpointRemark))
                        .orElse(null)) {
            return answer.apply(
                    checkpoint == null ? model.file() : checkpoint.model(),
                    checkpoint == null ? asked : checkpoint.options(),
                    local().with(Optional.ofNullable(cluster), Optional.ofNullable(checkpoint)));
        }
    }

    private Environment local() {
        if (local == null) {
            local = options.local(adapter);
        }
        return local;
    }

    private NetworkStudy compiled() {
        if (compiled == null) {
            compiled = compile(model.file(), options.recorded(), local());
        }
        return compiled;
    }

    private NetworkStudy compiledIn(ModelFile file, Options asked, Environment where) {
        return where == local ? compiled() : compile(file, asked, where);
    }

    private NetworkStudy compile(ModelFile file, Options asked, Environment where) {
        NetworkStudy study = new NetworkStudy(file, asked, where);
        if (!hasWarned) {
            hasWarned = true;
            warnings(study).forEach(listener::warning);
        }
        return study;
    }

    private static List<Problem> warnings(NetworkStudy study) {
        return study.model().warnings().stream().map(Problem::new).toList();
    }
}
