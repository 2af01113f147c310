package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;

/** The forks whose customers have not yet gone on. A task's token names its fork by a number from {@link #FIRST} on. */
final class Families {
    static final int NONE = 0;

    /** Of a task whose customer has gone on. Nothing depends on whose it was. */
    static final int ORPHAN = 1;

    static final int FIRST = 2;

    private static final long GONE = -1;
    private static final int BITS = 20;
    private static final long COUNT = (1L << BITS) - 1;
    private static final long ONE_JOINED = 1L << BITS;
    private static final long ANY_LOST = 1L << 3 * BITS;

    /** For each its customer, and then its tasks that are under way, those that have joined, all of them, and any loss. */
    private long[] parents = new long[FIRST];

    private long[] accounts = new long[FIRST];
    private int end = FIRST;

    private final Row scratch = new Row(Row.IN_ORDER);

    /** One more than the highest number. */
    int end() {
        return end;
    }

    long parent(int family) {
        return parents[family];
    }

    long account(int family) {
        return accounts[family];
    }

    void clear() {
        end = FIRST;
    }

    void copy(Families other) {
        clear();
        for (int family = FIRST; family < other.end; family++) {
            add(other.parents[family], other.accounts[family]);
        }
    }

    /** @return the number of the new fork */
    int begin(long parent, int tasks) {
        return add(parent, tasks | (long) tasks << 2 * BITS);
    }

    int add(long parent, long account) {
        if (end > Token.FAMILY.most()) {
            throw new TooLargeException("a state of its chain has over %,d forked customers", end - FIRST);
        }
        if (end == parents.length) {
            parents = Arrays.copyOf(parents, 2 * end);
            accounts = Arrays.copyOf(accounts, 2 * end);
        }
        parents[end] = parent;
        accounts[end] = account;
        return end++;
    }

    boolean isWaiting(int family) {
        return family >= FIRST && parents[family] != GONE;
    }

    /**
     * Counts a task that has come to a join.
     *
     * @param needs 0 for all
     * @return whether that is enough
     */
    boolean join(int family, int needs) {
        accounts[family] += ONE_JOINED - 1;
        return joined(family) == (needs == 0 ? accounts[family] >>> 2 * BITS & COUNT : needs);
    }

    /** Counts a task that has left the network. */
    void end(int family, boolean served) {
        accounts[family] = accounts[family] - 1 | (served ? 0 : ANY_LOST);
    }

    boolean hasTasks(int family) {
        return (accounts[family] & COUNT) > 0;
    }

    boolean allLeftServed(int family) {
        return joined(family) == 0 && (accounts[family] & ANY_LOST) == 0;
    }

    private long joined(int family) {
        return accounts[family] >>> BITS & COUNT;
    }

    /** Lets its customer go. */
    long release(int family) {
        long parent = parents[family];
        parents[family] = GONE;
        return parent;
    }

    /** Numbers the forks by where their tasks stand, so that states which differ in these numbers alone become one. */
    void renumber(Row[] rows) {
        if (end == FIRST) {
            return;
        }
        long[] order = orderOfForks(rows);
        int[] numbers = new int[end];
        Arrays.fill(numbers, ORPHAN, end, ORPHAN);
        for (int place = 0; place < order.length; place++) {
            numbers[Token.FAMILY.of(order[place])] = FIRST + place;
        }
        long[] oldParents = Arrays.copyOf(parents, end);
        long[] oldAccounts = Arrays.copyOf(accounts, end);
        clear();
        for (long key : order) {
            add(renumbered(oldParents[Token.FAMILY.of(key)], numbers), oldAccounts[Token.FAMILY.of(key)]);
        }
        for (Row row : rows) {
            scratch.copy(row);
            row.clear();
            for (int run = 0; run < scratch.runs(); run++) {
                row.add(renumbered(scratch.token(run), numbers), scratch.count(run));
            }
        }
    }

    private static long renumbered(long token, int[] numbers) {
        return Token.FAMILY.set(token, numbers[Token.FAMILY.of(token)]);
    }

    /** Keys that end in the forks' numbers. A tie between forks that differ costs some states, and no accuracy. */
    private long[] orderOfForks(Row[] rows) {
        long[] marks = new long[end];
        int[] firstPlaces = new int[end];
        int place = 1;
        for (Row row : rows) {
            for (int run = 0; run < row.runs(); run++) {
                long token = row.token(run);
                int family = Token.FAMILY.of(token);
                boolean ordered = row.keepsPlaceOf(token);
                place += ordered ? 1 : 0;
                marks[family] += row.count(run) * mix(mix(place) + Token.FAMILY.set(token, NONE));
                firstPlaces[family] = firstPlaces[family] == 0 ? place : firstPlaces[family];
            }
            place++;
        }
        long[] order = new long[end];
        int count = 0;
        for (int family = FIRST; family < end; family++) {
            if (isWaiting(family)) {
                long key = (long) firstPlaces[family] << 42 | lineage(family, marks) >>> 22;
                order[count++] = Token.FAMILY.set(key, family);
            }
        }
        Arrays.sort(order, 0, count);
        return Arrays.copyOf(order, count);
    }

    /** A hash of the fork, and of those that it lies within. */
    private long lineage(int family, long[] marks) {
        long hash = 0;
        for (int each = family; isWaiting(each); each = Token.FAMILY.of(parents[each])) {
            hash = mix(mix(hash + marks[each] + accounts[each]) + Token.FAMILY.set(parents[each], NONE));
        }
        return hash;
    }

    static long mix(long value) {
        long mixed = (value ^ value >>> 32) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
        return mixed ^ mixed >>> 32;
    }
}
