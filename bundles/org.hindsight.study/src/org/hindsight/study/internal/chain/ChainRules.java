package org.hindsight.study.internal.chain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.solver.Recurrence;
import org.hindsight.engine.internal.chain.SparseChain;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/** Tells a transition matrix from a generator, and refuses one that is neither or has no single steady state. */
final class ChainRules {
    /** Files hold rounded numbers: three times 0.333333 must pass. */
    static final double TOLERANCE = 1e-5;

    private static final int MOST_ROWS = 50;
    private static final int MOST_CLASSES = 5;
    private static final int MOST_NAMED = 8;

    private final MatrixMarket matrix;
    private final boolean generator;
    private final double[] sums;

    /** @throws InputException with the rows that do not add up rightly */
    ChainRules(MatrixMarket matrix) {
        this.matrix = matrix;
        sums = Arrays.stream(matrix.values())
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        generator =
                Arrays.stream(matrix.values()).flatMapToDouble(Arrays::stream).anyMatch(value -> value < 0)
                        || Arrays.stream(matrix.values()).allMatch(row -> row.length == 0);
        List<Integer> wrong = IntStream.range(0, sums.length)
                .filter(row -> !addsUp(sums[row], matrix.values()[row]))
                .boxed()
                .toList();
        if (wrong.isEmpty()) {
            return;
        }
        String mend = columnsAddUp()
                ? "The columns do, so transpose the matrix: a row holds the ways out of its state."
                : generator
                        ? "In a generator each diagonal entry is minus the sum of the rest of its row."
                        : "Make its probabilities add up to 1; for rates, put minus the sum of each row on the diagonal.";
        throw new InputException(wrong.stream()
                .limit(MOST_ROWS)
                .map(row -> new Problem(
                        Severity.ERROR,
                        matrix.file(),
                        matrix.firstLines()[row],
                        "row " + (row + 1) + " adds up to " + Words.number(sums[row]) + ", not "
                                + (generator ? "0" : "1")
                                + (wrong.size() > MOST_ROWS
                                        ? " (one of " + Words.count(wrong.size()) + " such rows)"
                                        : ""),
                        mend))
                .toList());
    }

    private boolean addsUp(double sum, double[] entries) {
        return generator
                ? Math.abs(sum)
                        <= TOLERANCE
                                * Arrays.stream(entries).map(Math::abs).max().orElse(0)
                : Math.abs(sum - 1) <= TOLERANCE;
    }

    private boolean columnsAddUp() {
        double[] totals = new double[sums.length];
        double[] largest = new double[sums.length];
        for (int row = 0; row < sums.length; row++) {
            for (int entry = 0; entry < matrix.columns()[row].length; entry++) {
                int column = matrix.columns()[row][entry];
                totals[column] += matrix.values()[row][entry];
                largest[column] = Math.max(largest[column], Math.abs(matrix.values()[row][entry]));
            }
        }
        return IntStream.range(0, totals.length)
                .allMatch(column -> addsUp(totals[column], new double[] {largest[column]}));
    }

    boolean isGenerator() {
        return generator;
    }

    /**
     * The states of the single closed class; all others have probability 0.
     *
     * @throws InputException if there are several, naming them
     */
    int[] recurrentStates() {
        List<int[]> classes = Recurrence.closedClasses(matrix.columns(), MOST_CLASSES + 1);
        if (classes.size() == 1) {
            return classes.get(0);
        }
        List<int[]> named = classes.stream()
                .sorted(Comparator.comparingInt(states -> states[0]))
                .limit(MOST_CLASSES)
                .toList();
        String listed = named.stream()
                .map(states -> "{"
                        + Words.list(
                                Arrays.stream(states)
                                        .mapToObj(state -> Integer.toString(state + 1))
                                        .toList(),
                                MOST_NAMED)
                        + "}")
                .collect(Collectors.joining(", "));
        throw new InputException(
                Severity.ERROR,
                matrix.file(),
                matrix.firstLines()[named.get(0)[0]],
                "there is no single steady state, since the chain has "
                        + (classes.size() > MOST_CLASSES ? "more than " + MOST_CLASSES : classes.size())
                        + " closed classes: states " + listed,
                "Connect them, or keep only one of them.");
    }

    /** The chain among these states, numbered by their positions. */
    SparseChain restrictedTo(int[] states) {
        int[][] targets = new int[states.length][];
        double[][] weights = new double[states.length][];
        for (int position = 0; position < states.length; position++) {
            int row = states[position];
            int[] entries = IntStream.range(0, matrix.columns()[row].length)
                    .filter(entry -> matrix.columns()[row][entry] != row)
                    .toArray();
            targets[position] = Arrays.stream(entries)
                    .map(entry -> Arrays.binarySearch(states, matrix.columns()[row][entry]))
                    .toArray();
            weights[position] = Arrays.stream(entries)
                    .mapToDouble(entry -> matrix.values()[row][entry] / (generator ? 1 : sums[row]))
                    .toArray();
        }
        return new SparseChain(targets, weights);
    }
}
