package org.hindsight.engine.internal.sampling;

import java.util.Locale;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.skipping.SkippingPilot;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** A method that suits a network, and why it was taken. The choice never depends on the seed or the machine. */
public record MethodChoice(Method method, String reason) {
    /**
     * The fastest method by the rule in docs/method.md.
     *
     * @param maySkip whether the caller can do without the stream of all events
     */
    public static MethodChoice automatic(EventTable table, boolean maySkip, Monitor monitor) {
        if (!table.isMonotone()) {
            return new MethodChoice(Method.ENVELOPE, firstNotMonotone(table) + " is not monotone");
        }
        if (table.model().hasUnlimitedQueue()) {
            return new MethodChoice(
                    Method.MONOTONE, "every event is monotone and a Jackson network bounds the unlimited queues");
        }
        double activeShare = maySkip ? SkippingPilot.glance(table, monitor) : 1;
        return activeShare * SkippingPilot.eventsPerLetter(table) < 1
                ? new MethodChoice(
                        Method.SKIPPING,
                        String.format(
                                Locale.ROOT,
                                "every event is monotone and only 1 in %,.0f changes anything",
                                1 / activeShare))
                : new MethodChoice(Method.MONOTONE, "every event is monotone");
    }

    /** @throws UnsuitableModelException if the method does not suit the network */
    public static MethodChoice forced(Method method, EventTable table) {
        String name = method.name().toLowerCase(Locale.ROOT);
        if ((method == Method.MONOTONE || method == Method.SKIPPING) && !table.isMonotone()) {
            throw needsEnvelope("the method " + name + " needs every event to be monotone, but "
                    + firstNotMonotone(table) + " is not");
        }
        if ((method == Method.GENERAL || method == Method.SKIPPING)
                && table.model().hasUnlimitedQueue()) {
            throw new UnsuitableModelException(new Explanation(
                    "the method " + name + " needs a full state, and the model has an unlimited queue",
                    "give every queue a capacity",
                    Explanation.Remedy.MONOTONE_METHOD));
        }
        double states = StateSet.volume(new int[table.queues()], table.network().capacities());
        if (method == Method.GENERAL && states > StateSet.mostStates(table.queues())) {
            throw needsEnvelope(String.format(
                    Locale.ROOT,
                    "the method general follows every state, and the model has %s, more than its limit of %,d",
                    states < 1e15 ? String.format(Locale.ROOT, "%,.0f", states) : "over 1e15",
                    StateSet.mostStates(table.queues())));
        }
        return new MethodChoice(method, "it was asked for");
    }

    private static UnsuitableModelException needsEnvelope(String cause) {
        return new UnsuitableModelException(
                new Explanation(cause, "follow an envelope instead", Explanation.Remedy.ENVELOPE_METHOD));
    }

    private static String firstNotMonotone(EventTable table) {
        return table.network().events().stream()
                .filter(event -> event.rate() > 0 && event.transition() instanceof EnvelopeTransition)
                .findFirst()
                .orElseThrow()
                .label();
    }
}
