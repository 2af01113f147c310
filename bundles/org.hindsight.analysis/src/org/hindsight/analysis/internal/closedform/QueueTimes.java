package org.hindsight.analysis.internal.closedform;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hindsight.analysis.internal.waiting.FirstComeQueue;
import org.hindsight.analysis.internal.waiting.FirstComeTimes;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** Shares and percentiles of the times at one queue, from the lengths that arrivals find there. */
public final class QueueTimes {
    /** The work for each length found, in passes of a percentile's search. */
    private static final int TERMS_A_LENGTH = 200;

    /** Customers who are let in, and the law of the length that they would find if all were. */
    public record Arrivals(int customerClass, double rate, LengthLaw found) {}

    private QueueTimes() {}

    public static boolean isAbout(MeasureSpec.Time time, int customerClass) {
        return time.customerClass() == CustomerNetwork.ANY_CLASS || time.customerClass() == customerClass;
    }

    /**
     * NaN if nobody comes.
     *
     * @throws Obstacle if the lengths found do not give it
     */
    public static double valueOf(MeasureSpec timed, Station station, List<Arrivals> arrivals, Work work) {
        if (arrivals.stream().noneMatch(some -> some.rate() > 0)) {
            return Double.NaN;
        }
        if (station.nobodyWaits()) {
            return timed.timed().orElseThrow().waitingOnly()
                    ? new ExponentialWait(0, 1, 1).valueOf(timed)
                    : ofServices(station, arrivals).valueOf(timed);
        }
        FirstComeQueue queue = station.asFirstCome();
        LengthLaw first = arrivals.get(0).found();
        if (first.hasTail()) {
            // Only open customers make a geometric tail, and they all find the same.
            double waitRate = queue.servers() * queue.serviceRate() * first.gap();
            return new ExponentialWait(first.atLeast(queue.servers()), waitRate, queue.serviceRate()).valueOf(timed);
        }
        int longest =
                arrivals.stream().mapToInt(some -> some.found().last()).max().orElseThrow();
        double[] found = new double[Math.min(longest + 1, station.spec().capacity())];
        work.spend(
                (double) found.length * (arrivals.size() + (timed instanceof MeasureSpec.Share ? 1 : TERMS_A_LENGTH)));
        for (Arrivals some : arrivals) {
            Arrays.setAll(
                    found, length -> found[length] + some.rate() * some.found().probability(length));
        }
        return new FirstComeTimes(queue, found).valueOf(timed);
    }

    private static TimeLaw ofServices(Station station, List<Arrivals> arrivals) {
        if (!station.isDelay()) {
            throw station.obstacle("serves each customer at a speed that depends on the others");
        }
        if (!arrivals.stream().allMatch(some -> station.isExponential(some.customerClass()))) {
            throw station.obstacle("has services that are not exponential");
        }
        return new TimeLaw() {
            @Override
            public double within(double limit) {
                return mean(time -> -Math.expm1(-limit / time));
            }

            @Override
            public double beyond(double limit) {
                return mean(time -> Math.exp(-limit / time));
            }

            @Override
            public double scale() {
                return mean(time -> time);
            }

            private double mean(DoubleUnaryOperator ofMeanTime) {
                return arrivals.stream()
                                .mapToDouble(some ->
                                        some.rate() * ofMeanTime.applyAsDouble(station.meanTime(some.customerClass())))
                                .sum()
                        / arrivals.stream().mapToDouble(Arrivals::rate).sum();
            }
        };
    }
}
