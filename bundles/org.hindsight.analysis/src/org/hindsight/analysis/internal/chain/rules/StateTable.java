package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;

/** Numbers states as they are found. Each is kept as a few bytes, in a hash table of primitives. */
public final class StateTable {
    private static final int MOST_BYTES_OF_A_NUMBER = 10;

    private byte[] bytes = new byte[1 << 10];
    private int[] starts = new int[1 << 6];

    /** A state's hash in the upper half and its number plus 1 in the lower, or 0. */
    private long[] slots = new long[1 << 7];

    private int size;
    private int cursor;
    private long hash;

    public int size() {
        return size;
    }

    public int bytes() {
        return starts[size];
    }

    /** The state's number, which is the next if it is new. */
    public int numberOf(State state) {
        write(state);
        int start = starts[size];
        int key = (int) Families.mix(hash);
        int slot = key & slots.length - 1;
        for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            int known = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == key
                    && Arrays.equals(bytes, starts[known], starts[known + 1], bytes, start, cursor)) {
                return known;
            }
        }
        slots[slot] = (long) key << 32 | ++size;
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size] = cursor;
        if (2 * size > slots.length) {
            spread();
        }
        return size - 1;
    }

    private void spread() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & slots.length - 1;
                while (slots[slot] != 0) {
                    slot = slot + 1 & slots.length - 1;
                }
                slots[slot] = entry;
            }
        }
    }

    /** Neighbours differ in few bits, so each is written by how it differs from the one before. */
    private void write(State state) {
        cursor = starts[size];
        hash = 0;
        for (int dial : state.dials) {
            put(dial);
        }
        for (Row row : state.rows) {
            put(row.runs());
            for (int run = 0; run < row.runs(); run++) {
                put(row.token(run) ^ (run == 0 ? 0 : row.token(run - 1)));
                put(row.count(run));
            }
        }
        Families families = state.families;
        put(families.end());
        for (int family = Families.FIRST; family < families.end(); family++) {
            put(families.parent(family) ^ families.parent(family - 1));
            put(families.account(family) ^ families.account(family - 1));
        }
    }

    /** Makes a state the one of this number. */
    public void read(int number, State into) {
        cursor = starts[number];
        for (int dial = 0; dial < into.dials.length; dial++) {
            into.dials[dial] = (int) get();
        }
        for (Row row : into.rows) {
            row.clear();
            long token = 0;
            for (long runs = get(); runs > 0; runs--) {
                token ^= get();
                row.append(token, (int) get());
            }
        }
        Families families = into.families;
        families.clear();
        long end = get();
        for (int family = Families.FIRST; family < end; family++) {
            families.add(families.parent(family - 1) ^ get(), families.account(family - 1) ^ get());
        }
        into.recount();
    }

    /** Seven bits a byte, the lowest first; a negative byte says that more follow. */
    private void put(long number) {
        if (cursor + MOST_BYTES_OF_A_NUMBER > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length + bytes.length / 2);
        }
        hash = Long.rotateLeft(hash + number + 1, 23) * 0x9E3779B97F4A7C15L;
        long rest = number;
        for (; rest > Byte.MAX_VALUE; rest >>>= 7) {
            bytes[cursor++] = (byte) (rest | Byte.MIN_VALUE);
        }
        bytes[cursor++] = (byte) rest;
    }

    private long get() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[cursor++];
            number |= (long) (next & Byte.MAX_VALUE) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
