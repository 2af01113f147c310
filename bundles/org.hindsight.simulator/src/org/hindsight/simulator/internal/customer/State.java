package org.hindsight.simulator.internal.customer;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;

/** A run's whole state, written out so that it can be compared with another's. */
public final class State {
    static final Hold RESTING_HOLD = new Hold(null);
    static final Stamps RESTING_STAMPS = new Stamps();

    private static final long NO_FAMILY = -1;
    private static final long FAMILY_IS_OVER = -2;

    private final Map<Family, Integer> families = new IdentityHashMap<>();
    private long[] words = new long[64];
    private int size;

    public void add(long word) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        words[size++] = word;
    }

    public void add(double time) {
        add(Double.doubleToLongBits(time));
    }

    /** Families are numbered in the order in which they are met. */
    void add(Family family) {
        if (family == null || family.isOver()) {
            add(family == null ? NO_FAMILY : FAMILY_IS_OVER);
            return;
        }
        Integer number = families.putIfAbsent(family, families.size());
        add(number == null ? families.size() - 1 : number);
        if (number == null) {
            family.describe(this);
        }
    }

    public boolean isSameAs(State other) {
        return Arrays.equals(words, 0, size, other.words, 0, other.size);
    }
}
