package org.hindsight.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.sampling.StateJob;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.study.internal.compile.ModelCompiler;
import org.hindsight.study.internal.compile.Refusals;
import org.hindsight.study.internal.derived.DerivedMeasures;

/**
 * A model with a set of options, and the questions that can be asked of it, in the terms of the EMF models.
 * Each question throws {@link InputException} for bad input, a stated limit included, and
 * {@link CancellationException} if it is stopped before there is anything to show. Neither the model nor the options
 * may change while a study uses them.
 */
public final class NetworkStudy {
    private final CompiledModel model;
    private final Options options;
    private final OptionRules rules;
    private final Environment environment;
    private final AtomicBoolean hasForecast = new AtomicBoolean();
    private final LengthsView lengths;
    private DerivedMeasures derived;
    private EventTable table;

    /** @throws InputException with all that is wrong with the options, or else with the model */
    public NetworkStudy(ModelFile file, Options options, Environment environment) {
        this.options = options;
        this.environment = environment;
        rules = new OptionRules(options);
        model = ModelCompiler.compile(file, rules.settings(), environment.extensions());
        lengths = new LengthsView(model, rules.settings(), environment.extensions());
    }

    /** The default options, to change at will. */
    public static Options defaultOptions() {
        return ResultsFactory.eINSTANCE.createOptions();
    }

    /** The values that the method option may have. */
    public static List<String> methods() {
        return Stream.of(List.of(OptionRules.AUTO), OptionRules.keys(Method.values()), OptionRules.SIMULATED)
                .flatMap(List::stream)
                .toList();
    }

    /** The values that the estimator option may have. */
    public static List<String> estimators() {
        return Stream.of(OptionRules.keys(Estimator.values()), List.of(OptionRules.SPLITTING, OptionRules.AUTO))
                .flatMap(List::stream)
                .toList();
    }

    public CompiledModel model() {
        return model;
    }

    /** Steady-state estimates with confidence intervals. */
    public SteadyStateResult run() {
        SteadyStateResult result = run(caution -> {});
        ExactOutlook.note(this).ifPresent(result.getNotes()::add);
        return result;
    }

    /** @param cautions is told, in words that have no figures, what the chosen measures rest on that was seldom seen */
    SteadyStateResult run(Consumer<String> cautions) {
        return explained(() -> new SteadyStateRun(this).run(cautions));
    }

    public CouplingResult coupling() {
        requireExactSamples("coupling");
        return explained(() -> CouplingRun.run(this));
    }

    /** Exact values, by the cheapest methods that give them. */
    public ExactResult solve() {
        return explained(() -> ExactRun.solve(this));
    }

    /** Every analytic bound, or why it does not apply. */
    public BoundsResult bounds() {
        refuseFor(lengths.samplingObjection(), "bounds");
        return explained(() -> new ModelBounds(this).result());
    }

    /** The lowest and highest trajectories on their way from the past to the first sample. */
    public Trace trace() {
        requireExactSamples("a trace");
        return explained(() -> simulation(method(false)).trace(listener()));
    }

    public CheckResult check() {
        return explained(() -> {
            CheckResult result = SteadyStateMethod.of(this).check();
            result.setSolve(ExactOutlook.of(this));
            return result;
        });
    }

    /**
     * Hands over exact states in the order of their indexes, as many as the options ask for, and returns how many:
     * fewer if the study was stopped.
     */
    public long sample(Consumer<int[]> states) {
        requireExactSamples("sample");
        return explained(() -> {
            Simulation simulation = simulation(method(true));
            simulation.foresee(options.getSamples());
            return environment.handOver(new StateJob(simulation), options.getSamples(), batch -> {
                Arrays.stream(batch).forEach(states);
                return batch.length;
            });
        });
    }

    <T> T explained(Supplier<T> question) {
        try {
            return Refusals.explained(model.file().source().file(), question);
        } catch (Requirement.Unmet unmet) {
            throw refusal(unmet.getMessage(), Requirement.Unmet.MEND);
        }
    }

    /** For a question that does not suit the model. */
    InputException refusal(String cause, String mend) {
        return new InputException(Severity.ERROR, model.file().source().file(), 0, cause, mend);
    }

    /** For growth or a deadlock that a run has seen. */
    InputException noSteadyState(UnsuitableModelException seen) {
        return Refusals.noSteadyState(model.file().source().file(), seen);
    }

    /** @throws InputException if the lengths alone are not the model's state */
    void requireLengths(String question) {
        refuseFor(lengths.objection(), question);
    }

    private void refuseFor(Optional<String> feature, String question) {
        feature.ifPresent(objection -> {
            throw refusal(
                    question + " cannot take this model, since " + objection,
                    "Use `hindsight run`, which estimates the steady state of any model.");
        });
    }

    private void requireExactSamples(String question) {
        refuseFor(lengths.samplingObjection(), question);
        rules.simulatedMethod().ifPresent(method -> {
            throw InputException.usage(
                    question + " is about exact samples, and the method " + method + " draws none",
                    "Leave out --method, or use `hindsight run`.");
        });
    }

    /** @throws InputException if the options name a measure that the model lacks */
    List<Measure> chosenMeasures() {
        MeasureNames names = new MeasureNames(model);
        return options.getMeasures().stream()
                .flatMap(name -> names.resolve(name).stream())
                .distinct()
                .toList();
    }

    LengthsView lengths() {
        return lengths;
    }

    DerivedMeasures derived() {
        if (derived == null) {
            derived = new DerivedMeasures(model);
        }
        return derived;
    }

    EventTable table() {
        if (table == null) {
            table = new EventTable(lengths.sampled().model(), lengths.sampled().capacities());
        }
        return table;
    }

    /** @param maySkip false for a question about the stream of all events, to which skipping gives the plain answer */
    MethodChoice method(boolean maySkip) {
        Optional<MethodChoice> forced = rules.method().map(method -> MethodChoice.forced(method, table()));
        return forced.filter(choice -> maySkip || choice.method() != Method.SKIPPING)
                .orElseGet(() -> MethodChoice.automatic(table(), maySkip, listener()));
    }

    /** The method for estimates. */
    MethodChoice method() {
        return method(rules.estimator().worksWithSkipping());
    }

    Simulation simulation(MethodChoice choice) {
        return simulation(choice, options.getMaxHorizon());
    }

    Simulation simulation(MethodChoice choice, long horizonLimit) {
        Simulation simulation = new Simulation(
                table(),
                choice.method(),
                options.getSeed(),
                horizonLimit,
                environment.runner().threads(),
                new PilotListener(
                        listener(), lengths.objection().isEmpty() ? Optional.of(lengths.network()) : Optional.empty()));
        if (!table().network().events().isEmpty()) {
            simulation.requireLife(listener());
        }
        return simulation;
    }

    <R extends Result> R stamped(R result) {
        return stamped(result, model.file(), options);
    }

    /** Records in a result what produced it. */
    static <R extends Result> R stamped(R result, ModelFile file, Options options) {
        result.setToolVersion(Release.VERSION);
        result.setModelName(file.title());
        result.setNetwork(EcoreUtil.copy(file.network()));
        result.setOptions(EcoreUtil.copy(options));
        return result;
    }

    Options options() {
        return options;
    }

    OptionRules rules() {
        return rules;
    }

    Environment environment() {
        return environment;
    }

    StudyListener listener() {
        return environment.listener();
    }

    /** True once, so that the user hears only once that a run will be long. */
    boolean isFirstForecast() {
        return !hasForecast.getAndSet(true);
    }
}
