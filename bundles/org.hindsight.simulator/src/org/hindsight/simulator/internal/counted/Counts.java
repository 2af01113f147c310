package org.hindsight.simulator.internal.counted;

import java.util.Arrays;
import org.hindsight.simulator.internal.network.CustomerClass;

/**
 * The lengths of a {@link CountedRun}, what it has counted, and the loop that moves them. A time at a length, or with
 * a server busy, is added as the step at which it ends less the step at which it began.
 */
final class Counts {
    /** Each way's three counts share a long, so they are carried over before one can pass this many bits. */
    static final int COUNT_BITS = 21;

    private static final int FIELD = (1 << Moves.FIELD_BITS) - 1;
    private static final long COUNT = (1L << COUNT_BITS) - 1;

    final int[] lengths;

    /** By way, since the run began: customers whose turn came, those of them who entered, and those who then waited. */
    final long[] fired;

    final long[] entered;
    final long[] delayed;

    private final Moves moves;
    private final int[] starts;
    private final long[] stepsAtLeast;
    private final long[] busySteps;
    private final long[] recent;

    Counts(Moves moves, long step) {
        this.moves = moves;
        lengths = new int[moves.most.length];
        starts = new int[lengths.length + 1];
        for (int place = 0; place < lengths.length; place++) {
            starts[place + 1] = starts[place] + moves.most[place] + 2;
        }
        stepsAtLeast = new long[starts[lengths.length]];
        busySteps = new long[lengths.length];
        recent = new long[moves.ways.size()];
        fired = new long[recent.length];
        entered = new long[recent.length];
        delayed = new long[recent.length];
        CustomerClass customers = moves.network.classes().get(0);
        if (customers.isClosed()) {
            lengths[customers.start()] = customers.population();
        }
        for (int place = 0; place < lengths.length; place++) {
            busySteps[place] = -step * busy(place);
            beginReading(place, step);
        }
    }

    /** Applies a stretch of codes, of which the first comes after this step. */
    void run(long[] codes, int from, int to, long step) {
        int[] length = lengths;
        int[] servers = moves.servers;
        long now = step;
        for (int at = from; at < to; at++) {
            long code = codes[at];
            now++;
            int origin = (int) code & FIELD;
            int destination = (int) code >>> Moves.DESTINATION & FIELD;
            int held = length[origin];
            int fires = ((int) (code >>> Moves.THRESHOLD) & (1 << Moves.THRESHOLD_BITS) - 1) - 1 - held >>> 31;
            // One who comes back to its own queue has its own place.
            int enters = fires & (length[destination] - moves.most[destination] | (origin ^ destination) - 1) >>> 31;
            int leaves = (enters | fires & (int) (code >>> Moves.LEAVES_ANYWAY)) & (int) (code >>> Moves.FROM_A_QUEUE);
            length[origin] = held - leaves;
            stepsAtLeast[starts[origin] + held] += now & -leaves;
            busySteps[origin] += now & -leaves & held - 1 - servers[origin] >> 31;
            int joins = enters & (int) (code >>> Moves.TO_A_QUEUE);
            int found = length[destination];
            int startsAtOnce = found - servers[destination] >> 31;
            length[destination] = found + joins;
            stepsAtLeast[starts[destination] + found + 1] -= now & -joins;
            busySteps[destination] -= now & -joins & startsAtOnce;
            recent[(int) (code >>> Moves.WAY) & (1 << Moves.WAY_BITS) - 1] +=
                    fires | (long) enters << COUNT_BITS | (long) (joins & ~startsAtOnce) << 2 * COUNT_BITS;
        }
    }

    void carryOver() {
        for (int way = 0; way < recent.length; way++) {
            fired[way] += recent[way] & COUNT;
            entered[way] += recent[way] >>> COUNT_BITS & COUNT;
            delayed[way] += recent[way] >>> 2 * COUNT_BITS;
            recent[way] = 0;
        }
    }

    /** With those that have not been carried over. */
    long firedSoFar(int way) {
        return fired[way] + (recent[way] & COUNT);
    }

    /** The outside's one server always is. */
    private int busy(int place) {
        return place == moves.outside() ? 1 : Math.min(lengths[place], moves.servers[place]);
    }

    /** The sum over the run's steps of the servers that were busy. */
    long busyStepsUpTo(int place, long step) {
        return busySteps[place] + step * busy(place);
    }

    /** The steps at each length since the last call, each times the factor, up to the longest length. */
    double[] takeTimes(int queue, long step, double factor) {
        int start = starts[queue];
        int end = moves.most[queue] + 1;
        for (int length = 0; length <= lengths[queue]; length++) {
            stepsAtLeast[start + length] += step;
        }
        while (end > 1 && stepsAtLeast[start + end - 1] == 0) {
            end--;
        }
        double[] times = new double[end];
        for (int length = 0; length < end; length++) {
            times[length] = (stepsAtLeast[start + length] - stepsAtLeast[start + length + 1]) * factor;
        }
        Arrays.fill(stepsAtLeast, start, start + end, 0);
        beginReading(queue, step);
        return times;
    }

    private void beginReading(int place, long step) {
        Arrays.fill(stepsAtLeast, starts[place], starts[place] + lengths[place] + 1, -step);
    }
}
