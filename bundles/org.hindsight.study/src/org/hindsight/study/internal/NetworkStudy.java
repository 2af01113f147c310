package org.hindsight.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.analysis.internal.solver.ExactSolution;
import org.hindsight.engine.internal.estimation.Estimator;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.sampling.StateJob;
import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.ModelCompiler;
import org.hindsight.study.internal.compile.Refusals;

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
    private EventTable table;

    /** @throws InputException with all that is wrong with the options, or else with the model */
    public NetworkStudy(ModelFile file, Options options, Environment environment) {
        this.options = options;
        this.environment = environment;
        rules = new OptionRules(options);
        model = ModelCompiler.compile(file, rules.settings(), environment.extensions());
    }

    /** The default options, to change at will. */
    public static Options defaultOptions() {
        return ResultsFactory.eINSTANCE.createOptions();
    }

    /** The values that the method option may have. */
    public static List<String> methods() {
        return Stream.concat(Stream.of(OptionRules.AUTO), OptionRules.keys(Method.values()).stream())
                .toList();
    }

    /** The values that the estimator option may have. */
    public static List<String> estimators() {
        return OptionRules.keys(Estimator.values());
    }

    public CompiledModel model() {
        return model;
    }

    /** Steady-state estimates with confidence intervals. */
    public SteadyStateResult run() {
        return run(caution -> {});
    }

    /** @param cautions is told, in words that have no figures, what the chosen measures rest on that was seldom seen */
    SteadyStateResult run(Consumer<String> cautions) {
        return explained(() -> new SteadyStateRun(this).run(cautions));
    }

    public CouplingResult coupling() {
        return explained(() -> CouplingRun.run(this));
    }

    /** Exact values from the balance equations. */
    public ExactResult solve() {
        return explained(() -> {
            ExactSolution solution = BalanceSolver.solve(model.network(), model.rewards(), listener());
            ExactResult result =
                    stamped(ResultParts.steadyState(ResultsFactory.eINSTANCE.createExactResult(), model, solution));
            result.setMethod(solution.method());
            result.setGuarantee(Guarantee.EXACT.key());
            result.setGuaranteeReason("The balance equations were solved.");
            result.setEstimator("exact");
            result.setStates(solution.states());
            result.setResidual(solution.residual());
            ResultParts.noteAddedLimit(result);
            new ReadingNotes(model.network()).addTo(result);
            return result;
        });
    }

    /** Every analytic bound, or why it does not apply. */
    public BoundsResult bounds() {
        return explained(() -> new ModelBounds(this).result());
    }

    /** The lowest and highest trajectories on their way from the past to the first sample. */
    public Trace trace() {
        return explained(() -> simulation(method(false)).trace(listener()));
    }

    public CheckResult check() {
        return explained(() -> ModelSummary.of(this));
    }

    /**
     * Hands over exact states in the order of their indexes, as many as the options ask for, and returns how many:
     * fewer if the study was stopped.
     */
    public long sample(Consumer<int[]> states) {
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
        return Refusals.explained(model.file().source().file(), question);
    }

    EventTable table() {
        if (table == null) {
            table = new EventTable(model.network());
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
                new PilotListener(listener(), model.network()));
        if (!model.network().events().isEmpty()) {
            simulation.requireLife(listener());
        }
        return simulation;
    }

    /** @param targets the measures that matter */
    SteadyStateMethod.Choice plan(List<Measure> targets) {
        return SteadyStateMethod.first(SteadyStateMethod.ALL, this, targets);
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
}
