package org.hindsight.experiment.internal.law;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hindsight.experiment.internal.flow.Digraph;

/** Exponential phases, with silent moves among them and moves that end a time. Matrices are given row by row. */
final class PhaseChain {

    static final int MOST_PHASES = 50;

    /** Typed rates cancel only up to rounding. */
    static final double ROUNDING = 1e-9;

    /** Silent moves for one time, on average. More would stall a run. */
    private static final double MOST_MOVES = 1e6;

    final int size;
    private final double[][] silent;

    /** For each phase the rates of its silent moves and then of its ends, each added to those before. */
    private final double[][] moves;

    /** @param ends for each phase, the rates of the ways in which a time ends there */
    PhaseChain(LawKind kind, double[][] silent, double[][] ends) {
        size = silent.length;
        this.silent = new double[size][];
        moves = new double[size][];
        for (int from = 0; from < size; from++) {
            double[] rates = DoubleStream.concat(Arrays.stream(silent[from]), Arrays.stream(ends[from]))
                    .toArray();
            rates[from] = 0;
            for (double rate : rates) {
                ParameterRules.require(
                        rate == 0 || rate >= 1e-100 && rate <= 1e100,
                        kind.key() + " has the rate " + ParameterRules.text(rate) + " in row " + (from + 1),
                        "give 0 or a rate between 1e-100 and 1e100; only the diagonal of its first matrix is negative");
            }
            Arrays.parallelPrefix(rates, Double::sum);
            moves[from] = rates;
            ParameterRules.require(
                    Math.abs(silent[from][from] + rateOut(from)) <= ROUNDING * rateOut(from),
                    "the rates in row " + (from + 1) + " of " + kind.key() + " do not add up to 0",
                    "put minus the sum of the others on the diagonal, which is " + ParameterRules.text(-rateOut(from)));
            this.silent[from] = silent[from].clone();
            this.silent[from][from] = -rateOut(from);
        }
        BitSet ending = leadingTo(silent, phase -> Arrays.stream(ends[phase]).sum() > 0);
        ParameterRules.require(
                ending.cardinality() == size,
                "a time of " + kind.key() + " that comes to phase " + (ending.nextClearBit(0) + 1) + " never ends",
                "give that phase a way to an end");
        for (int from = 0; from < size; from++) {
            double[] start = new double[size];
            start[from] = 1;
            double[] stays = stays(start);
            ParameterRules.require(
                    IntStream.range(0, size)
                                    .mapToDouble(phase -> stays[phase] * rateOut(phase))
                                    .sum()
                            <= MOST_MOVES,
                    kind.key() + " changes its phase over a million times in one time",
                    "merge the phases that it switches between so fast");
        }
    }

    static double[][] matrix(double[] values, int from, int size) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(values, from + row * size, from + (row + 1) * size));
        return rows;
    }

    /** The phases from which positive rates lead to a goal. */
    static BitSet leadingTo(double[][] rates, IntPredicate isGoal) {
        return new Digraph(rates.length, from -> IntStream.range(0, rates.length)
                        .filter(to -> to != from && rates[from][to] > 0)
                        .boxed()
                        .toList())
                .leadingTo(isGoal);
    }

    private double rateOut(int phase) {
        return moves[phase][moves[phase].length - 1];
    }

    /** The mean time spent in each phase until the end, from these chances of starting. */
    double[] stays(double[] start) {
        return solve(silent, start);
    }

    /** The x for which x times the rates is minus the inflow. The diagonal dominates, so no pivot is sought. */
    static double[] solve(double[][] rates, double[] inflow) {
        int size = inflow.length;
        double[][] system = new double[size][size + 1];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                system[row][column] = -rates[column][row];
            }
            system[row][size] = inflow[row];
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = 0; row < size; row++) {
                double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (int column = pivot; column <= size; column++) {
                    system[row][column] -= factor * system[pivot][column];
                }
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(row -> system[row][size] / system[row][row])
                .toArray();
    }

    /** The standard deviation of a time that has these stays. */
    double deviation(double[] stays) {
        double mean = Arrays.stream(stays).sum();
        return Math.sqrt(2 * Arrays.stream(stays(stays)).sum() - mean * mean);
    }

    /** Goes from the bookmark's phase to an end, whose number it leaves there. */
    double walk(Series.Bookmark mark, UniformRandomProvider random) {
        double time = 0;
        int next = mark.position;
        while (next < size) {
            time -= Math.log1p(-random.nextDouble()) / rateOut(next);
            next = pick(moves[next], random);
        }
        mark.position = next - size;
        return time;
    }

    static double[] runningSums(double[] weights) {
        double[] sums = weights.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    static int pick(double[] runningSums, UniformRandomProvider random) {
        double point = random.nextDouble() * runningSums[runningSums.length - 1];
        int picked = 0;
        while (picked < runningSums.length - 1 && runningSums[picked] <= point) {
            picked++;
        }
        return picked;
    }

    /** The chances of being in each phase after so long with no end. No term is negative, so small ones stay accurate. */
    double[] after(double[] start, double time) {
        double fastest =
                IntStream.range(0, size).mapToDouble(this::rateOut).max().orElseThrow();
        int halvings = Math.max(0, Math.getExponent(fastest * time) + 2);
        double step = Math.scalb(time, -halvings);
        double[][] jumps = new double[size][size];
        double[][] term = new double[size][size];
        double[][] sum = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                jumps[row][column] = step * (silent[row][column] + (row == column ? fastest : 0));
            }
            term[row][row] = Math.exp(-fastest * step);
        }
        for (int power = 1; power <= size + 16; power++) {
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    sum[row][column] += term[row][column];
                    term[row][column] /= power;
                }
            }
            term = product(term, jumps);
        }
        for (int squaring = 0; squaring < halvings; squaring++) {
            sum = product(sum, sum);
        }
        return product(new double[][] {start}, sum)[0];
    }

    private double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][size];
        for (int row = 0; row < left.length; row++) {
            for (int via = 0; via < size; via++) {
                for (int column = 0; left[row][via] != 0 && column < size; column++) {
                    product[row][column] += left[row][via] * right[via][column];
                }
            }
        }
        return product;
    }
}
