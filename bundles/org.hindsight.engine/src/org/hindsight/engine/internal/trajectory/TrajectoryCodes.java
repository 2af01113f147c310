package org.hindsight.engine.internal.trajectory;

import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * A network's events as the words that a {@link UniformizedSimulator} runs. Threads may share them.
 *
 * <p>A move to one destination, or out of the network, has, from the top: minus the most room with which its origin can
 * serve it; a free bit; a flag for staying put if the destination is full; a bit that is set; and the slots of its origin
 * and destination. Any other event is its number.
 */
public final class TrajectoryCodes {
    static final int SLOT_BITS = 17;
    static final long IS_MOVE = 1L << 34;
    static final int STAYS = 35;
    static final int ROOM = 37;
    /** Arrivals come from spare slots past the queues, and exits go to as many more; several, so that moves do not wait for each other. */
    static final int SPARES = 4;

    private final EventTable table;
    private final EventSource source;
    private final long[] codes;
    private final boolean hasOtherEvents;

    public TrajectoryCodes(EventTable table, EventSource source) {
        this.table = table;
        this.source = source;
        codes = source.encode(this::compile);
        hasOtherEvents = IntStream.range(0, table.size()).anyMatch(event -> compile(event) == event);
    }

    private long compile(int event) {
        return table.event(event) instanceof Event.Move move && move.plainDestinations() <= 1 && !move.mayReturn()
                ? word(event, move, 0)
                : event;
    }

    /**
     * The word for a move, as if the destination at this position were its only one. An arrival whose loss is not counted
     * stays outside, so that all who leave a spare and reach no queue are.
     */
    long word(int event, Event.Move move, int position) {
        long spare = table.queues() + event % SPARES;
        return 1L - table.roomLimit(move) << ROOM
                | IS_MOVE
                | (move.blocks() || move.isDirectArrival() ? 1L << STAYS : 0)
                | (move.origin() == Event.OUTSIDE ? spare : move.origin()) << SLOT_BITS
                | (move.route() == null ? spare + SPARES : move.destinations()[position]);
    }

    public EventSource source() {
        return source;
    }

    /** Writes the words of a block of events. */
    void draw(RandomStream stream, long from, long[] block) {
        source.draw(stream, from, block.length, codes, block);
    }

    /** Whether some words are the numbers of events. */
    boolean hasOtherEvents() {
        return hasOtherEvents;
    }
}
