package org.hindsight.engine.internal.walk;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.sampling.SpareSamples;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.experiment.internal.split.Walker;

/** Walks a {@link LengthTerrain} one uniformized event at a time. A state is the lengths, and a 0 for the outside. */
final class LengthWalker implements Walker<int[]> {
    private static final int PLACE = (1 << LengthTerrain.PLACE_BITS) - 1;

    /** The part is read once in so many steps, from a random one on. Both are powers of two. */
    private static final int ATTENTIVE_STRIDE = 2;

    private static final int IDLE_STRIDE = 64;

    /** Of the indexes of exact samples, each part has a stretch of its own. */
    private static final int INDEX_BITS = 34;

    private final LengthTerrain terrain;
    private final Predicate<int[]> counts;
    private final long firstIndex;
    private final EventTable table;
    private final Monitor monitor;
    private final EventSource.Codes codes;
    private final Sampler sampler;
    private final Stepper stepper;
    private final ToDoubleFunction<int[]> reader;
    private final int[] unlimited;
    private final int[] capacities;
    private final int[] state;
    private final long[] weights;
    private final long[] block = new long[EventSource.BLOCK];
    private RandomStream stream;
    private long blockStart;
    private int used;
    private long phases;
    private long score;
    private double yield;
    private long events;

    LengthWalker(LengthTerrain terrain, Predicate<int[]> counts, int stream, Monitor monitor) {
        this.terrain = terrain;
        this.counts = counts;
        firstIndex = 4L * terrain.number + stream << INDEX_BITS;
        this.monitor = monitor;
        table = terrain.simulation.table();
        codes = terrain.codes();
        sampler = terrain.simulation.newSampler(monitor);
        stepper = new Stepper(table);
        reader = terrain.part.newReader(table);
        unlimited = terrain.unlimited();
        state = new int[table.queues() + 1];
        weights = new long[state.length];
        capacities = Arrays.copyOf(table.network().capacities(), state.length);
        capacities[table.queues()] = 1;
    }

    @Override
    public List<Start<int[]>> begin(long index, boolean inPilot) {
        long own = firstIndex + index;
        int[] sample = new int[table.queues()];
        sampler.sample((inPilot ? SpareSamples.SPLITTING_PILOT : SpareSamples.SPLITTING).index(own), sample);
        // What a sample really costs depends on the samples before it, and a plan must not.
        events += (long) terrain.simulation.pilot().eventsPerSample() / 2;
        stream = RandomStream.ofGroup(
                terrain.simulation.seed(), inPilot ? RandomStream.Purpose.PILOT_WALK : RandomStream.Purpose.WALK, own);
        phases = stream.bitsAt(-1);
        blockStart = -block.length;
        used = block.length;
        return List.of(new Start<>(Arrays.copyOf(sample, state.length), 1));
    }

    @Override
    public void weigh(long[] byQueue) {
        System.arraycopy(byQueue, 0, weights, 0, table.queues());
    }

    @Override
    public long score() {
        return score;
    }

    @Override
    public int[] lengths() {
        return state;
    }

    @Override
    public int[] save(int[] spare) {
        int[] copy = spare == null ? new int[state.length] : spare;
        System.arraycopy(state, 0, copy, 0, state.length);
        return copy;
    }

    @Override
    public void restore(int[] saved) {
        long sum = 0;
        for (int queue = 0; queue < state.length; queue++) {
            state[queue] = saved[queue];
            sum += weights[queue] * saved[queue];
        }
        score = sum;
        events += 1 + state.length / 8;
    }

    @Override
    public double advance(long low, long high, double most, boolean attentive) {
        int stride = attentive ? ATTENTIVE_STRIDE : IDLE_STRIDE;
        long limit = (long) Math.ceil(most);
        long reading = RandomStream.mix(++phases) & stride - 1;
        long time = 0;
        while (time < limit && score >= low && score < high) {
            if (time == reading) {
                read(stride);
                reading += stride;
            }
            if (used == block.length) {
                drawBlock();
            }
            int from = used;
            run(low, high, from + (int) Math.min(block.length - from, Math.min(reading, limit) - time));
            time += used - from;
        }
        events += time;
        return time;
    }

    private void read(int stride) {
        double value = reader.applyAsDouble(state);
        if (value != 0 && counts.test(state)) {
            yield += stride * value;
        }
        for (int queue : unlimited) {
            table.requireRoom(queue, state[queue]);
        }
    }

    private void drawBlock() {
        monitor.checkCancelled();
        blockStart += block.length;
        codes.draw(stream, blockStart, block.length, block);
        used = 0;
    }

    /** Takes at least one event, and stops at the end or once the score has left its range. */
    private void run(long low, long high, int end) {
        int[] lengths = state;
        long now = score;
        int at = used;
        do {
            long code = block[at++];
            if (code < LengthTerrain.IS_PACKED) {
                now += step((int) code);
                continue;
            }
            int origin = (int) code & PLACE;
            int destination = (int) (code >>> LengthTerrain.PLACE_BITS) & PLACE;
            int threshold = (int) (code >>> 2 * LengthTerrain.PLACE_BITS) & (1 << LengthTerrain.THRESHOLD_BITS) - 1;
            int fires = threshold - 1 - lengths[origin] >>> 31;
            int enters = fires & lengths[destination] - capacities[destination] >>> 31;
            int leaves = (enters | fires & (int) (code >>> LengthTerrain.LEAVES_ANYWAY))
                    & (int) (code >>> LengthTerrain.FROM_A_QUEUE);
            int joins = enters & (int) (code >>> LengthTerrain.TO_A_QUEUE);
            lengths[origin] -= leaves;
            lengths[destination] += joins;
            now += (weights[destination] & -joins) - (weights[origin] & -leaves);
        } while (at < end && now >= low && now < high);
        used = at;
        score = now;
    }

    /** Returns the change of the score. */
    private long step(int event) {
        int[] touched = table.event(event).touched();
        long change = 0;
        for (int queue : touched) {
            change -= weights[queue] * state[queue];
        }
        stepper.apply(event, state, Stepper.UNCOUNTED);
        for (int queue : touched) {
            change += weights[queue] * state[queue];
        }
        return change;
    }

    @Override
    public double takeYield() {
        double taken = yield;
        yield = 0;
        return taken;
    }

    @Override
    public long events() {
        return events;
    }
}
