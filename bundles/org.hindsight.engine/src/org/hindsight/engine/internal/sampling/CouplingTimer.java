package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;

/**
 * Times a forward coupling to the event. That time has the law of the coupling time from the past (Dopper, Gaujal and
 * Vincent 2006, proposition 4). A single queue can meet and part again going forward; the number of steps on which it
 * is apart has the mean of its coupling time from the past. An instance belongs to one thread.
 */
public final class CouplingTimer {
    private final EventTable table;
    private final EventSource source;
    private final long seed;
    private final long limit;
    private final Monitor monitor;
    private final Stepper stepper;
    private final int[] events = new int[64];
    private final int[] low;
    private final int[] high;

    CouplingTimer(EventTable table, EventSource source, long seed, long limit, Monitor monitor) {
        this.table = table;
        this.source = source;
        this.seed = seed;
        this.limit = limit;
        this.monitor = monitor;
        stepper = new Stepper(table);
        low = new int[table.queues()];
        high = new int[table.queues()];
    }

    /** The coupling time of the run with this index; each queue's steps apart go to the start of the array. */
    public long time(long index, double[] stepsApart) {
        RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.COUPLING_TIME, index);
        int apart = 0;
        for (int queue = 0; queue < low.length; queue++) {
            low[queue] = 0;
            high[queue] = table.capacity(queue);
            stepsApart[queue] = 0;
            apart += high[queue] > 0 ? 1 : 0;
        }
        long time = 0;
        while (apart > 0) {
            if (time >= limit) {
                throw Horizons.pastLimit(limit, "");
            }
            int slot = (int) (time % events.length);
            if (slot == 0) {
                monitor.checkCancelled();
                source.draw(stream, time, events.length, events);
            }
            time++;
            int[] touched = table.event(events[slot]).touched();
            apart -= mark(touched, stepsApart, time);
            stepper.applyToBox(events[slot], low, high);
            apart += mark(touched, stepsApart, -time);
        }
        return time;
    }

    /** A stretch apart adds its end and takes away its start. */
    private int mark(int[] queues, double[] stepsApart, long signedTime) {
        int apart = 0;
        for (int queue : queues) {
            if (low[queue] != high[queue]) {
                stepsApart[queue] += signedTime;
                apart++;
            }
        }
        return apart;
    }
}
