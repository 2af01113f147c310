package org.hindsight.engine.internal.skipping;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;

/** For each queue, the events whose power to change a box can depend on it. It is immutable. */
public final class Dependents {
    static final int SEVERAL = -2;
    /** By queue: the moves out of it, by rising threshold. */
    final int[][] served;
    /** By queue and length k, up to the last threshold and one more: the position of the first of those that needs over k. */
    final int[][] firstAbove;
    /** By queue: the moves that can act only while it, or another destination, has room. */
    final int[][] needingRoom;
    /** By queue: the events that follow no such simple rule, and are tried out after each change. */
    final int[][] general;
    /** By event: null for a general one. */
    final Event.Move[] moves;

    /** By event, for a move: its origin, and its one destination, with -1 for none. */
    final int[] origins;

    /** {@link #SEVERAL} for any other event. */
    final int[] destinations;

    final int[][] touched;
    final int[] capacities;
    final double[] rates;
    final EventTable table;

    public Dependents(EventTable table) {
        this.table = table;
        capacities = table.network().capacities();
        rates = table.rates();
        moves = table.events()
                .map(event ->
                        event instanceof Event.Move move && move.takesAnyRoom() && !move.mayReturn() ? move : null)
                .toArray(Event.Move[]::new);
        origins = Stream.of(moves)
                .mapToInt(move -> move == null ? Event.OUTSIDE : move.origin())
                .toArray();
        destinations = Stream.of(moves)
                .mapToInt(move -> move == null || move.destinations().length > 1
                        ? SEVERAL
                        : move.route() == null ? -1 : move.destinations()[0])
                .toArray();
        touched = table.events().map(Event::touched).toArray(int[][]::new);
        served = byQueue(event -> moves[event] == null || moves[event].origin() == Event.OUTSIDE
                ? new int[0]
                : new int[] {moves[event].origin()});
        needingRoom = byQueue(
                event -> moves[event] != null && needsRoom(moves[event]) ? moves[event].destinations() : new int[0]);
        general = byQueue(event -> moves[event] == null ? table.event(event).touched() : new int[0]);
        firstAbove = new int[table.queues()][];
        for (int queue = 0; queue < firstAbove.length; queue++) {
            firstAbove[queue] = new int[table.lastThreshold(queue) + 1];
            for (int event : served[queue]) {
                firstAbove[queue][moves[event].threshold()]++;
            }
            Arrays.parallelPrefix(firstAbove[queue], Integer::sum);
        }
    }

    /** A served customer who may be lost leaves its queue whether or not there is room. */
    static boolean needsRoom(Event.Move move) {
        return move.origin() == Event.OUTSIDE || move.blocks();
    }

    private int[][] byQueue(IntFunction<int[]> queuesOfEvent) {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(table.queues()).toList();
        for (int event = 0; event < table.size(); event++) {
            for (int queue : queuesOfEvent.apply(event)) {
                lists.get(queue).add(event);
            }
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }
}
