package org.hindsight.simulator.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.simulator.internal.estimate.Exposure;
import org.hindsight.simulator.internal.meter.Grids;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.run.Run;

/**
 * The edges by which customers' times are counted. A percentile's are fine around the value that a survey run finds, and
 * ever coarser away from it. A poor survey makes the interval wider, and never wrong.
 */
final class TimeGrids {
    private static final int FINE_BINS = 1024;
    private static final double GROWTH = 1.05;

    /** As a share of its edge. It matters where fine bins span a gap in the law, as between quick and slow requests. */
    private static final double WIDEST_BIN = 0.005;

    /** Grids span this factor on either side of the time between two events. */
    private static final double SPAN = 0x1p40;

    /** A fine grid ends at so many times the value that the survey found. */
    private static final double FARTHEST = 1e6;

    /** A survey goes on, within these events, until a few customers lie on either side of each percentile. */
    private static final double LEAST_SURVEY_EVENTS = 1 << 17;

    private static final double MOST_SURVEY_EVENTS = 1 << 22;
    private static final int FEW = 4;

    /** With fewer on one side it may be far out, so the fine bins reach this factor further each way. */
    private static final int ENOUGH = 64;

    private static final double DOUBT = 3;

    private TimeGrids() {}

    /** Enough for runs whose percentiles are not read. */
    static List<double[]> bare(CustomerNetwork network) {
        return grids(network, position -> new double[] {0});
    }

    private static List<double[]> grids(CustomerNetwork network, IntFunction<double[]> ofPercentile) {
        return IntStream.range(0, network.measures().size())
                .mapToObj(position -> {
                    MeasureSpec measure = network.measures().get(position);
                    if (measure instanceof MeasureSpec.Share share) {
                        return new double[] {share.limit()};
                    }
                    if (measure instanceof MeasureSpec.Mean) {
                        return new double[] {Double.POSITIVE_INFINITY};
                    }
                    return measure instanceof MeasureSpec.Percentile ? ofPercentile.apply(position) : new double[0];
                })
                .toList();
    }

    /** The probe's blueprint, with a grid for each percentile. */
    static Blueprint surveyed(Probe probe, Exposure exposure, Monitor monitor) {
        CustomerNetwork network = probe.network();
        if (network.measures().stream().noneMatch(MeasureSpec.Percentile.class::isInstance)) {
            return probe.blueprint();
        }
        double gap = probe.timeOf(1);
        double[] coarse = DoubleStream.concat(
                        DoubleStream.of(0),
                        DoubleStream.iterate(gap / SPAN, edge -> edge < gap * SPAN, edge -> edge * GROWTH))
                .toArray();
        Layout layout = new Layout(network, grids(network, position -> coarse));
        double[] atOnce = probe.blueprint().atOnce();
        Run run = new Run(
                new Blueprint(layout, atOnce),
                0,
                Streams.SURVEY.key(probe.request().seed(), 0),
                monitor);
        Observation seen = new Observation(layout, new LengthShares(probe.queues()));
        run.begin().advanceTo(exposure.leadIn());
        run.read(seen, 0);
        double time = Math.max(2 * exposure.length(), probe.timeOf(LEAST_SURVEY_EVENTS));
        do {
            run.advanceTo(exposure.leadIn() + time);
            run.read(seen, 1);
            time *= 2;
        } while (time <= probe.timeOf(MOST_SURVEY_EVENTS) && lacksCustomers(seen));
        IntFunction<double[]> fine = position -> fine(
                coarse,
                Arrays.copyOfRange(seen.values(), layout.measure(position), layout.total(position) + 1),
                ((MeasureSpec.Percentile) network.measures().get(position)).share());
        return new Blueprint(new Layout(network, grids(network, fine)), atOnce);
    }

    private static boolean lacksCustomers(Observation seen) {
        List<MeasureSpec> measures = seen.layout().network().measures();
        return IntStream.range(0, measures.size())
                .anyMatch(position -> measures.get(position) instanceof MeasureSpec.Percentile asked
                        && rarerSide(asked.share())
                                        * seen.values()[seen.layout().total(position)]
                                < FEW);
    }

    private static double rarerSide(double share) {
        return Math.min(share, 1 - share);
    }

    /** @param within the customers within each coarse edge, and then all */
    private static double[] fine(double[] coarse, double[] within, double share) {
        double all = within[coarse.length];
        double margin = rarerSide(share) / 2;
        int from = Math.min(coarse.length - 1, Grids.below(within, (share - margin) * all));
        int to = Math.min(coarse.length - 1, Grids.below(within, (share + margin) * all));
        if (to == 0) {
            return coarse;
        }
        double reach = rarerSide(share) * all < ENOUGH ? DOUBT : 1;
        double low = coarse[Math.max(0, from - 1)] / reach;
        double high = coarse[to] * reach;
        double bin = (high - low) / FINE_BINS;
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        DoubleUnaryOperator binAt = edge -> Math.min(bin, Math.max(bin / FINE_BINS, WIDEST_BIN * edge));
        DoubleStream.iterate(low, edge -> edge < high, edge -> edge + binAt.applyAsDouble(edge))
                .forEach(edges::add);
        edges.add(high);
        double last = Math.min(coarse[coarse.length - 1], FARTHEST * high);
        for (double beyond = bin; high + beyond < last; beyond = bin + beyond * GROWTH) {
            edges.add(high + beyond);
        }
        double first = binAt.applyAsDouble(low);
        for (double before = first; before < low; before = first + before * GROWTH) {
            edges.add(low - before);
        }
        return edges.build().sorted().distinct().toArray();
    }
}
