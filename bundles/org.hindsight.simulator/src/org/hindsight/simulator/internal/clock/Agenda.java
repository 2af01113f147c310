package org.hindsight.simulator.internal.clock;

import java.util.Arrays;

/**
 * The present time, and which alarm is next. The alarms are the leaves of a tournament tree, each of whose nodes holds the
 * earlier of its two children. A change walks from one leaf to the root without a branch, which a heap cannot do.
 *
 * <pre>
 * node n is tree[2n] = the bits of a time, tree[2n + 1] = its alarm; the root is node 1, and n's children are 2n and 2n + 1
 * </pre>
 *
 * Times are never negative, so their bits are ordered as they are.
 */
public final class Agenda {
    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private Alarm[] alarms = new Alarm[8];
    private int[] stale = new int[8];
    private int count;
    private int staleCount;
    private long[] tree;
    private int firstLeaf;
    private double now;

    public Agenda(double start) {
        now = start;
    }

    public double now() {
        return now;
    }

    int add(Alarm alarm) {
        if (count == alarms.length) {
            alarms = Arrays.copyOf(alarms, 2 * count);
            stale = Arrays.copyOf(stale, 2 * count);
        }
        alarms[count] = alarm;
        return count++;
    }

    /** Ends the making of alarms. */
    public void open() {
        firstLeaf = Math.max(1, Integer.highestOneBit(2 * count - 1));
        tree = new long[4 * firstLeaf];
        Arrays.fill(tree, NEVER);
        redraw();
    }

    void markStale(int position) {
        stale[staleCount++] = position;
    }

    /** Has every alarm forget what it drew ahead. */
    void redraw() {
        for (int position = 0; position < count; position++) {
            alarms[position].forgetDraws();
            alarms[position].touch();
        }
    }

    /** When the next alarm is due. */
    public double next() {
        while (staleCount > 0) {
            Alarm alarm = alarms[stale[--staleCount]];
            alarm.stale = false;
            place(alarm.position, alarm.paused ? NEVER : Double.doubleToRawLongBits(alarm.due()));
        }
        return Double.longBitsToDouble(tree[2]);
    }

    /** Rings the alarm that {@link #next} found. */
    public void ringNext() {
        double due = Double.longBitsToDouble(tree[2]);
        if (due > now) {
            now = due;
        }
        Alarm alarm = alarms[(int) tree[3]];
        alarm.touch();
        alarm.ring();
    }

    /** Goes on to a time before which nothing is due. */
    public void skipTo(double time) {
        now = time;
    }

    private void place(int position, long due) {
        long[] nodes = tree;
        int node = firstLeaf + position;
        if (nodes[2 * node] == due) {
            return;
        }
        long time = due;
        long winner = position;
        while (node > 1) {
            nodes[2 * node] = time;
            nodes[2 * node + 1] = winner;
            int rival = 2 * (node ^ 1);
            long lead = nodes[rival] - time;
            // All ones if the rival is earlier, or is as early and stands to the left.
            long loses = lead - (node & 1) >> 63;
            time += lead & loses;
            winner ^= (winner ^ nodes[rival + 1]) & loses;
            node >>= 1;
        }
        nodes[2] = time;
        nodes[3] = winner;
    }
}
