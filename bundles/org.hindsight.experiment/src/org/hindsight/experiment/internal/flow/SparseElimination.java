package org.hindsight.experiment.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Solves x = c + A x for a sparse A that is not negative. It eliminates the unknowns that fill in least first, which takes
 * lines, rings and stars apart in about linear time, and leaves what is still tangled to {@link DenseElimination}.
 */
final class SparseElimination {
    /** A loop that gives back all but this share gives back everything, but for rounding. */
    private static final double VANISHING_PIVOT = 1e-13;
    /** In entries written, beyond those that grow with the size. */
    private static final long MOST_WORK = 5_000_000;

    private static final int WORK_AN_UNKNOWN = 16;
    /** An entry of a map costs about as much as so many of an array. */
    private static final int DENSE_ADVANTAGE = 100;

    private record Candidate(int unknown, long fill) {}

    private final double[] values;
    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    /** For each unknown, the other rows that have it and are not yet eliminated. */
    private final List<Set<Integer>> users = new ArrayList<>();

    private final Deque<Integer> eliminated = new ArrayDeque<>();
    private final BitSet remaining = new BitSet();

    SparseElimination(int size) {
        values = new double[size];
        remaining.set(0, size);
        for (int unknown = 0; unknown < size; unknown++) {
            rows.add(new LinkedHashMap<>());
            users.add(new LinkedHashSet<>());
        }
    }

    void addConstant(int row, double constant) {
        values[row] += constant;
    }

    void addTerm(int row, int unknown, double weight) {
        if (weight > 0) {
            rows.get(row).merge(unknown, weight, Double::sum);
            if (row != unknown) {
                users.get(unknown).add(row);
            }
        }
    }

    /** Empty if too many unknowns are tangled. */
    Optional<double[]> solve() {
        eliminateCheapest();
        int[] core = remaining.stream().toArray();
        if (core.length > DenseElimination.MOST_UNKNOWNS) {
            return Optional.empty();
        }
        solveDensely(core);
        for (int row : eliminated) {
            rows.get(row).forEach((unknown, weight) -> values[row] += weight * values[unknown]);
        }
        return Optional.of(values);
    }

    private void eliminateCheapest() {
        PriorityQueue<Candidate> candidates =
                new PriorityQueue<>(Comparator.comparingLong(Candidate::fill).thenComparingInt(Candidate::unknown));
        remaining.stream().forEach(unknown -> candidates.add(candidate(unknown)));
        long work = MOST_WORK + (long) WORK_AN_UNKNOWN * values.length;
        while (!candidates.isEmpty()) {
            Candidate next = candidates.remove();
            int unknown = next.unknown();
            if (!remaining.get(unknown) || next.fill() != candidate(unknown).fill()) {
                continue;
            }
            long left = values.length - eliminated.size();
            work -= next.fill();
            if (work < 0 || left <= DenseElimination.MOST_UNKNOWNS && next.fill() * DENSE_ADVANTAGE > left * left) {
                return;
            }
            Set<Integer> neighbours = new LinkedHashSet<>(users.get(unknown));
            neighbours.addAll(rows.get(unknown).keySet());
            eliminate(unknown);
            neighbours.forEach(neighbour -> candidates.add(candidate(neighbour)));
        }
    }

    private Candidate candidate(int unknown) {
        return new Candidate(
                unknown, (long) rows.get(unknown).size() * users.get(unknown).size());
    }

    private void eliminate(int unknown) {
        Map<Integer, Double> row = rows.get(unknown);
        double pivot = 1 - row.getOrDefault(unknown, 0.0);
        row.remove(unknown);
        row.keySet().forEach(other -> users.get(other).remove(unknown));
        if (pivot > VANISHING_PIVOT) {
            values[unknown] /= pivot;
            row.replaceAll((other, weight) -> weight / pivot);
        } else {
            values[unknown] = Double.POSITIVE_INFINITY;
            row.clear();
        }
        for (int user : users.get(unknown)) {
            double factor = rows.get(user).remove(unknown);
            values[user] += factor * values[unknown];
            row.forEach((other, weight) -> addTerm(user, other, factor * weight));
        }
        remaining.clear(unknown);
        eliminated.push(unknown);
    }

    private void solveDensely(int[] core) {
        double[][] matrix = new double[core.length][core.length];
        double[] constants = new double[core.length];
        for (int row = 0; row < core.length; row++) {
            double[] weights = matrix[row];
            rows.get(core[row]).forEach((unknown, weight) -> weights[Arrays.binarySearch(core, unknown)] = weight);
            constants[row] = values[core[row]];
        }
        DenseElimination.solve(matrix, constants, VANISHING_PIVOT);
        for (int row = 0; row < core.length; row++) {
            values[core[row]] = constants[row];
        }
    }
}
