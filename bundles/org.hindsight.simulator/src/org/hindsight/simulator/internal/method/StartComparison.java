package org.hindsight.simulator.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.statistics.Moments;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.run.Crowd;
import org.hindsight.simulator.internal.run.Run;

/**
 * Follows runs from an empty and from a crowded start through windows that double. The network has settled when the two
 * groups agree in every mean length over one window, and all runs agree with their own window before.
 */
final class StartComparison {
    private static final int RUNS_A_START = 8;

    /** The chance that runs which have settled are taken to differ, which only lengthens the warm-up. */
    private static final double FALSE_ALARM = 0.05;

    /** A smaller gap between two mean lengths counts as none: so much of the larger, and so many customers more. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    private static final double NEGLIGIBLE_CUSTOMERS = 0.001;

    /** However noisy they are, the customers of all runs together may not grow by more from one window to the next. */
    private static final double MOST_GROWTH = 1.1;

    /** A window has at most so many events, and so many turnovers more. */
    private static final double MOST_EVENTS = 1 << 23;

    private static final double MOST_TURNOVERS = 256;

    /** A crowd that doubles with the time in every run is overloaded from this size on; at the last window, from the smaller. */
    private static final int SURE_CROWD = 20_000;

    private static final int LEAST_CROWD = 1000;

    /** The events for which queues are stopped: enough to fill them, within the limit on a run's customers. */
    private static final double MOST_CROWDING = 1 << 17;

    private final Probe probe;
    private final Layout layout;
    private final List<Run> runs = new ArrayList<>();
    private final int[] lengths;
    private final int customers;

    StartComparison(Probe probe, Monitor monitor) {
        this.probe = probe;
        layout = probe.blueprint().layout();
        lengths = layout.classes()
                .flatMap(customerClass -> IntStream.range(0, probe.queues())
                        .map(queue -> layout.of(Quantity.LENGTH, queue, customerClass)))
                .toArray();
        customers = layout.of(Quantity.CUSTOMERS, 0, CustomerNetwork.ANY_CLASS);
        for (int index = 0; index < 2 * RUNS_A_START; index++) {
            long key = Streams.COMPARED_START.key(probe.request().seed(), index);
            runs.add(new Run(probe.blueprint(), 0, key, monitor).begin());
        }
    }

    /** The end of the first window in which all agree, counted from the starts. */
    double settlingTime() {
        runs.subList(RUNS_A_START, runs.size()).forEach(this::crowd);
        double limit = probe.timeOf(MOST_EVENTS) + MOST_TURNOVERS * probe.turnover();
        double window = Math.max(probe.leastLeadIn(), probe.timeOf(512));
        observe(window);
        double[][] before = observe(window);
        long crowdBefore = 0;
        while (true) {
            window *= 2;
            double[][] now = observe(window);
            int restless = firstRestless(before, now);
            if (restless < 0) {
                return 2 * window;
            }
            crowdBefore = requireNoOverload(crowdBefore, window > limit ? LEAST_CROWD : SURE_CROWD);
            if (window > limit) {
                throw unsettled(restless, 2 * window);
            }
            before = now;
        }
    }

    /** Stops all queues but the starts of closed classes, and lets them go one after another, so that each fills in turn. */
    private void crowd(Run run) {
        CustomerNetwork network = probe.network();
        Set<Integer> starts =
                network.classes().stream().map(CustomerClass::start).collect(Collectors.toSet());
        List<Integer> stopped = IntStream.range(0, probe.queues())
                .filter(queue -> !starts.contains(queue))
                .boxed()
                .toList();
        double room = stopped.stream()
                .mapToInt(probe.may()::most)
                .filter(most -> most != CustomerNetwork.UNLIMITED)
                .asDoubleStream()
                .sum();
        double time = 4 * probe.turnover() + probe.timeOf(Math.min(MOST_CROWDING, 1024 + 8 * room));
        if (!network.sources().isEmpty()) {
            // A stopped queue must not reach the limit, or it would be named as overloaded.
            time = Math.min(time, probe.timeOf(Run.MOST_CUSTOMERS / 2.0));
        }
        stopped.forEach(queue -> run.setPaused(queue, true));
        run.advanceTo(time / 2);
        for (int queue : stopped) {
            run.advanceTo(run.now() + time / 2 / stopped.size());
            run.setPaused(queue, false);
        }
    }

    /** Each run's means over its next window. */
    private double[][] observe(double window) {
        return runs.stream()
                .map(run -> {
                    Observation seen = new Observation(layout, new LengthShares(probe.queues()));
                    run.read(seen, 0);
                    run.advanceTo(run.now() + window);
                    run.read(seen, 1 / window);
                    run.requireNoDeadlock();
                    return seen.values();
                })
                .toArray(double[][]::new);
    }

    /** The queue of the first mean length that has not settled, or else -1. */
    private int firstRestless(double[][] before, double[][] now) {
        double quantile =
                TDistribution.of(RUNS_A_START - 1).inverseSurvivalProbability(FALSE_ALARM / 4 / lengths.length);
        for (int place = 0; place < lengths.length; place++) {
            int length = lengths[place];
            double slack = NEGLIGIBLE_SHARE * mean(now, length) + NEGLIGIBLE_CUSTOMERS;
            if (differ(RUNS_A_START, run -> now[run][length] - now[RUNS_A_START + run][length], quantile, slack)
                    || differ(runs.size(), run -> now[run][length] - before[run][length], quantile, slack)) {
                return place % probe.queues();
            }
        }
        if (mean(now, customers) > MOST_GROWTH * mean(before, customers) + NEGLIGIBLE_CUSTOMERS) {
            return IntStream.range(0, probe.queues())
                    .boxed()
                    .max(Comparator.comparingDouble(queue -> mean(now, lengths[queue])))
                    .orElseThrow();
        }
        return -1;
    }

    private static double mean(double[][] windows, int variable) {
        return Arrays.stream(windows)
                .mapToDouble(means -> means[variable])
                .average()
                .orElseThrow();
    }

    private static boolean differ(int count, IntToDoubleFunction gap, double quantile, double slack) {
        Moments gaps = new Moments(1, 0);
        IntStream.range(0, count).forEach(run -> gaps.add(new double[] {gap.applyAsDouble(run)}));
        return Math.abs(gaps.mean(0)) > Math.max(slack, quantile * Math.sqrt(gaps.varianceOfMean(0)));
    }

    /** @return the mean size of the largest crowds of the runs that started empty */
    private long requireNoOverload(long crowdBefore, int leastSize) {
        List<Crowd> crowds =
                runs.subList(0, RUNS_A_START).stream().map(Run::fullest).toList();
        long mean = crowds.stream().mapToLong(Crowd::customers).sum() / RUNS_A_START;
        if (mean >= leastSize
                && mean >= 1.7 * crowdBefore
                && crowds.stream().allMatch(crowd -> crowd.canGrow() && crowd.customers() > mean / 3)) {
            throw crowds.get(0).overloaded("each of " + RUNS_A_START + " runs");
        }
        return mean;
    }

    private LimitException unsettled(int queue, double time) {
        return new LimitException(
                Explanation.format(
                        "the network may have no steady state: after %,d events the mean length of '%s' still changes, or"
                                + " depends on how a run starts",
                        probe.eventsIn(time),
                        probe.network().queues().get(queue).name()),
                "move its load away from 1, give it a capacity or a patience, or let a fixed time vary a little");
    }
}
