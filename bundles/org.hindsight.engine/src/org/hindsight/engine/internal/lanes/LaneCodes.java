package org.hindsight.engine.internal.lanes;

import java.util.Arrays;
import java.util.function.Predicate;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.random.EventSource;

/**
 * A small network's events as codes for a {@link LaneKernel}, and a guide from random bits to them. Threads may share it.
 *
 * <p>The kernel spreads each byte of a code over a row. The origin of an arrival is 16, and a route with one destination
 * names it twice. The room limit and the lead are those of {@link EventTable}.
 *
 * <pre>
 *  31  24 23        16 15    12 11    8       7               6           5    4      0
 * | lead | room limit | second | first | counts loss | leaves anyway | exits | origin |
 * </pre>
 */
final class LaneCodes {
    /** A step visits every queue, so lanes stop paying not far above this. */
    static final int MOST_QUEUES = 16;

    static final int EXITS_BIT = 5;
    static final int LEAVES_ANYWAY_BIT = 6;
    static final int COUNTS_LOSS_BIT = 7;
    /** The code of a cell that is left over: the top bit of the room limit, which no event has. */
    static final int UNSETTLED = 1 << 23;

    private static final int MOST_EVENTS = 1024;

    private final EventTable table;
    private final EventSource source;
    private final LaneKernel kernel;
    private final int[] codeOfEvent;
    private final int[] guide;
    private final byte[] numbers;
    private final boolean readsThreeQueues;

    /**
     * @param table one that {@link #fits}
     * @param countsLoss the moves whose losses the kernel is to report
     */
    LaneCodes(EventTable table, EventSource source, LaneKernel kernel, Predicate<Event.Move> countsLoss) {
        this.table = table;
        this.source = source;
        this.kernel = kernel;
        codeOfEvent = table.events()
                .map(Event.Move.class::cast)
                .mapToInt(move -> compile(move) | (countsLoss.test(move) ? 1 << COUNTS_LOSS_BIT : 0))
                .toArray();
        guide = new int[source.cells()];
        Arrays.setAll(guide, this::codeOfCell);
        numbers = new byte[table.queues() * kernel.lanes()];
        for (int at = 0; at < numbers.length; at++) {
            numbers[at] = (byte) (at / kernel.lanes());
        }
        readsThreeQueues = table.events().anyMatch(event -> event.touched().length > 2);
    }

    static boolean fits(EventTable table) {
        return table.queues() <= MOST_QUEUES
                && table.size() <= MOST_EVENTS
                && Arrays.stream(table.network().capacities()).allMatch(capacity -> capacity <= Byte.MAX_VALUE)
                && table.events().allMatch(event -> event.plainDestinations() <= 2);
    }

    private int compile(Event.Move move) {
        if (move.mayReturn()) {
            return MOST_QUEUES | 1 << EXITS_BIT;
        }
        boolean arrives = move.origin() == Event.OUTSIDE;
        int[] to = move.destinations();
        return table.lead(move, -Byte.MAX_VALUE) << 24
                | table.roomLimit(move) << 16
                | (to.length == 0 ? 1 << EXITS_BIT : to[to.length - 1] << 12 | to[0] << 8)
                | (move.blocks() ? 0 : 1 << LEAVES_ANYWAY_BIT)
                | (arrives ? MOST_QUEUES : move.origin());
    }

    private int codeOfCell(int cell) {
        return source.ownerOf(cell) == EventSource.LEFT_OVER ? UNSETTLED : codeOfEvent[source.ownerOf(cell)];
    }

    EventTable table() {
        return table;
    }

    LaneKernel kernel() {
        return kernel;
    }

    /** The length of a state. */
    int stateSize() {
        return numbers.length;
    }

    void move(byte[] events, int step, byte[] states, int from, int to) {
        kernel.move(events, step, numbers, states, from, to);
    }

    void moveBox(byte[] events, int step, byte[] corners) {
        if (readsThreeQueues) {
            move(events, step, corners, 0, 0);
            move(events, step, corners, stateSize(), stateSize());
        } else {
            kernel.moveBox(events, step, numbers, corners);
        }
    }

    int[] guide() {
        return guide;
    }

    int code(long word, int piece) {
        return codeOfEvent[source.pick(word, piece)];
    }
}
