package org.hindsight.analysis.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;

/**
 * A law as weighted times, whose sums are its means. A density is laid out by the double exponential rules of Takahasi
 * and Mori, which converge quickly even where it is infinite at 0 or has a heavy tail.
 */
final class Quadrature {
    /** Pieces end so many deviations from the mean, so that none has a narrow peak inside. */
    private static final double[] CUTS = {-8, -3, 0, 3, 8};

    /** From there on, a rule's nodes are within 1e-18 of the end of their piece, and then within 1e-290. */
    private static final double NEAR_END = 3.3;

    private static final double AT_END = 6.05;

    private final double[] times;
    private final double[] weights;

    private record Node(double time, double logWeight) {}

    /** @param step between nodes, before they are spread out; of no account for a law without a density */
    Quadrature(Law law, double step) {
        List<Node> nodes = law.hasDensity()
                ? nodesOf(law, step)
                : Arrays.stream(law.parameters())
                        .mapToObj(time -> new Node(time, 0))
                        .toList();
        double greatest = nodes.stream().mapToDouble(Node::logWeight).max().orElse(0);
        double total = nodes.stream()
                .mapToDouble(node -> Math.exp(node.logWeight() - greatest))
                .sum();
        times = nodes.stream().mapToDouble(Node::time).toArray();
        weights = nodes.stream()
                .mapToDouble(node -> Math.exp(node.logWeight() - greatest) / total)
                .toArray();
    }

    int size() {
        return times.length;
    }

    double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int node = 0; node < times.length; node++) {
            sum += weights[node] * function.applyAsDouble(times[node]);
        }
        return sum;
    }

    private static List<Node> nodesOf(Law law, double step) {
        boolean isBounded = law.kind() == LawKind.UNIFORM || law.kind() == LawKind.TRIANGULAR;
        double[] ends = isBounded ? law.parameters() : endsOf(law);
        List<Node> nodes = new ArrayList<>();
        for (int piece = 0; piece + 1 < ends.length; piece++) {
            double low = ends[piece];
            double width = ends[piece + 1] - low;
            for (double u = -Math.floor((low == 0 ? AT_END : NEAR_END) / step) * step; u <= NEAR_END; u += step) {
                double odds = Math.exp(Math.PI * Math.sinh(u));
                double share = odds / (1 + odds);
                double time = Math.min(ends[piece + 1], low + width * share);
                add(nodes, law, time, Math.log(width * Math.PI * Math.cosh(u)) + Math.log(share / (1 + odds)));
            }
        }
        for (double u = -Math.floor(AT_END / step) * step; !isBounded && u <= AT_END; u += step) {
            double beyond = law.deviation() * Math.exp(Math.PI / 2 * Math.sinh(u));
            add(nodes, law, ends[ends.length - 1] + beyond, Math.log(beyond * Math.PI / 2 * Math.cosh(u)));
        }
        return nodes;
    }

    private static double[] endsOf(Law law) {
        double least = law.kind() == LawKind.PARETO ? law.mean() * (law.tailIndex() - 1) / law.tailIndex() : 0;
        return DoubleStream.concat(
                        DoubleStream.of(least),
                        Arrays.stream(CUTS)
                                .map(cut -> law.mean() + cut * law.deviation())
                                .filter(time -> time > least))
                .toArray();
    }

    private static void add(List<Node> nodes, Law law, double time, double logWidth) {
        double logWeight = law.logDensity(time) + logWidth;
        if (Double.isFinite(logWeight)) {
            nodes.add(new Node(time, logWeight));
        }
    }
}
