package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Influence;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** A network's events as the codes that a {@link PackedBox} runs, and the order of its slots. Threads may share it. */
final class BoxCodes {
    /** Arrivals come from spare slots, and exits go to them; several, so that such moves do not wait for each other. */
    static final int SPARES = 4;

    /** A code that the layout cannot run is this plus its event's number, and so stays negative when a box's offset is added. */
    private static final long SLOW = Long.MIN_VALUE + 1;
    /** In a small network each move tends to wait for the one before; in a larger one it rarely shares a queue with it. */
    private static final int FEW_SLOTS = 64;

    private final EventTable table;
    private final EventSource source;
    private final int slots;
    private final int boxes;
    private final CodeLayout layout;
    private final boolean hasSlowCodes;
    private final long[] codeOfEvent;
    private final EventSource.Codes codes;
    private final EventSource.Codes numbers;
    private final Influence influence;

    /** @throws LimitException if the network has more queues, or a larger capacity, than a code holds */
    BoxCodes(EventTable table, EventSource source) {
        this.table = table;
        this.source = source;
        slots = Integer.highestOneBit(2 * (table.queues() + 2 * SPARES) - 1);
        boxes = slots <= FEW_SLOTS ? RandomStream.GROUP : 1;
        int largest = Arrays.stream(table.network().capacities()).max().orElse(0);
        layout = suitableLayouts(table)
                .filter(each -> each.holds(slots * boxes, largest))
                .findFirst()
                .orElseThrow(() -> new LimitException(
                        "the network is past the sampler's limits",
                        "keep it within 100,000 queues and capacities of 100,000,000"));
        codeOfEvent = new long[table.size()];
        Arrays.setAll(codeOfEvent, this::compile);
        hasSlowCodes = Arrays.stream(codeOfEvent).anyMatch(code -> code < 0);
        codes = source.encode(event -> codeOfEvent[event]);
        numbers = source.encode(event -> event);
        influence = new Influence(table);
    }

    /** The fastest first. The last ones cannot run routes with two destinations. */
    private static Stream<CodeLayout> suitableLayouts(EventTable table) {
        if (table.events().noneMatch(event -> event.plainDestinations() == 2)) {
            return Stream.of(CodeLayout.NARROW, CodeLayout.WIDE);
        }
        if (table.events().anyMatch(event -> event.plainDestinations() == 2 && event.touched().length > 2)) {
            return Stream.of(CodeLayout.CHOICES, CodeLayout.DISPATCH, CodeLayout.NARROW, CodeLayout.WIDE);
        }
        return Stream.of(CodeLayout.DISPATCH, CodeLayout.CHOICES, CodeLayout.NARROW, CodeLayout.WIDE);
    }

    private long compile(int event) {
        if (layout == CodeLayout.DISPATCH
                && table.event(event) instanceof Event.Move move
                && move.plainDestinations() == 2
                && move.origin() == Event.OUTSIDE) {
            int[] to = move.destinations();
            return CodeLayout.dispatch(to[0], to[1], table.lead(move, -table.capacity(to[1])));
        }
        if (table.event(event).plainDestinations() > (layout == CodeLayout.CHOICES ? 2 : 1)) {
            return SLOW + event;
        }
        Event.Move move = (Event.Move) table.event(event);
        int outside = table.queues() + event % SPARES;
        int nowhere = outside + SPARES;
        if (move.mayReturn()) {
            return layout.slots(outside, nowhere, nowhere);
        }
        boolean arrives = move.origin() == Event.OUTSIDE;
        int[] to = move.destinations();
        return layout.rule(table.roomLimit(move) - 1, !move.blocks(), !move.prefersShorter())
                | layout.slots(
                        arrives ? outside : move.origin(),
                        to.length > 0 ? to[0] : nowhere,
                        to.length > 1 ? to[1] : nowhere);
    }

    /** The event of a negative code. */
    static int event(long code) {
        return (int) (code - SLOW);
    }

    /** Whether some codes are negative, and are not for the layout. */
    boolean hasSlowCodes() {
        return hasSlowCodes;
    }

    EventTable table() {
        return table;
    }

    EventSource source() {
        return source;
    }

    Influence influence() {
        return influence;
    }

    CodeLayout layout() {
        return layout;
    }

    /** The slots of one box: the queues, the spares for arrivals, the spares for exits, and padding to a power of two. */
    int slots() {
        return slots;
    }

    /** How many boxes are best run side by side: one, or a group's. */
    int boxes() {
        return boxes;
    }

    long code(int event) {
        return codeOfEvent[event];
    }

    EventSource.Codes codes() {
        return codes;
    }

    /** Draws the events' numbers. */
    EventSource.Codes numbers() {
        return numbers;
    }
}
