package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.network.Routing;

/**
 * A network's events as the words that a {@link PackedBox} runs, and the layout of its slots. It is immutable, so
 * threads may share it.
 *
 * <p>From the top bit down, a word holds: a flag for an event that needs the {@link Stepper}, whose number then stands
 * in the low bits; a flag for leaving even where there is no room; a flag for keeping the order of two destinations;
 * the slots of the origin, the first destination and, in the layout with choices, the second; and the origin's capacity
 * less the move's threshold.
 */
final class Program {
    static final int LEAVES_BIT = 62;
    static final int ORDER_BIT = 61;
    static final int WIDE_FIELD = 17;
    static final int NARROW_FIELD = 12;
    static final int EVENT_BITS = 22;
    /** The most boxes that run side by side. */
    static final int MOST_BOXES = 4;
    /** Arrivals come from spare slots, and exits go to them; several, so that such moves do not wait for each other. */
    static final int SPARES = 4;

    private final EventTable table;
    private final EventSource source;
    private final int slots;
    private final int boxes;
    private final boolean hasChoices;
    private final long[] words;
    private final long[] numbers;

    Program(EventTable table, EventSource source) {
        this.table = table;
        this.source = source;
        slots = Integer.highestOneBit(2 * (table.queues() + 2 * SPARES) - 1);
        // In a small network each move tends to wait for the one before; in a large one it rarely shares a queue with
        // it.
        boxes = slots <= 64 ? MOST_BOXES : 1;
        hasChoices = slots * boxes <= 1 << NARROW_FIELD && table.events().anyMatch(event -> destinations(event) == 2);
        long[] byEvent = new long[table.size()];
        Arrays.setAll(byEvent, this::word);
        words = source.encode(event -> byEvent[event]);
        numbers = source.encode(event -> event);
    }

    /** The number of destinations of a move that the kernel can run; more than 2 for any other event. */
    private static int destinations(Event event) {
        if (!(event instanceof Event.Move move)) {
            return Integer.MAX_VALUE;
        }
        int count = move.destinations().length;
        return count == 2 && (move.mayReturn() || move.route().policy() == Routing.Policy.INDEX)
                ? Integer.MAX_VALUE
                : count;
    }

    private long word(int event) {
        long slow = Long.MIN_VALUE | event + 1;
        if (destinations(table.event(event)) > (hasChoices ? 2 : 1)) {
            return slow;
        }
        Event.Move move = (Event.Move) table.event(event);
        int outside = table.queues() + event % SPARES;
        int nowhere = outside + SPARES;
        if (move.mayReturn()) {
            return fields(outside, nowhere, nowhere);
        }
        boolean arrives = move.origin() == Event.OUTSIDE;
        int[] to = move.destinations();
        long bias = arrives ? 0 : table.capacity(move.origin()) - move.threshold();
        if (bias >= 1L << ORDER_BIT - (hasChoices ? 3 * NARROW_FIELD : 2 * WIDE_FIELD)) {
            return slow;
        }
        long leaves = move.blocks() ? 0 : 1;
        long keepsOrder = to.length == 2 && move.route().policy() == Routing.Policy.SHORTEST ? 0 : 1;
        return leaves << LEAVES_BIT
                | keepsOrder << ORDER_BIT
                | bias
                | fields(
                        arrives ? outside : move.origin(),
                        to.length > 0 ? to[0] : nowhere,
                        to.length > 1 ? to[1] : nowhere);
    }

    private long fields(long origin, long first, long second) {
        return hasChoices
                ? ((origin << NARROW_FIELD | first) << NARROW_FIELD | second) << ORDER_BIT - 3 * NARROW_FIELD
                : (origin << WIDE_FIELD | first) << ORDER_BIT - 2 * WIDE_FIELD;
    }

    /** What to add to a word so that it acts on another of the boxes that run side by side. */
    long addend(int box) {
        return fields(box * slots, box * slots, box * slots);
    }

    /** The first slot of the box on which a word for the stepper acts. */
    int firstSlot(long word) {
        int field = hasChoices ? NARROW_FIELD : WIDE_FIELD;
        return (int) (word >>> ORDER_BIT - field) & (1 << field) - 1;
    }

    /** The event of a word for the stepper. It is stored plus one, so that no word is {@link Long#MIN_VALUE}. */
    static int event(long word) {
        return ((int) word & (1 << EVENT_BITS) - 1) - 1;
    }

    EventTable table() {
        return table;
    }

    EventSource source() {
        return source;
    }

    /** The slots of one box: the queues, the spares for arrivals, the spares for exits, and padding to a power of two. */
    int slots() {
        return slots;
    }

    /** How many boxes are best run side by side. */
    int boxes() {
        return boxes;
    }

    boolean hasChoices() {
        return hasChoices;
    }

    /** The source's table for words. */
    long[] words() {
        return words;
    }

    /** The source's table for the events' numbers. */
    long[] numbers() {
        return numbers;
    }
}
