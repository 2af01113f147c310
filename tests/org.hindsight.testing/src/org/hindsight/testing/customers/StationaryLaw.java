package org.hindsight.testing.customers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.testing.customers.StateSpace.Row;

/**
 * Solves a sparse chain by the subtraction-free elimination of Grassmann, Taksar and Heyman, which is right to rounding
 * however stiff the chain is. States in breadth-first order lie near their neighbours, so only a band is kept.
 */
final class StationaryLaw {
    private final int size;

    /** For each state, the lowest that it or a later one is linked with. */
    private final int[] lowest;

    private final double[][] band;

    private StationaryLaw(List<Row> rows) {
        size = rows.size();
        lowest = IntStream.range(0, size).toArray();
        for (int from = 0; from < size; from++) {
            for (int to : rows.get(from).targets()) {
                lowest[Math.max(from, to)] = Math.min(lowest[Math.max(from, to)], Math.min(from, to));
            }
        }
        for (int state = size - 2; state >= 0; state--) {
            lowest[state] = Math.min(lowest[state], lowest[state + 1]);
        }
        band = new double[size][];
        int end = 0;
        for (int from = 0; from < size; from++) {
            while (end < size && lowest[end] <= from) {
                end++;
            }
            band[from] = new double[end - lowest[from]];
            Row row = rows.get(from);
            for (int link = 0; link < row.targets().length; link++) {
                band[from][row.targets()[link] - lowest[from]] = row.rates()[link];
            }
        }
    }

    /** @throws UnsolvableException if the chain has several closed classes */
    static double[] of(List<Row> rows) {
        int[] closed = closedClass(rows).stream().toArray();
        List<Row> inner = Arrays.stream(closed)
                .mapToObj(rows::get)
                .map(row -> new Row(
                        Arrays.stream(row.targets())
                                .map(target -> Arrays.binarySearch(closed, target))
                                .toArray(),
                        row.rates()))
                .toList();
        double[] weights = new StationaryLaw(inner).weights();
        double total = Arrays.stream(weights).sum();
        double[] law = new double[rows.size()];
        for (int state = 0; state < closed.length; state++) {
            law[closed[state]] = weights[state] / total;
        }
        return law;
    }

    private double[] weights() {
        for (int last = size - 1; last > 0; last--) {
            int first = lowest[last];
            double[] out = band[last];
            double leaving = Arrays.stream(out, 0, last - first).sum();
            for (int from = first; from < last; from++) {
                double[] row = band[from];
                int shift = first - lowest[from];
                double share = row[last - lowest[from]] / leaving;
                row[last - lowest[from]] = share;
                for (int to = 0; share > 0 && to < last - first; to++) {
                    row[shift + to] += share * out[to];
                }
            }
        }
        double[] weights = new double[size];
        weights[0] = 1;
        for (int to = 1; to < size; to++) {
            for (int from = lowest[to]; from < to; from++) {
                weights[to] += weights[from] * band[from][to - lowest[from]];
            }
        }
        return weights;
    }

    private static BitSet closedClass(List<Row> rows) {
        List<List<Integer>> onward = new ArrayList<>();
        List<List<Integer>> back = new ArrayList<>();
        for (Row row : rows) {
            onward.add(Arrays.stream(row.targets()).boxed().toList());
            back.add(new ArrayList<>());
        }
        for (int from = 0; from < rows.size(); from++) {
            for (int to : onward.get(from)) {
                back.get(to).add(from);
            }
        }
        int state = 0;
        while (true) {
            BitSet leadingHere = reach(back, state);
            BitSet beyondReturn = reach(onward, state);
            beyondReturn.andNot(leadingHere);
            if (beyondReturn.isEmpty()) {
                if (leadingHere.cardinality() < rows.size()) {
                    throw new UnsolvableException("several closed classes");
                }
                return reach(onward, state);
            }
            state = beyondReturn.length() - 1;
        }
    }

    private static BitSet reach(List<List<Integer>> links, int start) {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int state = open.remove();
            if (!reached.get(state)) {
                reached.set(state);
                open.addAll(links.get(state));
            }
        }
        return reached;
    }
}
