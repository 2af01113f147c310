package org.hindsight.engine.internal.structure;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.network.CustomEvent;

/**
 * Finds a weighted sum of lengths that no event changes, as between the branches of a fork that a join empties, or whose
 * remainder none changes, as under batches of two. Such a network never forgets its start. Moves tie weights together or
 * to zero. The custom events' changes settle the rest, by elimination in whole numbers: nothing is kept exactly if their
 * sums and differences can add a single customer anywhere.
 */
public final class Invariants {

    /** Elimination is cubic; a model with more loose queues than this goes unexamined. */
    private static final int MOST_GROUPS = 500;

    private final EventTable table;
    /** A union-find forest over the queues; the node after them has weight zero. */
    private final int[] parents;

    private Invariants(EventTable table) {
        this.table = table;
        parents = IntStream.rangeClosed(0, table.queues()).toArray();
    }

    /**
     * @param queues those that take part in such a sum; empty if there is none
     * @param isRemainder whether only its remainder is kept
     */
    public record Kept(List<Integer> queues, boolean isRemainder) {}

    /** @param changes each custom event's possible changes to its queues */
    public static Kept of(EventTable table, Map<CustomEvent, Set<List<Integer>>> changes) {
        Invariants invariants = new Invariants(table);
        invariants.tieByMoves();
        return invariants.loose(changes);
    }

    private void tieByMoves() {
        int zero = table.queues();
        IntStream.range(0, zero).filter(queue -> table.capacity(queue) == 0).forEach(queue -> tie(queue, zero));
        table.events()
                .filter(Event.Move.class::isInstance)
                .map(Event.Move.class::cast)
                .forEach(move -> {
                    int origin = move.origin() == Event.OUTSIDE ? zero : move.origin();
                    Arrays.stream(move.destinations())
                            .filter(queue -> table.capacity(queue) > 0)
                            .forEach(queue -> tie(origin, queue));
                    if (move.route() == null || move.mayLose()) {
                        tie(origin, zero);
                    }
                });
    }

    private void tie(int first, int second) {
        parents[root(first)] = root(second);
    }

    private int root(int node) {
        int root = node;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private Kept loose(Map<CustomEvent, Set<List<Integer>>> changes) {
        List<Integer> groups = IntStream.range(0, table.queues())
                .map(this::root)
                .filter(root -> root != root(table.queues()))
                .distinct()
                .boxed()
                .toList();
        if (groups.isEmpty() || groups.size() > MOST_GROUPS) {
            return new Kept(List.of(), false);
        }
        BigInteger[][] pivots = new BigInteger[groups.size()][];
        changes.forEach((event, seen) -> seen.stream()
                .filter(change -> event.rate() > 0)
                .forEach(change -> {
                    BigInteger[] row = zeros(groups.size());
                    for (int position = 0; position < change.size(); position++) {
                        int group = groups.indexOf(root(event.queues().get(position)));
                        if (group >= 0) {
                            row[group] = row[group].add(BigInteger.valueOf(change.get(position)));
                        }
                    }
                    eliminate(row, pivots);
                }));
        Set<Integer> bound = IntStream.range(0, groups.size())
                .filter(group -> !gainsOneAlone(group, pivots))
                .mapToObj(groups::get)
                .collect(Collectors.toSet());
        return new Kept(
                IntStream.range(0, table.queues())
                        .filter(queue -> bound.contains(root(queue)))
                        .boxed()
                        .toList(),
                !Arrays.asList(pivots).contains(null));
    }

    /** Euclid's algorithm on each column in turn, which keeps the rows' whole combinations the same. */
    private static void eliminate(BigInteger[] change, BigInteger[][] pivots) {
        BigInteger[] row = change;
        for (int column = 0; column < row.length; column++) {
            while (row[column].signum() != 0) {
                BigInteger[] pivot = pivots[column];
                if (pivot != null) {
                    reduce(row, pivot, column);
                }
                if (row[column].signum() != 0) {
                    pivots[column] = row;
                    row = pivot == null ? zeros(row.length) : pivot;
                }
            }
        }
    }

    /** Whether a whole combination of the rows adds one customer to this group and changes no other. */
    private static boolean gainsOneAlone(int group, BigInteger[][] pivots) {
        BigInteger[] rest = zeros(pivots.length);
        rest[group] = BigInteger.ONE;
        for (int column = group; column < rest.length; column++) {
            if (pivots[column] != null) {
                reduce(rest, pivots[column], column);
            }
            if (rest[column].signum() != 0) {
                return false;
            }
        }
        return true;
    }

    private static void reduce(BigInteger[] row, BigInteger[] pivot, int column) {
        BigInteger times = row[column].divide(pivot[column]);
        for (int each = column; each < row.length && times.signum() != 0; each++) {
            row[each] = row[each].subtract(times.multiply(pivot[each]));
        }
    }

    private static BigInteger[] zeros(int length) {
        BigInteger[] row = new BigInteger[length];
        Arrays.fill(row, BigInteger.ZERO);
        return row;
    }
}
