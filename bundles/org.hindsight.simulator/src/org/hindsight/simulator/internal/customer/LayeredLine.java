package org.hindsight.simulator.internal.customer;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The best level first, and in each the order of a line of its own. */
public final class LayeredLine implements Line {

    private final int[] levelOfClass;
    private final Line[] levels;
    private final int[] sizes;

    /** @param levelOfClass 0 is the best */
    public LayeredLine(int[] levelOfClass, Supplier<Line> blank) {
        this.levelOfClass = levelOfClass;
        levels = Stream.generate(blank)
                .limit(Arrays.stream(levelOfClass).max().orElseThrow() + 1L)
                .toArray(Line[]::new);
        sizes = new int[levels.length];
    }

    @Override
    public void add(Customer customer) {
        change(levelOfClass[customer.customerClass], 1).add(customer);
    }

    @Override
    public void remove(Customer customer) {
        change(levelOfClass[customer.customerClass], -1).remove(customer);
    }

    @Override
    public Customer takeNext() {
        return change(occupied(0, 1), -1).takeNext();
    }

    @Override
    public Customer takeLast() {
        return change(occupied(levels.length - 1, -1), -1).takeLast();
    }

    private int occupied(int from, int step) {
        int level = from;
        while (sizes[level] == 0) {
            level += step;
        }
        return level;
    }

    private Line change(int level, int customers) {
        sizes[level] += customers;
        return levels[level];
    }

    @Override
    public void describe(State state) {
        for (Line level : levels) {
            level.describe(state);
        }
    }
}
