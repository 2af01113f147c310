package org.hindsight.engine.internal.random;

/** Turns a random stream into events. It is immutable, so threads may share it. */
public interface EventSource {
    /** How many events are drawn at a time: enough to spread each loop's set-up, few enough to stay in the first cache. */
    int BLOCK = 1024;

    /** Writes the events at times {@code from}, {@code from + 1}, ... to the start of the array. */
    void draw(RandomStream stream, long from, int count, int[] events);
}
