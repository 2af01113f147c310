package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Customers in order of a rank, and within a rank as they came. Neighbours who are alike are one run, with a count. */
final class Row {
    /** Keeps the order of arrival. */
    static final LongUnaryOperator IN_ORDER = token -> 0;

    /** Forgets it, so that only the counts are left. */
    static final LongUnaryOperator UNORDERED = token -> token;

    private final LongUnaryOperator rank;
    private long[] tokens = new long[2];
    private int[] counts = new int[2];
    private int runs;
    private int size;

    Row(LongUnaryOperator rank) {
        this.rank = rank;
    }

    int runs() {
        return runs;
    }

    int size() {
        return size;
    }

    long token(int run) {
        return tokens[run];
    }

    int count(int run) {
        return counts[run];
    }

    /** Whether its place among its equals would be kept if it changed. */
    boolean keepsPlaceOf(long token) {
        return rank.applyAsLong(token) == rank.applyAsLong(token ^ 1);
    }

    void clear() {
        runs = 0;
        size = 0;
    }

    void copy(Row other) {
        reserve(other.runs);
        runs = other.runs;
        size = other.size;
        for (int run = 0; run < runs; run++) {
            tokens[run] = other.tokens[run];
            counts[run] = other.counts[run];
        }
    }

    /** Puts them behind their equals. */
    void add(long token, int count) {
        long own = rank.applyAsLong(token);
        int run = runs;
        while (run > 0 && rank.applyAsLong(tokens[run - 1]) > own) {
            run--;
        }
        insert(run, token, count);
    }

    /** Puts one before its equals. */
    void addInFront(long token) {
        long own = rank.applyAsLong(token);
        int run = 0;
        while (run < runs && rank.applyAsLong(tokens[run]) < own) {
            run++;
        }
        insert(run, token, 1);
    }

    /** Puts them last, which must agree with their rank. */
    void append(long token, int count) {
        insert(runs, token, count);
    }

    /** Takes one out of a run. */
    long take(int run) {
        long token = tokens[run];
        size--;
        if (--counts[run] == 0) {
            close(run);
            mergeAt(run);
        }
        return token;
    }

    /** Changes the one who has so many before it in its run. */
    void change(int run, int before, long changed) {
        long old = tokens[run];
        if (!keepsPlaceOf(old)) {
            take(run);
            add(changed, 1);
            return;
        }
        int after = counts[run] - before - 1;
        size -= counts[run];
        close(run);
        // They go in from the last on, and only the outer two can have a neighbour like them.
        if (after > 0) {
            open(run, old, after);
        }
        open(run, changed, 1);
        mergeAt(run + 1);
        if (before > 0) {
            open(run, old, before);
        }
        mergeAt(run);
    }

    private void insert(int run, long token, int count) {
        open(run, token, count);
        mergeAt(run + 1);
        mergeAt(run);
    }

    private void open(int run, long token, int count) {
        reserve(runs + 1);
        if (run < runs) {
            System.arraycopy(tokens, run, tokens, run + 1, runs - run);
            System.arraycopy(counts, run, counts, run + 1, runs - run);
        }
        tokens[run] = token;
        counts[run] = count;
        runs++;
        size += count;
    }

    private void mergeAt(int run) {
        if (run > 0 && run < runs && tokens[run - 1] == tokens[run]) {
            counts[run - 1] += counts[run];
            close(run);
        }
    }

    private void close(int run) {
        if (run < --runs) {
            System.arraycopy(tokens, run + 1, tokens, run, runs - run);
            System.arraycopy(counts, run + 1, counts, run, runs - run);
        }
    }

    private void reserve(int needed) {
        if (needed > tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * needed);
            counts = Arrays.copyOf(counts, 2 * needed);
        }
    }
}
