package org.hindsight.simulator.internal.counted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.NoisePlan;
import org.hindsight.simulator.internal.meter.NoiseSums;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.meter.Recording;

/**
 * One run of some {@link Moves} from the initial state. Each step of its clock takes the same time, which leaves the
 * steady state as it is. The event at a step depends on the key alone, so runs with one key are coupled.
 */
public final class CountedRun implements Recording {
    private static final long STEPS_TO_CARRY_OVER = 1 << Counts.COUNT_BITS - 1;

    private final Moves moves;
    private final RandomStream stream;
    private final Monitor monitor;
    private final Counts counts;
    private final CountedMeters meters;

    /** Null unless it adds up controls. */
    private final NoiseSums noise;

    private final Moves.Way[] ways;
    private final long[] block = new long[EventSource.BLOCK];
    private long step;
    private long carriedOverAt;

    /** @param start is rounded to a step, as is every time that it is given */
    public CountedRun(
            Moves moves, Layout layout, Optional<NoisePlan> controls, double start, long key, Monitor monitor) {
        this.moves = moves;
        this.monitor = monitor;
        stream = RandomStream.ofGroup(key, RandomStream.Purpose.SAMPLE, 0);
        step = stepAt(start);
        carriedOverAt = step;
        counts = new Counts(moves, step);
        meters = new CountedMeters(moves, layout, counts);
        noise = controls.map(plan -> new NoiseSums(plan, moves.outside())).orElse(null);
        ways = moves.ways.toArray(Moves.Way[]::new);
    }

    private long stepAt(double time) {
        return Math.round(time * moves.totalRate);
    }

    @Override
    public double now() {
        return step / moves.totalRate;
    }

    /** The steps at which nothing was due are left out. */
    @Override
    public long events() {
        return IntStream.range(0, ways.length).mapToLong(counts::firedSoFar).sum();
    }

    public boolean hasMet(CountedRun other) {
        return Arrays.equals(counts.lengths, other.counts.lengths);
    }

    @Override
    public void advanceTo(double time) {
        int slice = noise == null ? block.length : noise.plan().slice();
        for (long end = stepAt(time); step < end; ) {
            monitor.checkCancelled();
            if (step - carriedOverAt >= STEPS_TO_CARRY_OVER) {
                counts.carryOver();
                carriedOverAt = step;
            }
            int count = (int) Math.min(block.length, end - step);
            moves.codes.draw(stream, step, count, block);
            for (int from = 0; from < count; from += slice) {
                int to = Math.min(count, from + slice);
                counts.run(block, from, to, step);
                step += to - from;
                if (noise != null) {
                    endSlice();
                }
            }
        }
    }

    private void endSlice() {
        int[] sources = noise.plan().sources();
        double stepTime = 1 / moves.totalRate;
        for (int source = 0; source < sources.length; source++) {
            Moves.Way way = ways[sources[source]];
            noise.note(
                    source,
                    counts.firedSoFar(sources[source])
                            - way.rate() * stepTime * counts.busyStepsUpTo(way.origin(), step));
        }
        noise.beginSlice(counts.lengths);
    }

    @Override
    public void read(Observation into, double weight) {
        counts.carryOver();
        meters.read(into, weight, step);
    }

    @Override
    public void readControls(Observation into, double weight) {
        if (noise != null) {
            noise.read(into, weight);
        }
    }

    @Override
    public List<NoisePlan.Source> sourcesOfChance() {
        return IntStream.range(0, ways.length)
                .mapToObj(way -> new NoisePlan.Source(
                        ways[way].origin() == moves.outside() ? ways[way].destination() : ways[way].origin(),
                        counts.firedSoFar(way)))
                .toList();
    }

    @Override
    public void requireNoDeadlock() {
        // Nobody here waits for room.
    }
}
