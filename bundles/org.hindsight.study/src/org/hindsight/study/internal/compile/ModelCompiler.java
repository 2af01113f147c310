package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.model.internal.validation.NetworkRules;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.NewFeature;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.steady.SteadyStateCheck;
import org.hindsight.study.internal.extension.Extensions;

/** Validates a model, checks that it can have a steady state, and compiles it. */
public final class ModelCompiler {
    private final ModelFile file;
    private final Network model;
    private final NetworkValues values;
    private final EventCompiler events;
    private final Findings findings;
    private final Positions positions;
    private final List<MeasureDefinition> measures;

    private ModelCompiler(ModelFile file, NetworkValues values, EventCompiler events, Findings findings) {
        this.file = file;
        this.values = values;
        this.events = events;
        this.findings = findings;
        model = file.network();
        positions = new Positions(model);
        measures = model.getMeasures().stream().map(values::measure).toList();
    }

    /**
     * @param settings expressions that stand in for the values of the parameters that they name
     * @throws InputException with every problem of the file, unless all are warnings
     */
    public static CompiledModel compile(ModelFile file, Map<String, String> settings, Extensions extensions) {
        Findings findings = new Findings();
        Optional<CompiledModel> compiled = compile(file, settings, extensions, findings);
        return compiled.orElseThrow(
                () -> new InputException(file.source().problemsWith(findings.all()), findings.meanNoSteadyState()));
    }

    /** All that is wrong with a model, for editors. */
    public static List<Finding> validate(Network model) {
        return validate(model, Extensions.installed());
    }

    /** The same, with the kinds of event that these plug-ins contribute. */
    public static List<Finding> validate(Network model, Extensions extensions) {
        Findings findings = new Findings();
        compile(new ModelFile(model, new SourceMap("")), Map.of(), extensions, findings);
        return findings.all();
    }

    private static Optional<CompiledModel> compile(
            ModelFile file, Map<String, String> settings, Extensions extensions, Findings findings) {
        NetworkValues values = NetworkRules.check(file.network(), settings, findings);

        EventCompiler events = new EventCompiler(file.network(), extensions, values, findings);
        if (findings.preventRunning() || !file.source().problems().isEmpty()) {
            return Optional.empty();
        }
        ModelCompiler compiler = new ModelCompiler(file, values, events, findings);
        Optional<NewFeature> beyond = NewFeatures.firstBeyondLengths(file.network(), values);
        return beyond.isPresent() ? compiler.forSimulator(beyond.get()) : compiler.forEngine();
    }

    private Optional<CompiledModel> forEngine() {
        EngineCompiler compiler = new EngineCompiler(model, values, positions);
        QueueingNetwork network = compiler.network(events);
        if (!findings.preventRunning()) {
            StructureRules.check(model, network, events.changes(), findings);
        }
        return findings.preventRunning()
                ? Optional.empty()
                : Optional.of(compiled(new CompiledModel.EngineForm(network, compiler.rewards(measures)), this::check));
    }

    private Optional<CompiledModel> forSimulator(NewFeature beyond) {
        events.compileForCustomers(model, positions);
        if (findings.preventRunning()) {
            return Optional.empty();
        }
        CustomerNetwork network = customers();
        new FirstCustomerRules(model, network, findings).check();
        EventRules.check(model, network, eventChanges(), findings);
        if (findings.preventRunning()) {
            return Optional.empty();
        }
        SteadyStateCheck check;
        try {
            check = new SteadyStateCheck(network, eventChanges(), new Flaws());
        } catch (UnsuitableModelException faultyEvent) {
            findings.error(model, null, Refusals.cause(faultyEvent), Refusals.mend(faultyEvent));
            return Optional.empty();
        }
        check.flaws().forEach(flaw -> findings.add(Flaws.placed(flaw, model)));
        if (findings.preventRunning()) {
            findings.markNoSteadyState();
            return Optional.empty();
        }
        check.heavyTails().forEach(flaw -> findings.add(Flaws.placed(flaw, model)));
        Explanation objection =
                new Explanation(beyond.description(), "use `hindsight run`, which simulates its customers");
        Supplier<SampledForm> sampled =
                () -> new SamplingCompiler(model, values, positions).compile(events.changes(), measures);
        return Optional.of(compiled(new CompiledModel.Objection(objection, sampled), () -> check));
    }

    private CustomerNetwork customers() {
        return new CustomerCompiler(model, values, positions)
                .network(events.changes().keySet(), measures);
    }

    private SteadyStateCheck check() {
        return new SteadyStateCheck(customers(), eventChanges(), new Flaws());
    }

    private List<Set<List<Integer>>> eventChanges() {
        return List.copyOf(events.changes().values());
    }

    private CompiledModel compiled(CompiledModel.Lengths lengths, Supplier<SteadyStateCheck> customers) {
        CompiledModel.Outline outline = new CompiledModel.Outline(
                model.getQueues().stream().mapToInt(values::capacity).toArray(),
                model.getClasses().stream().map(CustomerClass::getName).toList(),
                measures,
                values.numbers().parameters());
        return new CompiledModel(
                file, outline, lengths, customers, file.source().problemsWith(findings.all()));
    }
}
