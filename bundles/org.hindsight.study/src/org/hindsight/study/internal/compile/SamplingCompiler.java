package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hindsight.engine.internal.dominating.DominatingNetwork;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.NewFeature;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Queue;

/**
 * Decides whether coupling from the past takes a model that is no network of the released kind. It does if all that sets the
 * model apart is exponential patience, and unlimited queues that a Jackson network bounds.
 */
record SamplingCompiler(Network model, NetworkValues values, Positions positions) {
    /** @param changes what each custom event can do to its queues */
    SampledForm compile(Map<CustomEvent, Set<List<Integer>>> changes, List<MeasureDefinition> measures) {
        Optional<NewFeature> beyond = NewFeatures.of(model, values).stream()
                .filter(feature -> !feature.isNotation() && !isTaken(feature))
                .findFirst();
        if (beyond.isPresent()) {
            return new SampledForm.Declined(describe(beyond.get()));
        }
        EngineCompiler compiler = new EngineCompiler(model, values, positions);
        LengthModel lengths = new LengthModel(
                compiler.network(List.copyOf(changes.keySet())),
                model.getQueues().stream()
                        .map(queue -> values.patience(queue, null)
                                .map(law -> 1 / law.mean())
                                .orElse(0.0))
                        .toList());
        Optional<DominatingNetwork> dominating;
        try {
            dominating = lengths.hasUnlimitedQueue() ? Optional.of(new DominatingNetwork(lengths)) : Optional.empty();
        } catch (UnsuitableModelException unbounded) {
            return new SampledForm.Declined(Refusals.cause(unbounded));
        }
        int[] capacities = dominating.map(DominatingNetwork::capacities).orElseGet(lengths.declared()::capacities);
        return objection(lengths, capacities, changes)
                .<SampledForm>map(SampledForm.Declined::new)
                .orElseGet(() -> new SampledForm.Taken(
                        lengths,
                        capacities,
                        compiler.rewards(measures),
                        new SamplingExpense(lengths, capacities).feature(dominating)));
    }

    private boolean isTaken(NewFeature feature) {
        return feature.feature() == Literals.QUEUE__CAPACITY
                || feature.feature() == Literals.QUEUE__SERVERS
                || feature.feature() == Literals.QUEUE__PATIENCE
                        && values.patience((Queue) feature.element(), null)
                                .filter(Law::isExponential)
                                .isPresent();
    }

    private static String describe(NewFeature feature) {
        return feature.feature() == Literals.QUEUE__PATIENCE
                ? Words.name(feature.element()) + " has a patience that is not exponential"
                : feature.description();
    }

    private Optional<String> objection(
            LengthModel lengths, int[] capacities, Map<CustomEvent, Set<List<Integer>>> changes) {
        for (int queue = 0; queue < capacities.length; queue++) {
            if (lengths.abandonRate(queue) > 0
                    && lengths.declared().station(queue).rateAt(1) == 0) {
                return Optional.of(Words.name(model.getQueues().get(queue))
                        + " has customers of limited patience and does not serve a lone one");
            }
        }
        if (EventTable.count(lengths, capacities) > EventTable.MAX_EVENTS) {
            return Optional.of("the model has over " + Words.count(EventTable.MAX_EVENTS)
                    + " events, one for each server and route and for each place in which a customer can give up");
        }
        // The simulator's checks were of a start from empty. Coupling starts from every state.
        Findings findings = new Findings();
        StructureRules.check(model, lengths.within(capacities), changes, findings);
        return findings.preventRunning()
                ? Optional.of("the routes and events alone do not lead every start to the same steady state")
                : Optional.empty();
    }
}
