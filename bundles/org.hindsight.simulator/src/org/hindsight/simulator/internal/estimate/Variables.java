package org.hindsight.simulator.internal.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.simulator.internal.meter.Layout;

/** The variables of an observation, and the pairs of them whose ratio some measure takes. */
public final class Variables {
    private static final List<QueueMeasure> QUEUE_RATIOS = ratios(QueueMeasure.ALL);
    private static final List<NetworkMeasure> NETWORK_RATIOS = ratios(NetworkMeasure.ALL);

    private final Layout layout;
    private final int rowLength;
    private final int[] firstEdges;
    private final int[] tops;
    private final int[] bottoms;

    public Variables(Layout layout) {
        this.layout = layout;
        int queues = layout.network().queues().size();
        rowLength = queues * QUEUE_RATIOS.size() + NETWORK_RATIOS.size();
        firstEdges = new int[layout.network().measures().size() + 1];
        firstEdges[0] = rowLength * (int) layout.classes().count();
        for (int measure = 1; measure < firstEdges.length; measure++) {
            firstEdges[measure] = firstEdges[measure - 1] + layout.grid(measure - 1).length;
        }
        tops = new int[firstEdges[firstEdges.length - 1]];
        bottoms = new int[tops.length];
        layout.classes().forEach(customerClass -> {
            IntStream.range(0, queues)
                    .forEach(queue ->
                            QUEUE_RATIOS.forEach(kind -> add(new Measure.OfQueue(queue, customerClass, kind))));
            NETWORK_RATIOS.forEach(kind -> add(new Measure.OfNetwork(customerClass, kind)));
        });
        for (int measure = 0; measure < firstEdges.length - 1; measure++) {
            for (int edge = 0; edge < layout.grid(measure).length; edge++) {
                tops[pairOf(measure, edge)] = layout.measure(measure) + edge;
                bottoms[pairOf(measure, edge)] = layout.total(measure);
            }
        }
    }

    private static <D extends Definition> List<D> ratios(List<D> all) {
        return all.stream()
                .filter(kind -> kind.customerFormula().form() != Formula.Form.MEAN)
                .toList();
    }

    private void add(Measure.BuiltIn ratio) {
        Formula formula = ratio.customerFormula();
        tops[pairOf(ratio)] = layout.of(formula.first(), ratio.place(), ratio.customerClass());
        bottoms[pairOf(ratio)] = layout.of(formula.second(), ratio.place(), ratio.customerClass());
    }

    public Layout layout() {
        return layout;
    }

    public Moments newMoments() {
        return new Moments(layout.size(), tops, bottoms);
    }

    int pairOf(Measure.BuiltIn ratio) {
        int row = layout.hasClasses() ? ratio.customerClass() + 1 : 0;
        return ratio instanceof Measure.OfQueue of
                ? row * rowLength + of.queue() * QUEUE_RATIOS.size() + QUEUE_RATIOS.indexOf(of.kind())
                : (row + 1) * rowLength - NETWORK_RATIOS.size() + NETWORK_RATIOS.indexOf(ratio.kind());
    }

    /** That of the customers within one edge of a user's measure, and all its customers. */
    int pairOf(int measure, int edge) {
        return firstEdges[measure] + edge;
    }

    /** The variance of the sum of a pair's means, each times its factor. */
    double varianceOfSum(Moments moments, int pair, double ofTop, double ofBottom) {
        double apart = ofTop * ofTop * moments.varianceOfMean(tops[pair])
                + ofBottom * ofBottom * moments.varianceOfMean(bottoms[pair]);
        double variance = apart + 2 * ofTop * ofBottom * moments.covarianceOfMeans(pair);
        // What is left where the two move in step is rounding.
        return variance <= 1e-13 * apart ? 0 : variance;
    }
}
