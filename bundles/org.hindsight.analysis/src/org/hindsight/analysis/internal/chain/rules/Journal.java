package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;

/** What happened to customers in one transition. */
public final class Journal {
    private static final Happening[] HAPPENINGS = Happening.values();
    private static final int FIELDS = 4;

    private int[] entries = new int[8 * FIELDS];
    private int end;

    /** The first six happen at a queue, and the others at place 0. */
    public enum Happening {
        /** One is let in. Its number is the length that it finds; that of any other is how many it happens to. */
        ADMITTED,
        DELAYED,
        REFUSED,
        ABANDONED,
        COMPLETED,
        /** A service has ended, and its customer keeps the server. */
        HELD,
        ENTERED,
        SERVED,
        LOST,
        /** An event has made more or fewer customers out of those that it took. */
        SPLIT
    }

    /** Takes one entry. */
    public interface Reader {
        void read(Happening happening, int place, int customerClass, int number);
    }

    void clear() {
        end = 0;
    }

    int size() {
        return end / FIELDS;
    }

    void note(Happening happening, int place, int customerClass, int number) {
        if (end == entries.length) {
            entries = Arrays.copyOf(entries, 2 * end);
        }
        entries[end++] = happening.ordinal();
        entries[end++] = place;
        entries[end++] = customerClass;
        entries[end++] = number;
    }

    public void readBy(Reader reader) {
        for (int at = 0; at < end; at += FIELDS) {
            reader.read(HAPPENINGS[entries[at]], entries[at + 1], entries[at + 2], entries[at + 3]);
        }
    }
}
