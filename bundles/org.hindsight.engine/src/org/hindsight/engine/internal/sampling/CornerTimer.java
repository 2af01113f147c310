package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.dominating.DominatingPast;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** Times the two corners of a monotone network, at a cost an event that does not grow with the network. */
final class CornerTimer implements CouplingTimer {
    private final EventTable table;
    private final EventSource source;

    /** Null unless a queue is unlimited. */
    private final DominatingPast past;

    private final long seed;
    private final long limit;
    private final Monitor monitor;
    private final Stepper stepper;

    private final int[] low;
    private final int[] high;

    CornerTimer(EventTable table, EventSource source, DominatingPast past, long seed, long limit, Monitor monitor) {
        this.past = past;
        this.table = table;
        this.source = source;
        this.seed = seed;
        this.limit = limit;
        this.monitor = monitor;
        stepper = new Stepper(table);
        low = new int[table.queues()];
        high = new int[table.queues()];
    }

    @Override
    public long time(long index, double[] stepsApart) {
        RandomStream stream = RandomStream.of(seed, RandomStream.Purpose.COUPLING_TIME, index);
        if (past == null) {
            Arrays.setAll(high, table::capacity);
        } else {
            past.reach(stream, 0, high);
        }
        int apart = 0;
        for (int queue = 0; queue < low.length; queue++) {
            low[queue] = 0;
            stepsApart[queue] = 0;
            apart += high[queue] > 0 ? 1 : 0;
        }
        long time = 0;
        while (apart > 0) {
            if (time >= limit) {
                throw Horizons.pastLimit(limit, "");
            }
            if (time % EventSource.BLOCK == 0) {
                monitor.checkCancelled();
            }
            int event = source.eventAt(stream, time++);
            int[] touched = table.event(event).touched();
            apart -= mark(touched, stepsApart, time);
            stepper.applyToBox(event, low, high);
            apart += mark(touched, stepsApart, -time);
            for (int position = 0; past != null && position < touched.length; position++) {
                table.requireRoom(touched[position], high[touched[position]]);
            }
        }
        return time;
    }

    /** Sums the lengths of the stretches in which the corners differ, by adding the time at which each ends and taking away that at which it starts. */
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
