package org.hindsight.experiment.internal.split;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * How much of an observation goes to one part. One that deserves less than a start is worth has its turn only by
 * chance, and then counts for that much more.
 *
 * @param duration in the walker's time
 */
record Effort<S>(SplittingPilot.Finding<S> finding, double duration, double chance) {
    /** A walk is worth at least so many starts. */
    private static final double STARTS = 4;

    /** The parts share this much of the work equally, since a pilot can be wrong about any. */
    private static final double SHARED_EQUALLY = 0.1;

    /** An observation that takes so many times its share of events, and at least the second number, will not end. */
    private static final double RUNAWAY = 1 << 12;

    private static final double LEAST_RUNAWAY = 1L << 31;

    /** The share of the work for each, which makes the variance of their sum least. */
    static double[] shares(List<SplittingPilot.Finding<?>> findings) {
        double[] weights = findings.stream()
                .mapToDouble(finding -> Math.sqrt(finding.variance() * finding.events()))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> (1 - SHARED_EQUALLY) * weight / total + SHARED_EQUALLY / weights.length)
                .toArray();
    }

    /** With those shares. So many events give their sum a standard deviation as large as itself. */
    static double eventsASighting(List<SplittingPilot.Finding<?>> findings) {
        double root = findings.stream()
                        .mapToDouble(finding -> Math.sqrt(finding.variance() * finding.events()))
                        .sum()
                / findings.stream()
                        .mapToDouble(SplittingPilot.Finding::estimate)
                        .sum();
        return root * root;
    }

    static <S> Effort<S> of(SplittingPilot.Finding<S> finding, double events) {
        double least = Math.max(
                STARTS * finding.eventsOfAStart(),
                finding.events() * finding.cell().terrain().memory());
        double tick = finding.cell().terrain().timeAnEvent();
        return new Effort<>(
                finding,
                tick * Math.ceil(Math.max(least, events) / finding.events() / tick),
                Math.min(1, events / least));
    }

    double events() {
        return chance * (duration * finding.events() + finding.eventsOfAStart());
    }

    /** Gives the part's estimate at each index. The coin is the same on every thread. */
    LongToDoubleFunction newObserver(RandomStream coin, Monitor monitor) {
        Walker<S> walker = finding.cell().newWalker(monitor);
        Restart<S> restart = new Restart<>(walker, finding.ladder().orElseThrow(), Restart.Listener.NONE);
        long most = (long) Math.max(LEAST_RUNAWAY, RUNAWAY * duration * finding.events());
        return index -> {
            if (RandomStream.uniform(coin.bitsAt(index)) >= chance) {
                return 0;
            }
            double sum = 0;
            try {
                for (Walker.Start<S> start : walker.begin(index, false)) {
                    sum += start.weight() * restart.from(start.state(), duration, most);
                }
            } catch (Restart.Runaway tooMany) {
                throw new LimitException(
                        "splitting met a way to the rare states that its pilot had not seen, and its copies grew without end",
                        "try another --seed, or use --estimator trajectories for an upper limit");
            }
            return sum / (duration * chance);
        };
    }
}
