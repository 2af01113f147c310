package org.hindsight.analysis.internal.bounds;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.engine.internal.dominating.DominatingNetwork;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.internal.measure.TailBounds;

/**
 * What the built-in bounds prove of a model with patience or unlimited queues. They see its network without the patience, and
 * with working capacities. That is never below the model, and no bound on a queue's lengths depends on another queue's
 * capacity, so those hold. The bounds on times do not.
 */
public record WiderModels(EventTable table) {
    /** The feature for which the table's network is not the model, to follow "but". Empty if it is. */
    public Optional<String> feature() {
        LengthModel model = table.model();
        return first(model::isUnlimited, "has an unlimited capacity")
                .or(() -> first(queue -> model.abandonRate(queue) > 0, "has customers who give up"));
    }

    /** They have no peak rate, which some comparisons take a feeder to work at. */
    private Optional<String> unlimitedServers() {
        return first(
                queue -> table.model().isUnlimited(queue) && table.model().hasUnlimitedServers(queue),
                "has unlimited servers");
    }

    private Optional<String> first(IntPredicate has, String predicate) {
        return IntStream.range(0, table.queues())
                .filter(has)
                .mapToObj(queue -> "queue " + table.network().station(queue).name() + " " + predicate)
                .findFirst();
    }

    /** Whether the calculator with this class name is one whose bounds {@link #carryOver} can judge. */
    public static boolean knows(String calculator) {
        return calculator.startsWith(WiderModels.class.getPackageName() + ".");
    }

    /** A built-in bound of the table's network, as one of the model: the same, or else why it does not apply. */
    public Bound carryOver(Bound bound) {
        Optional<Bound> refused = objection(bound).map(bound.formula()::notApplicable);
        return refused.map(own ->
                        bound.queue().isPresent() ? own.forQueue(bound.queue().getAsInt()) : own)
                .orElse(bound);
    }

    private Optional<String> objection(Bound bound) {
        if (bound.formula().quantity() != BoundFormula.Quantity.FULL_PROBABILITY) {
            return feature().map("needs finite queues and patient customers, but "::concat);
        }
        if (table.model().isUnlimited(bound.queue().orElseThrow())) {
            return Optional.of("needs a capacity: an unlimited queue is never full");
        }
        return LossBounds.needsPeakRates(bound.formula())
                ? unlimitedServers().map("needs a peak rate at every queue, but "::concat)
                : Optional.empty();
    }

    /** What is proven of the model's lengths and losses. It belongs to one thread. */
    public TailBounds tails() {
        LengthBounds ofNetwork = new LengthBounds(table.network());
        if (!table.model().hasUnlimitedQueue()) {
            return ofNetwork;
        }
        DominatingNetwork dominating = new DominatingNetwork(table.model());
        boolean hasPeakRates = unlimitedServers().isEmpty();
        return new TailBounds() {
            @Override
            public double atLeast(int queue, int length) {
                boolean carriesOver = hasPeakRates && !table.model().isUnlimited(queue);
                return Math.min(dominating.atLeast(queue, length), carriesOver ? ofNetwork.atLeast(queue, length) : 1);
            }

            @Override
            public double lossRateAt(int queue) {
                return ofNetwork.lossRateAt(queue);
            }
        };
    }
}
