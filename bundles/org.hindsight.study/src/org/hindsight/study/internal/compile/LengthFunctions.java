package org.hindsight.study.internal.compile;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.steady.RangedFunction;

/** Makes the simulator's functions of the lengths, with their names looked up once. */
final class LengthFunctions {
    private LengthFunctions() {}

    /** @param expression whose names are all those of queues */
    static LengthFunction of(Expression expression, Map<String, Integer> queues) {
        Reward function = Rewards.function(expression, queues, Map.of());
        List<Integer> read = expression.names().stream().map(queues::get).toList();
        return read.isEmpty()
                ? LengthFunction.constant(function.valueAt(new int[0]))
                : new LengthFunction(read, new Formula(function));
    }

    /** @param rates with 1, 2, ... customers in the queue; the last holds from there on */
    static LengthFunction ofTable(int queue, List<Double> rates) {
        return ofTable(queue, rates, 1);
    }

    /** @param values with 1, 2, ... customers in the queue, of whom one has just left */
    static LengthFunction ofOthers(int queue, List<Double> values) {
        return ofTable(queue, values, 0);
    }

    private static LengthFunction ofTable(int queue, List<Double> rates, int firstLength) {
        double[] table = rates.stream().mapToDouble(Double::doubleValue).toArray();
        return Arrays.stream(table).allMatch(rate -> rate == table[0])
                ? LengthFunction.constant(table[0])
                : new LengthFunction(List.of(queue), new Table(queue, table, firstLength));
    }

    private record Formula(Reward function) implements RangedFunction {
        @Override
        public double applyAsDouble(int[] lengths) {
            return function.valueAt(lengths);
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return function.rangeOver(low, high);
        }
    }

    private record Table(int queue, double[] rates, int firstLength) implements RangedFunction {
        @Override
        public double applyAsDouble(int[] lengths) {
            return rates[row(lengths)];
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            DoubleSummaryStatistics within =
                    Arrays.stream(rates, row(low), row(high) + 1).summaryStatistics();
            return new Range(within.getMin(), within.getMax());
        }

        private int row(int[] lengths) {
            return Math.max(0, Math.min(lengths[queue] - firstLength, rates.length - 1));
        }
    }
}
