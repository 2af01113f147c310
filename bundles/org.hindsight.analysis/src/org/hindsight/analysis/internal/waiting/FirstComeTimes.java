package org.hindsight.analysis.internal.waiting;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.hindsight.simulator.internal.network.MeasureSpec;

/**
 * The laws of the waiting and response times at a {@link FirstComeQueue}.
 *
 * <p>With c servers of rate μ and a rate θ of giving up, one who finds k others in line is served with probability
 * cμ / (cμ + (k + 1)θ). If so, its wait is the time to the (k + 1)th step of a process that makes step j, counted from 0, at
 * the rate cμ + (j + 1)θ. Each later step ends its service with probability μ over that step's rate. The steps by a given
 * time are negative binomial, or Poisson without patience, so each law is one sum of positive terms.
 */
public final class FirstComeTimes {
    /** A tail at least this large keeps its digits when it is found as 1 less the rest. */
    private static final double LARGE_TAIL = 0.01;

    private static final double NEGLIGIBLE = 1e-18;

    private final FirstComeQueue queue;

    /** Shares of those let in: who start at once, who are served after finding k or more in line, and who are served. */
    private final double atOnce;

    private final double[] servedBehind;
    private final double[] servedBehindAtLeast;
    private final double served;

    /** The shares of those let in who are served, and whose time is within a limit or beyond it. */
    private record Split(double within, double beyond) {}

    /** @param found in proportion, how often one who is let in finds 0, 1, ... others there; not all 0 */
    public FirstComeTimes(FirstComeQueue queue, double[] found) {
        this.queue = queue;
        double total = Arrays.stream(found).sum();
        int free = Math.min(queue.servers(), found.length);
        atOnce = Arrays.stream(found, 0, free).sum() / total;
        servedBehind = new double[found.length - free];
        servedBehindAtLeast = new double[servedBehind.length + 1];
        for (int ahead = servedBehind.length - 1; ahead >= 0; ahead--) {
            servedBehind[ahead] =
                    found[free + ahead] / total * (queue.servers() * queue.serviceRate() / stepRate(ahead));
            servedBehindAtLeast[ahead] = servedBehindAtLeast[ahead + 1] + servedBehind[ahead];
        }
        served = atOnce + servedBehindAtLeast[0];
    }

    /** The value of a share or a percentile, whose queue and class are taken to be those of the lengths found. */
    public double valueOf(MeasureSpec measure) {
        boolean waitingOnly = measure.timed().orElseThrow().waitingOnly();
        return measure instanceof MeasureSpec.Share share
                ? share(waitingOnly, share.limit())
                : percentile(waitingOnly, ((MeasureSpec.Percentile) measure).share());
    }

    /** The share of those let in who are served, and whose time is at most the limit. */
    public double share(boolean waitingOnly, double limit) {
        return limit < 0 ? 0 : Math.min(1, split(waitingOnly, limit).within());
    }

    /** The least time that this share of those who are served stay within. */
    public double percentile(boolean waitingOnly, double share) {
        DoublePredicate suffices = time -> {
            Split split = split(waitingOnly, time);
            return share <= 0.5 ? split.within() >= share * served : split.beyond() <= (1 - share) * served;
        };
        return Percentiles.leastTime(suffices, 1 / stepRate(0));
    }

    private double stepRate(double step) {
        return queue.servers() * queue.serviceRate() + (step + 1) * queue.giveUpRate();
    }

    /** The rate of a step, less that of one service. */
    private double otherRate(double step) {
        return (queue.servers() - 1) * queue.serviceRate() + (step + 1) * queue.giveUpRate();
    }

    private Split split(boolean waitingOnly, double time) {
        double services = queue.serviceRate() * time;
        double within = waitingOnly ? atOnce : -atOnce * Math.expm1(-services);
        double beyond = waitingOnly ? 0 : atOnce * Math.exp(-services);
        if (servedBehind.length == 0) {
            return new Split(within, beyond);
        }
        Steps steps = new Steps(stepRate(0), time);
        double inService = 0;
        double done = 0;
        for (int step = 0; step < servedBehind.length; step++) {
            within += steps.probability() * done;
            beyond += steps.probability() * (servedBehindAtLeast[step] + inService);
            if (waitingOnly) {
                done += servedBehind[step];
            } else {
                done += inService * queue.serviceRate() / stepRate(step);
                inService = inService * otherRate(step) / stepRate(step) + servedBehind[step];
            }
            steps.next();
        }
        double stillServed = waitingOnly ? 0 : inService * notYetEnded(time, steps.probability());
        return new Split(
                within + Math.max(0, steps.tail() * servedBehindAtLeast[0] - stillServed), beyond + stillServed);
    }

    /**
     * The probability that the longest wait is over, and that no later step has ended a given service.
     *
     * @param justOver the probability that the longest wait's last step was the latest
     */
    private double notYetEnded(double time, double justOver) {
        // The terms are in proportion to those of the steps that the other servers and those who give up make alone.
        Steps others = new Steps(otherRate(0), time);
        double logSpared = 0;
        for (int step = 0; step < servedBehind.length; step++) {
            logSpared += Math.log1p(-queue.serviceRate() / stepRate(step));
            others.next();
        }
        return others.hasLargeTail()
                ? others.tail() * Math.exp(-queue.serviceRate() * time - logSpared)
                : justOver * others.tailOverTerm();
    }

    /** Goes through the probabilities of 0, 1, ... steps by some time. The first may be far below the range of a double. */
    private final class Steps {
        private static final double WIDE = 0x1p200;

        private final double firstRate;
        private final double span;
        private int step;
        private double mantissa = 1;
        private int exponent;
        private double scale;
        private final double logFirst;
        private double before;

        Steps(double firstRate, double time) {
            this.firstRate = firstRate;
            span = queue.giveUpRate() == 0 ? time : -Math.expm1(-queue.giveUpRate() * time) / queue.giveUpRate();
            logFirst = -firstRate * time;
            scale = Math.exp(logFirst);
        }

        double probability() {
            return mantissa * scale;
        }

        private double ratioAfter(double some) {
            return (firstRate + some * queue.giveUpRate()) * span / (some + 1);
        }

        void next() {
            before += probability();
            mantissa *= ratioAfter(step++);
            if (mantissa > WIDE) {
                int shift = Math.getExponent(mantissa);
                mantissa = Math.scalb(mantissa, -shift);
                exponent += shift;
                scale = Math.exp(logFirst + exponent * Math.log(2));
            }
        }

        boolean hasLargeTail() {
            return 1 - before >= LARGE_TAIL;
        }

        /** The probability of this many steps or more. */
        double tail() {
            return hasLargeTail() ? 1 - before : probability() * tailOverTerm();
        }

        /** It is quick for a small tail alone. */
        double tailOverTerm() {
            double sum = 0;
            double term = 1;
            for (double some = step; term > NEGLIGIBLE * sum; some++) {
                sum += term;
                term *= ratioAfter(some);
            }
            return sum;
        }
    }
}
