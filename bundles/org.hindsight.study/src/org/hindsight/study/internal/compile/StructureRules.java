package org.hindsight.study.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.analysis.internal.solver.Recurrence;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.structure.Invariants;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage;

/** Explains the networks whose numbers are all valid but which have no healthy steady state. */
final class StructureRules {
    static final int MOST_NAMED = 6;
    /** A fraction of a second. */
    private static final double SEARCHED_TRANSITIONS = 1e6;

    private final Network model;
    private final QueueingNetwork network;
    private final Findings findings;

    private StructureRules(Network model, QueueingNetwork network, Findings findings) {
        this.model = model;
        this.network = network;
        this.findings = findings;
    }

    /** @param changes what each custom event can do to its queues */
    static void check(
            Network model, QueueingNetwork network, Map<CustomEvent, Set<List<Integer>>> changes, Findings findings) {
        StructureRules rules = new StructureRules(model, network, findings);
        rules.check();
        if (!changes.isEmpty() && !findings.preventRunning()) {
            rules.checkWithEvents(changes);
        }
    }

    /** Routes do not tell what custom events allow, so a small chain is searched whole, and a large one for a sum that never changes. */
    private void checkWithEvents(Map<CustomEvent, Set<List<Integer>>> changes) {
        EventTable table = new EventTable(network);
        Invariants.Kept kept = Invariants.of(table, changes);
        if (kept.isRemainder()) {
            report(
                    Severity.ERROR,
                    kept.queues(),
                    "there is no single steady state: customers enter and leave %s only in groups, so a remainder of the length, such as its parity, never changes and the outcome depends on the start",
                    "Let single customers enter or leave too, use batch sizes with no common divisor, or set accept: part.");
        } else {
            report(
                    Severity.ERROR,
                    kept.queues(),
                    "there is no single steady state: a sum or difference of the lengths of %s never changes, so the outcome depends on the start",
                    "Let customers enter or leave one of them on their own; between a fork and a join, let a route lose in place of blocking.");
        }
        if (findings.preventRunning()
                || BalanceSolver.states(network).doubleValue() * table.size() > SEARCHED_TRANSITIONS) {
            return;
        }
        try {
            if (Recurrence.endsStuckWithCustomers(network)) {
                throw Simulation.deadlock();
            }
        } catch (UnsuitableModelException unhealthy) {
            findings.error(
                    model,
                    NetworkPackage.Literals.NETWORK__EVENTS,
                    Refusals.cause(unhealthy),
                    Refusals.mend(unhealthy));
        }
    }

    private void check() {
        long events = EventTable.count(network);
        if (events > EventTable.MAX_EVENTS) {
            findings.limit(
                    model,
                    NetworkPackage.Literals.NETWORK__QUEUES,
                    "the model has " + Words.count(events)
                            + " events, one for each server and route, which is past the limit",
                    "Keep servers times routes within " + Words.count(EventTable.MAX_EVENTS) + " in all.");
            return;
        }
        Topology topology = new Topology(network);
        Map<Boolean, List<Integer>> stuck = topology.deadlocked().stream()
                .collect(Collectors.partitioningBy(
                        queue -> network.station(queue).peakRate() == 0));
        report(
                Severity.ERROR,
                stuck.get(true),
                "customers reach %s, whose service rate is 0, and are stuck there for good: a deadlock",
                "Give it a positive rate.");
        if (stuck.get(true).isEmpty()) {
            report(
                    Severity.ERROR,
                    stuck.get(false),
                    "the network can deadlock: once all places in %s are taken, every served customer is blocked or sent back, and nobody ever leaves",
                    "Let some customers out, with probabilities that add up to less than 1, or change an if-full: block to lose.");
        }
        report(
                Severity.ERROR,
                topology.stranded(),
                "there is no single steady state: no arrivals reach %s and those who start there cannot all leave, so the outcome depends on the start",
                "Feed it from a source, give it a way out, or remove it. For a closed network, add a class with a population and a start.");
        if (findings.preventRunning()) {
            return;
        }
        if (network.uniformizationRate() == 0) {
            findings.error(model, null, "nothing ever happens in this model", "Give a source a positive rate.");
        }
        report(
                Severity.WARNING,
                IntStream.range(0, network.size())
                        .filter(queue -> !topology.isVisited(queue)
                                && network.station(queue).capacity() > 0)
                        .boxed()
                        .toList(),
                "no customer ever reaches %s",
                "Add a source or a route if that is not meant.");
        report(
                Severity.WARNING,
                topology.withoutExit(),
                "no customer in %s can leave the network served: each is lost in the end",
                "Let the probabilities of some queue's routes add up to less than 1 if that is not meant.");
    }

    private void report(Severity severity, List<Integer> queues, String cause, String mend) {
        if (queues.isEmpty()) {
            return;
        }
        String names = (queues.size() == 1 ? "queue " : "queues ")
                + Words.list(
                        queues.stream()
                                .map(queue -> Words.quote(network.station(queue).name()))
                                .toList(),
                        MOST_NAMED);
        findings.add(new Finding(severity, model.getQueues().get(queues.get(0)), null, cause.formatted(names), mend));
    }
}
