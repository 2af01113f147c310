package org.hindsight.engine.internal.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.network.CustomEvent;

/**
 * Finds a weighted sum of lengths that no event changes, as between the branches of a fork that a join empties. Such a
 * network never forgets its start. Moves tie weights together or to zero; the custom events' changes settle the rest,
 * by Gaussian elimination.
 */
public final class Invariants {
    private static final double ZERO = 1e-9;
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
     * The queues that take part in such a sum; empty if there is none.
     *
     * @param changes each custom event's possible changes to its queues
     */
    public static List<Integer> queues(EventTable table, Map<CustomEvent, Set<List<Integer>>> changes) {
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

    private List<Integer> loose(Map<CustomEvent, Set<List<Integer>>> changes) {
        List<Integer> groups = IntStream.range(0, table.queues())
                .map(this::root)
                .filter(root -> root != root(table.queues()))
                .distinct()
                .boxed()
                .toList();
        if (groups.isEmpty() || groups.size() > MOST_GROUPS) {
            return List.of();
        }
        double[][] pivots = new double[groups.size()][];
        changes.forEach((event, seen) -> seen.stream()
                .filter(change -> event.rate() > 0)
                .forEach(change -> {
                    double[] row = new double[groups.size()];
                    for (int position = 0; position < change.size(); position++) {
                        int group = groups.indexOf(root(event.queues().get(position)));
                        if (group >= 0) {
                            row[group] += change.get(position);
                        }
                    }
                    eliminate(row, pivots);
                }));
        int free = Arrays.asList(pivots).indexOf(null);
        if (free < 0) {
            return List.of();
        }
        double[] weights = new double[groups.size()];
        weights[free] = 1;
        for (int group = free - 1; group >= 0; group--) {
            for (int later = group + 1; later <= free; later++) {
                weights[group] -= pivots[group][later] * weights[later] / pivots[group][group];
            }
        }
        return IntStream.range(0, table.queues())
                .filter(queue -> groups.contains(root(queue)) && Math.abs(weights[groups.indexOf(root(queue))]) > ZERO)
                .boxed()
                .toList();
    }

    private static void eliminate(double[] row, double[][] pivots) {
        for (int column = 0; column < row.length; column++) {
            if (Math.abs(row[column]) > ZERO) {
                double[] pivot = pivots[column];
                if (pivot == null) {
                    pivots[column] = row;
                    return;
                }
                double factor = row[column] / pivot[column];
                Arrays.setAll(row, each -> row[each] - factor * pivot[each]);
            }
        }
    }
}
