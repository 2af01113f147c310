package org.hindsight.simulator.internal.clock;

import java.util.Arrays;

/** How often each key has been used. Keys must be well mixed, since their low bits say where they are kept. */
final class UseCounts {
    private static final int LEAST_SLOTS = 16;

    /** A key, and then its count; a count of 0 marks a free slot. */
    private long[] slots = new long[2 * LEAST_SLOTS];

    private int size;

    /** @return 1 for a key's first use */
    long use(long key) {
        int slot = find(key);
        if (slots[slot + 1] == 0 && ++size > slots.length / 4) {
            grow();
            slot = find(key);
        }
        slots[slot] = key;
        return ++slots[slot + 1];
    }

    private int find(long key) {
        int mask = slots.length - 2;
        int slot = (int) key & mask;
        while (slots[slot + 1] != 0 && slots[slot] != key) {
            slot = slot + 2 & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int slot = 0; slot < old.length; slot += 2) {
            if (old[slot + 1] != 0) {
                System.arraycopy(old, slot, slots, find(old[slot]), 2);
            }
        }
    }

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }
}
