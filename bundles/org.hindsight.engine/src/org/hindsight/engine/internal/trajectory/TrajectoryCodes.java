package org.hindsight.engine.internal.trajectory;

import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * A network's events as the codes that a {@link UniformizedSimulator} runs. Threads may share them.
 *
 * <p>A move to one destination, or out of the network, is packed. Any other event's code is its number, in which bit 34 is 0.
 *
 * <pre>
 *  63              37 36    35     34 33         17 16               0
 * |  1 - room limit  | 0 | stays | 1 | origin's slot | destination's slot |
 * </pre>
 *
 * <i>Stays</i> says that the customer stays put if the destination is full. A code is added to its origin's slot, and bit 36
 * stops the carries from below.
 *
 * <p>Where routes with two destinations are common, a branch for them would often be mispredicted. Events are then drawn as
 * numbers, and each has a <i>pair</i>: the code for its last destination, and its first destination with the
 * {@linkplain EventTable#lead lead}. A move with no choice has a full spare slot for its first.
 *
 * <pre>
 *  63                  32 31    17 16                       0
 * |         lead         |   0    | first destination's slot |
 * </pre>
 */
public final class TrajectoryCodes {
    static final int SLOT_BITS = 17;
    static final long IS_MOVE = 1L << 34;
    static final int STAYS = 35;
    static final int ROOM = 37;
    /** Arrivals come from spare slots past the queues, and exits go to as many more; several, so that moves do not wait for each other. */
    static final int SPARES = 4;

    /** From this share of the events on, choices cost more as branches than every event does as a pair. */
    private static final double COMMON = 0.08;
    /** The pairs of more events would outgrow the caches. */
    private static final int MOST_PAIRS = 1 << 16;

    private final EventTable table;
    private final long[] pairs;
    private final EventSource source;
    private final EventSource.Codes codes;
    private final boolean hasOtherEvents;

    public TrajectoryCodes(EventTable table, EventSource source) {
        this.table = table;
        this.source = source;
        double choices = table.events()
                .filter(event -> event.plainDestinations() == 2)
                .mapToDouble(Event::rate)
                .sum();
        pairs = choices >= COMMON * table.totalRate() && table.size() <= MOST_PAIRS ? compilePairs() : new long[0];
        codes = source.encode(packsPairs() ? event -> event : this::compile);
        hasOtherEvents = IntStream.range(0, table.size()).anyMatch(event -> compile(event) == event);
    }

    private long compile(int event) {
        return table.event(event) instanceof Event.Move move && move.plainDestinations() <= 1 && !move.mayReturn()
                ? code(event, move, 0)
                : event;
    }

    /** The length is a power of two, so that a mask spares the checks of bounds. */
    private long[] compilePairs() {
        long[] compiled = new long[Integer.highestOneBit(4 * table.size() - 1)];
        for (int event = 0; event < table.size(); event++) {
            if (table.event(event) instanceof Event.Move move && move.plainDestinations() == 2) {
                compiled[2 * event] = code(event, move, 1);
                compiled[2 * event + 1] =
                        (long) table.lead(move, Integer.MIN_VALUE) << Integer.SIZE | move.destinations()[0];
            } else {
                compiled[2 * event] = compile(event);
                // Not the spare that an arrival comes from, which the move changes.
                compiled[2 * event + 1] = table.queues() + (event + 1) % SPARES;
            }
        }
        return compiled;
    }

    /**
     * The code for a move, as if the destination at this position were its only one. A direct arrival
     * that finds no room stays outside, so that it is not among the counted losses.
     */
    long code(int event, Event.Move move, int position) {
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

    /** Writes the codes of a block of events. */
    void draw(RandomStream stream, long from, long[] block) {
        codes.draw(stream, from, block.length, block);
    }

    /** Whether all that is drawn is the numbers of events, which have pairs. */
    boolean packsPairs() {
        return pairs.length > 0;
    }

    long[] pairs() {
        return pairs;
    }

    /** Whether some codes are the numbers of events. */
    boolean hasOtherEvents() {
        return hasOtherEvents;
    }
}
