package org.hindsight.experiment.internal.random;

import java.util.function.IntToLongFunction;

/**
 * Turns a random stream into events. A kernel gives each event a code of its own making, and gets codes back, so that
 * it needs no second look-up. A source is immutable, so threads may share it.
 */
public interface EventSource {
    /** How many events are drawn at a time: enough to spread each loop's set-up, few enough to stay in the first cache. */
    int BLOCK = 1024;

    /** The faster source for so many events. Which it is decides the events, so it depends on their number alone. */
    static EventSource of(double[] rates) {
        return rates.length <= InversionTable.FEW ? new InversionTable(rates, 0, 1) : new AliasTable(rates);
    }

    /** The event that these random bits stand for. */
    int pick(long bits);

    /** The low bits of a draw that pick a column. Within a column, each event has one interval of the other bits. */
    int columnMask();

    /** The table that the other methods need, for any codes but {@link Long#MIN_VALUE}. */
    long[] encode(IntToLongFunction codeOfEvent);

    /** Replaces each of the first so many random bits with the code of its event. */
    void lookUp(long[] block, int count, long[] codes);

    /** Writes the codes of the events at times {@code from}, {@code from + 1}, ...; a block of them at most. */
    default void draw(RandomStream stream, long from, int count, long[] codes, long[] block) {
        stream.fill(from, count, block);
        lookUp(block, count, codes);
    }
}
