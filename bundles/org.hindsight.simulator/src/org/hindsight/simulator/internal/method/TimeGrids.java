package org.hindsight.simulator.internal.method;

import java.util.Arrays;
import java.util.List;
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

    /** Grids span this factor on either side of the time between two events. */
    private static final double SPAN = 0x1p40;

    /** A fine grid ends at so many times the value that the survey found. */
    private static final double FARTHEST = 1e6;

    private static final double SURVEY_EVENTS = 1 << 17;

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
        run.advanceTo(exposure.leadIn() + Math.max(2 * exposure.length(), probe.timeOf(SURVEY_EVENTS)));
        run.read(seen, 1);
        IntFunction<double[]> fine = position -> fine(
                coarse,
                Arrays.copyOfRange(seen.values(), layout.measure(position), layout.total(position) + 1),
                ((MeasureSpec.Percentile) network.measures().get(position)).share());
        return new Blueprint(new Layout(network, grids(network, fine)), atOnce);
    }

    /** @param within the customers within each coarse edge, and then all */
    private static double[] fine(double[] coarse, double[] within, double share) {
        double all = within[coarse.length];
        double margin = Math.min(share, 1 - share) / 2;
        int from = Math.min(coarse.length - 1, Grids.below(within, (share - margin) * all));
        int to = Math.min(coarse.length - 1, Grids.below(within, (share + margin) * all));
        if (to == 0) {
            return coarse;
        }
        double low = coarse[Math.max(0, from - 1)];
        double high = coarse[to];
        double bin = (high - low) / FINE_BINS;
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        IntStream.rangeClosed(0, FINE_BINS).forEach(edge -> edges.add(low + edge * bin));
        double last = Math.min(coarse[coarse.length - 1], FARTHEST * high);
        for (double beyond = bin; high + beyond < last; beyond = bin + beyond * GROWTH) {
            edges.add(high + beyond).add(Math.max(0, low - beyond));
        }
        return edges.build().sorted().distinct().toArray();
    }
}
