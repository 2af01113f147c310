package org.hindsight.engine.internal.lanes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import org.hindsight.experiment.internal.batch.LookAhead;

/** The indexes that a worker expects and has not begun, in their order. It belongs to one thread. */
final class PendingIndexes implements LookAhead {
    private final Deque<Stretch> stretches = new ArrayDeque<>();
    private final IntSupplier wanted;
    /** How many of the first stretch were taken. */
    private long taken;

    private long size;

    private record Stretch(long first, long end) {}

    PendingIndexes(IntSupplier wanted) {
        this.wanted = wanted;
    }

    @Override
    public int wanted() {
        return wanted.getAsInt();
    }

    @Override
    public void expect(long first, long end) {
        if (first < end) {
            stretches.add(new Stretch(first, end));
            size += end - first;
        }
    }

    long size() {
        return size;
    }

    boolean startsWith(long index) {
        return size > 0 && stretches.element().first() + taken == index;
    }

    long take() {
        long index = stretches.element().first() + taken++;
        if (index + 1 == stretches.element().end()) {
            stretches.remove();
            taken = 0;
        }
        size--;
        return index;
    }
}
