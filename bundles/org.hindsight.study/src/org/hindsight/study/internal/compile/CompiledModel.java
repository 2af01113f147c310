package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.steady.NominalLoad;
import org.hindsight.simulator.internal.steady.SteadyStateCheck;

/**
 * A valid model with every number resolved. Every model is a network of customers. One whose state is its lengths alone is
 * also a network of the engine's. Queues, classes and the user's measures have the positions that they have in the model.
 */
public final class CompiledModel {
    /** What holds of a model in either form. */
    record Outline(
            int[] capacities,
            List<String> classNames,
            List<MeasureDefinition> measures,
            Map<String, Double> parameters) {}

    /** The model for the methods that work on lengths, or why there is none. */
    sealed interface Lengths {}

    /** A network of the released kind, which every method on lengths takes. */
    record EngineForm(QueueingNetwork network, List<Reward> rewards) implements Lengths {}

    /** The first feature that the solver of lengths cannot take. Exact samples may take it all the same. */
    record Objection(Explanation explanation, Supplier<SampledForm> sampled) implements Lengths {}

    private final ModelFile file;
    private final Outline outline;
    private final Lengths lengths;
    private final Supplier<SteadyStateCheck> compileCustomers;
    private final List<Problem> warnings;
    private SteadyStateCheck customers;
    private SampledForm sampled;

    CompiledModel(
            ModelFile file,
            Outline outline,
            Lengths lengths,
            Supplier<SteadyStateCheck> compileCustomers,
            List<Problem> warnings) {
        this.file = file;
        this.outline = outline;
        this.lengths = lengths;
        this.compileCustomers = compileCustomers;
        this.warnings = warnings;
    }

    public ModelFile file() {
        return file;
    }

    /** The value of each parameter, settings applied. */
    public Map<String, Double> parameters() {
        return outline.parameters();
    }

    public List<Problem> warnings() {
        return warnings;
    }

    public int queueCount() {
        return outline.capacities().length;
    }

    public String queueName(int queue) {
        return file.network().getQueues().get(queue).getName();
    }

    /** It counts those in service, and may be {@link CustomerNetwork#UNLIMITED}. */
    public int capacity(int queue) {
        return outline.capacities()[queue];
    }

    /** Empty if the model names none. */
    public List<String> classNames() {
        return outline.classNames();
    }

    /** How many measures the user has defined, of whatever kind. */
    public int measureCount() {
        return file.network().getMeasures().size();
    }

    public String rewardName(int position) {
        return file.network().getMeasures().get(position).getName();
    }

    /** What the user's measure at this position asks for. */
    public MeasureDefinition measure(int position) {
        return outline.measures().get(position);
    }

    /** The same, if it is an expression over other results. */
    public Optional<MeasureDefinition.Derived> derivedMeasure(int position) {
        return measure(position) instanceof MeasureDefinition.Derived derived ? Optional.of(derived) : Optional.empty();
    }

    /** Why the model is no network of the released kind, with bounded lengths and patient customers, if it is none. */
    public Optional<Refusal> lengthsObjection() {
        return lengths instanceof Objection objection
                ? Optional.of(new UnsuitableModelException(objection.explanation()))
                : Optional.empty();
    }

    /** @throws Refusal the {@link #lengthsObjection()} */
    public QueueingNetwork network() {
        return engineForm().network();
    }

    /**
     * The user's measures. One that is derived from other results holds its place with a constant.
     *
     * @throws Refusal the {@link #lengthsObjection()}
     */
    public List<Reward> rewards() {
        return engineForm().rewards();
    }

    private EngineForm engineForm() {
        if (lengths instanceof EngineForm form) {
            return form;
        }
        throw lengthsObjection().orElseThrow();
    }

    /** What coupling from the past takes, which may have patience and unlimited queues. It is made at the first call. */
    public synchronized SampledForm sampled() {
        if (sampled == null) {
            sampled = lengths instanceof Objection objection
                    ? objection.sampled().get()
                    : new SampledForm.Taken(
                            LengthModel.of(network()), network().capacities(), rewards(), Optional.empty());
        }
        return sampled;
    }

    /** What the simulator runs. For a model that the engine takes, it is made at the first call. */
    public CustomerNetwork customers() {
        return checkedCustomers().network();
    }

    /** False if no customer can ever come to the queue. */
    public boolean isReached(int queue) {
        return checkedCustomers().isReached(queue);
    }

    /** By queue. */
    public List<NominalLoad> nominalLoads() {
        return checkedCustomers().nominalLoads();
    }

    /** A note for each law whose tail makes intervals unreliable. They are among the {@link #warnings()} too. */
    public List<String> heavyTails() {
        return lengths instanceof EngineForm
                ? List.of()
                : checkedCustomers().heavyTails().stream()
                        .map(flaw -> Refusals.sentences(new Explanation(flaw.cause(), flaw.mend())))
                        .toList();
    }

    private synchronized SteadyStateCheck checkedCustomers() {
        if (customers == null) {
            customers = compileCustomers.get();
        }
        return customers;
    }
}
