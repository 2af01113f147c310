package org.hindsight.engine.internal.structure;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.engine.event.EnvelopeTransition;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Explanation;

/** Says why the states of a network are slow to meet, from the box that still holds them. */
public final class Stall {
    private static final double NEAR_CRITICAL = 0.1;

    /** A queue whose events are so small a share of all waits mostly for the others. */
    private static final double SLOW = 1e-3;

    private Stall() {}

    public static Explanation of(EventTable table, int[] low, int[] high) {
        Optional<CustomEvent> envelope = table.network().events().stream()
                .filter(event -> event.rate() > 0 && event.transition() instanceof EnvelopeTransition)
                .filter(event -> event.queues().stream().anyMatch(queue -> low[queue] < high[queue]))
                .findFirst();
        int queue = envelope.map(event -> event.queues().stream())
                .orElseGet(() -> IntStream.range(0, low.length).boxed())
                .max(Comparator.comparingInt(own -> high[own] - low[own]))
                .orElseThrow();
        String apart = String.format(
                Locale.ROOT,
                "the pilot is slow to couple: queue '%s' could still hold anything from %,d to %,d customers, ",
                table.network().station(queue).name(),
                low[queue],
                high[queue]);
        return envelope.map(event -> new Explanation(
                        apart + "since " + event.label() + " is not monotone and keeps its envelope open",
                        "use a monotone form of it, such as accept: part for a batch, or lower the capacities"))
                .orElseGet(() -> atQueue(table, queue, apart));
    }

    private static Explanation atQueue(EventTable table, int queue, String apart) {
        Station station = table.network().station(queue);
        double offered = NominalFlows.offeredRates(table.network())[queue];
        if (table.model().isUnlimited(queue)) {
            return new Explanation(
                    apart
                            + "since it is unlimited, and either nearly overloaded or far slower than the rest of the network",
                    "lower its load, or bring the rates closer together");
        }
        if (Math.abs(offered / station.peakRate() - 1) < NEAR_CRITICAL) {
            return new Explanation(
                    apart + "since a long buffer with a load near 1 forgets its start slowly",
                    "lower its capacity, or move its load away from 1");
        }
        if (offered + station.peakRate() < SLOW * table.totalRate()) {
            return new Explanation(
                    apart + "since it is far slower than the rest of the network",
                    "bring the rates closer together, or study it in a model of its own");
        }
        return new Explanation(
                apart + "and every sample must pass through its whole buffer",
                "lower its capacity if it is never reached");
    }
}
