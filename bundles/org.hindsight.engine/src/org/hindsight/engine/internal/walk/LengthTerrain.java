package org.hindsight.engine.internal.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Influence;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.split.Landscape;
import org.hindsight.experiment.internal.split.Terrain;
import org.hindsight.experiment.internal.split.Walker;

/**
 * One part, and the events that bear on it. Its time is counted in those events, uniformized.
 *
 * <p>A move to at most one queue is packed. Any other event's code is its number, in which bit 62 is 0.
 *
 * <pre>
 *  62  61  60  59  58        36 35           18 17       0
 * | 1 | L | T | F |  threshold  |  destination  |  origin  |
 * </pre>
 *
 * <i>F</i> and <i>T</i> say that it is from and to a queue, and <i>L</i> that the customer leaves even if there is no room.
 */
final class LengthTerrain implements Terrain<int[]> {
    static final int PLACE_BITS = 18;
    static final int THRESHOLD_BITS = 23;
    static final int FROM_A_QUEUE = 59;
    static final int TO_A_QUEUE = 60;
    static final int LEAVES_ANYWAY = 61;
    static final long IS_PACKED = 1L << 62;

    final Simulation simulation;
    final RarePart part;

    /** Keeps its streams apart from those of the other parts. */
    final int number;

    private final EventTable table;
    private final Landscape landscape;
    private final double atMost;
    private final BitSet followed = new BitSet();
    private final int[] events;
    private EventSource.Codes codes;

    LengthTerrain(
            Simulation simulation, RarePart part, Influence influence, Landscape landscape, double atMost, int number) {
        this.simulation = simulation;
        this.part = part;
        this.landscape = landscape;
        this.atMost = atMost;
        this.number = number;
        table = simulation.table();
        BitSet read = new BitSet();
        Arrays.stream(part.read(table)).forEach(read::set);
        Arrays.stream(influence.upstreamOf(read::get)).forEach(followed::set);
        events = IntStream.range(0, table.size())
                .filter(event -> Arrays.stream(table.event(event).touched()).anyMatch(followed::get))
                .toArray();
    }

    int[] events() {
        return events;
    }

    /** Made when first asked for, since many parts are never walked. */
    synchronized EventSource.Codes codes() {
        if (codes == null) {
            codes = events.length == 0
                    ? EventSource.of(new double[] {1}).encode(none -> pack(table.queues(), table.queues(), 0, 0))
                    : EventSource.of(rates().toArray()).encode(position -> compile(events[position]));
        }
        return codes;
    }

    private DoubleStream rates() {
        return Arrays.stream(events).mapToDouble(event -> table.event(event).rate());
    }

    /** A customer who goes on to queues that do not bear on the part simply leaves. */
    private long compile(int event) {
        if (!(table.event(event) instanceof Event.Move move) || move.threshold() >= 1 << THRESHOLD_BITS) {
            return event;
        }
        boolean leavesAll = Arrays.stream(move.destinations()).noneMatch(followed::get);
        if (!leavesAll && (move.destinations().length > 1 || move.mayReturn())) {
            return event;
        }
        boolean arrives = move.origin() == Event.OUTSIDE;
        return pack(
                arrives ? table.queues() : move.origin(),
                leavesAll ? table.queues() : move.destinations()[0],
                move.threshold(),
                (arrives ? 0 : 1L << FROM_A_QUEUE)
                        | (leavesAll ? 0 : 1L << TO_A_QUEUE)
                        | (move.blocks() ? 0 : 1L << LEAVES_ANYWAY));
    }

    private static long pack(long origin, long destination, long threshold, long flags) {
        return IS_PACKED | flags | threshold << 2 * PLACE_BITS | destination << PLACE_BITS | origin;
    }

    /** The unlimited queues that bear on the part. */
    int[] unlimited() {
        return followed.stream().filter(table.model()::isUnlimited).toArray();
    }

    @Override
    public Walker<int[]> newWalker(Predicate<int[]> counts, int stream, Monitor monitor) {
        return new LengthWalker(this, counts, stream, monitor);
    }

    @Override
    public boolean needsAllKeys() {
        return !(part instanceof RarePart.Condition || part instanceof RarePart.EventLoss);
    }

    @Override
    public Landscape landscape() {
        return landscape;
    }

    @Override
    public int[] keys() {
        return part.keys(table);
    }

    @Override
    public boolean mayYield(int[] low, int[] high) {
        return part.mayYield(table, low, high);
    }

    @Override
    public double peak() {
        return part.peak(table);
    }

    @Override
    public double atMost() {
        return atMost;
    }

    @Override
    public double memory() {
        return Math.max(1, simulation.pilot().meanCouplingTime() * rates().sum() / table.totalRate());
    }

    @Override
    public double timeAnEvent() {
        return 1;
    }
}
