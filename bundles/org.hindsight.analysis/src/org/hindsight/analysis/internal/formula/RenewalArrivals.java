package org.hindsight.analysis.internal.formula;

import org.hindsight.analysis.internal.closedform.ExponentialWait;
import org.hindsight.analysis.internal.closedform.Figures;
import org.hindsight.analysis.internal.closedform.LengthLaw;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.waiting.Percentiles;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.measure.Measure;

/** G/M/c by Takács's formula: arrivals that find all servers busy find a geometric line. */
final class RenewalArrivals implements QueueFormula {
    private static final String FEATURE = "arrivals that are not Poisson";

    private static final double FIRST_STEP = 1.0 / 16;
    private static final double LAST_STEP = 1.0 / 256;

    /** How near the results of two quadratures must be, of which the second is twice as fine. */
    private static final double AGREEMENT = 1e-10;

    private static final int TERMS_A_NODE = 20;
    private static final int HALVINGS = 60;

    private final Station station;
    private final Law interval;
    private final int whose;
    private final int servers;
    private final double meanTime;

    /** @param ratio of the geometric line, and gap 1 less it */
    private record Line(double ratio, double gap, double waitProbability) {
        boolean agreesWith(Line other) {
            return agree(ratio, other.ratio) && agree(gap, other.gap) && agree(waitProbability, other.waitProbability);
        }
    }

    RenewalArrivals(LoneQueue queue) {
        station = queue.station();
        interval = queue.interval().orElseThrow();
        whose = station.classes().get(0);
        servers = station.spec().servers();
        meanTime = station.meanTime(whose);
        queue.requireAllServed(FEATURE);
        if (station.nobodyWaits()) {
            throw station.obstacle("serves all at once, and has " + FEATURE);
        }
        if (!station.isMemoryless()) {
            throw station.obstacle("has neither Poisson arrivals nor plain exponential services");
        }
        station.requireOrderBlindToTimes();
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= AGREEMENT * other + Double.MIN_NORMAL;
    }

    @Override
    public String name() {
        return "Takács's formula for renewal arrivals";
    }

    @Override
    public Outcome solve(Figures figures, Work work) {
        double rate = 1 / interval.mean();
        double load = rate * meanTime;
        station.requireSpareSpeed(load, servers);
        Line line = line(work);
        if (servers == 1) {
            figures.setLengths(
                    station.queue(),
                    LengthLaw.withTail(new double[] {1 - load, load * line.gap()}, line.ratio(), line.gap()));
            figures.setEmpty(station.queue(), whose, 1 - load);
        } else {
            figures.omitLengths(station.queue());
            for (int some : new int[] {whose, Measure.ALL_CLASSES}) {
                figures.omitEmpty(station.queue(), some, name() + " gives no lengths below the number of servers");
            }
        }
        ExponentialWait wait =
                new ExponentialWait(line.waitProbability(), servers * line.gap() / meanTime, 1 / meanTime);
        Traffic traffic =
                Traffic.served(rate, wait.waitProbability(), rate * wait.waitProbability() / wait.waitRate(), load);
        return new Outcome(any -> traffic, (timed, left) -> {
            station.asFirstCome();
            return wait.valueOf(timed);
        });
    }

    private Line line(Work work) {
        Line coarse = lineBy(new Quadrature(interval, FIRST_STEP), work);
        if (!interval.hasDensity()) {
            return coarse;
        }
        for (double step = FIRST_STEP / 2; step >= LAST_STEP; step /= 2) {
            Quadrature times = new Quadrature(interval, step);
            Line fine = lineBy(times, work);
            // An error in the mean grows by 1 over the gap, and both rules would miss a part of the law alike.
            double missed = Math.abs(times.mean(time -> time) / interval.mean() - 1);
            if (fine.agreesWith(coarse) && missed <= AGREEMENT * fine.gap()) {
                return fine;
            }
            coarse = fine;
        }
        throw station.obstacle("has intervals whose transform cannot be found to nine digits");
    }

    private Line lineBy(Quadrature times, Work work) {
        work.spend((double) TERMS_A_NODE * times.size() * (servers + HALVINGS));
        // The ratio is the transform of the interval at the rate of a wait, which is that of so many servers.
        double root = Percentiles.leastTime(
                some -> some > 0 && servers * times.mean(time -> decayed(some, time)) <= 1, servers);
        double gap = root / servers;
        double sum = 0;
        double logFactor = 0;
        for (int count = 1; count <= servers && Double.isFinite(sum); count++) {
            int busy = count;
            double transform = times.mean(time -> Math.exp(-busy * time / meanTime));
            double complement = busy * times.mean(time -> decayed(busy, time));
            // A divided difference of the transform, in a form that keeps its digits where the root is a whole number.
            double slope = times.mean(
                    time -> Math.exp(-Math.min(root, busy) * time / meanTime) * decayed(Math.abs(root - busy), time));
            logFactor += Math.log((servers - busy + 1.0) / busy * complement / transform);
            sum += Math.exp(logFactor) / complement * (1 - servers * slope);
        }
        return new Line(times.mean(time -> Math.exp(-root * time / meanTime)), gap, 1 / (1 + gap * sum));
    }

    /** The probability that so many servers end a service within the time, over their number, which may be 0. */
    private double decayed(double busy, double time) {
        return busy == 0 ? time / meanTime : -Math.expm1(-busy * time / meanTime) / busy;
    }
}
