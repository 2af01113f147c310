package org.hindsight.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hindsight.testing.DenseLaw;

/** A small Markov chain whose moves a test writes out itself. */
final class HandChain {

    /** Takes the moves out of one state. */
    interface Moves {
        void add(double rate, int... next);
    }

    private final List<int[]> states = new ArrayList<>();
    private final double[] law;

    HandChain(int[] start, BiConsumer<int[], Moves> rule) {
        Map<String, Integer> numbers = new HashMap<>(Map.of(Arrays.toString(start), 0));
        List<Map<Integer, Double>> rows = new ArrayList<>();
        states.add(start);
        while (rows.size() < states.size()) {
            Map<Integer, Double> row = new HashMap<>();
            rule.accept(states.get(rows.size()), (rate, next) -> {
                if (rate > 0) {
                    row.merge(
                            numbers.computeIfAbsent(Arrays.toString(next), unseen -> {
                                states.add(next);
                                return states.size() - 1;
                            }),
                            rate,
                            Double::sum);
                }
            });
            rows.add(row);
        }
        double[][] rates = new double[rows.size()][rows.size()];
        IntStream.range(0, rates.length).forEach(from -> rows.get(from).forEach((to, rate) -> rates[from][to] = rate));
        law = DenseLaw.of(rates);
    }

    /** The state with one of its numbers changed by so much. */
    static int[] with(int[] state, int position, int change) {
        int[] next = state.clone();
        next[position] += change;
        return next;
    }

    double mean(ToDoubleFunction<int[]> value) {
        return IntStream.range(0, law.length)
                .mapToDouble(state -> law[state] * value.applyAsDouble(states.get(state)))
                .sum();
    }
}
