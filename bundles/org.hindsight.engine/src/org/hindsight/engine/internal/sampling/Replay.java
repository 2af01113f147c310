package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;

/** Runs a coupling through a stretch of a random stream's events, a block at a time. It belongs to one thread. */
final class Replay {
    private final EventSource source;
    private final Coupling coupling;
    private final Monitor monitor;
    private final int[] events = new int[EventSource.BLOCK];

    Replay(EventSource source, Coupling coupling, Monitor monitor) {
        this.source = source;
        this.coupling = coupling;
        this.monitor = monitor;
    }

    /** Applies the events from one time up to, but not including, another. */
    void advance(RandomStream stream, long from, long to) {
        for (long time = from; time < to; time += events.length) {
            monitor.checkCancelled();
            int count = (int) Math.min(events.length, to - time);
            source.draw(stream, time, count, events);
            coupling.advance(events, count);
        }
    }
}
