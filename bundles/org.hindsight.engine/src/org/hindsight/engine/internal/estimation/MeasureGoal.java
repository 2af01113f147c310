package org.hindsight.engine.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.sampling.CoalescenceCriterion;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;

/**
 * A box is small enough once the chosen measures are the same all over it (Vincent 2008, section II). Any state of it
 * then gives those measures their exact sample's values; the others stay unknown.
 */
final class MeasureGoal implements CoalescenceCriterion {
    private static final Set<Quantity> OF_ONE_LENGTH =
            Set.of(Quantity.LENGTH, Quantity.BUSY, Quantity.FULL, Quantity.EMPTY, Quantity.WAITING);

    private final EventTable table;
    private final List<Reward> rewards;
    private final Set<Measure> chosen;
    private final BitSet lengths = new BitSet();
    private final BitSet departures = new BitSet();
    private final List<CoalescenceCriterion> parts = new ArrayList<>();
    private boolean losses;
    private boolean exits;

    MeasureGoal(EventTable table, List<Reward> rewards, List<Measure> measures) {
        this.table = table;
        this.rewards = rewards;
        chosen = Set.copyOf(measures);
        measures.forEach(
                measure -> measure.formula().quantities().forEach(quantity -> require(quantity, measure.place())));
        table.events().forEach(this::requireFlows);
        lengths.stream().forEach(queue -> requireAlike(queue, length -> length));
    }

    private void require(Quantity quantity, int place) {
        switch (quantity) {
            case LENGTH -> lengths.set(place);
            case BUSY -> requireAlike(place, length -> Math.min(length, servers(place)));
            case FULL -> requireAlike(place, length -> length == table.capacity(place) ? 1 : 0);
            case EMPTY -> requireAlike(place, length -> Math.min(length, 1));
            case WAITING, ABANDONED -> requireAlike(place, length -> Math.max(length, servers(place)));
            case DEPARTURES -> departures.set(place);
            case DELAYED -> List.of(Quantity.LENGTH, Quantity.DEPARTURES).forEach(part -> require(part, place));
            case ARRIVALS -> List.of(Quantity.REFUSED, Quantity.DEPARTURES).forEach(part -> require(part, place));
            case CUSTOMERS -> lengths.set(0, table.queues());
            case SERVED -> exits = true;
            case LOST, REFUSED -> losses = true;
            case ENTERED -> List.of(Quantity.SERVED, Quantity.LOST).forEach(part -> require(part, 0));
            case REWARD ->
                parts.add((low, high) -> rewards.get(place).rangeOver(low, high).isPoint());
            case BLOCKED, COMPLETED, UNDER_WAY -> {
                // No state of the lengths tells of them.
            }
        }
    }

    private int servers(int queue) {
        return table.network().station(queue).servers();
    }

    /** @param monotone a function of the length that never decreases, so that its ends decide */
    private void requireAlike(int queue, IntUnaryOperator monotone) {
        parts.add((low, high) -> monotone.applyAsInt(low[queue]) == monotone.applyAsInt(high[queue]));
    }

    private void requireFlows(Event event) {
        if (!(event instanceof Event.Move move)) {
            // Nothing is known of a custom event's tally but that its own queues decide it.
            if (losses || exits || Arrays.stream(event.touched()).anyMatch(departures::get)) {
                Arrays.stream(event.touched()).forEach(lengths::set);
            }
            return;
        }
        boolean leaves = move.origin() != Event.OUTSIDE && departures.get(move.origin());

        if (losses && move.mayLose()) {
            parts.add((low, high) ->
                    (fires(move, low) && !hasRoom(move, low)) == (fires(move, high) && !hasRoom(move, high)));
        }
        if (leaves && move.blocks() && !move.mayReturn()) {
            parts.add((low, high) ->
                    (fires(move, low) && hasRoom(move, high)) == (fires(move, high) && hasRoom(move, low)));
        } else if (leaves || endsAChosenFlow(move)) {
            parts.add((low, high) -> fires(move, low) == fires(move, high));
        }
    }

    private boolean endsAChosenFlow(Event.Move move) {
        return move.abandons() ? losses : exits && move.route() == null;
    }

    private static boolean fires(Event.Move move, int[] state) {
        return move.origin() == Event.OUTSIDE || state[move.origin()] >= move.threshold();
    }

    private boolean hasRoom(Event.Move move, int[] state) {
        for (int queue : move.destinations()) {
            if (state[queue] < table.capacity(queue)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isMet(int[] low, int[] high) {
        for (CoalescenceCriterion part : parts) {
            if (!part.isMet(low, high)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the measure was chosen, or follows from lengths that were. */
    boolean settles(Measure measure) {
        return chosen.contains(measure)
                || lengths.cardinality() == table.queues()
                || measure instanceof Measure.OfQueue of
                        && lengths.get(of.queue())
                        && OF_ONE_LENGTH.containsAll(of.formula().quantities());
    }
}
