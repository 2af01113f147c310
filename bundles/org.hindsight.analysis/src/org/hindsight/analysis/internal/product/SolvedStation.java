package org.hindsight.analysis.internal.product;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hindsight.analysis.internal.closedform.LengthLaw;
import org.hindsight.analysis.internal.closedform.QueueTimes;
import org.hindsight.analysis.internal.closedform.Speeds;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.simulator.internal.network.MeasureSpec;

/**
 * A station's steady state.
 *
 * @param visits at their true rates
 * @param found the law of the others whom an arrival of a closed chain finds; an open one finds the lengths as they are
 * @param emptyOfClass for each class that comes, the share of time with none of it present
 */
record SolvedStation(
        Station station,
        List<Visits> visits,
        LengthLaw lengths,
        Map<Chain, LengthLaw> found,
        Map<Integer, Double> emptyOfClass) {
    /** One that only open customers come to is as if they came in a Poisson stream. */
    static SolvedStation open(Station station, List<Visits> visits, Work work) {
        double load = Visits.loadOf(visits, any -> true);
        LengthLaw lengths = station.lengthsUnder(load, 0, work);
        Map<Integer, Double> empty = new HashMap<>();
        for (int whose : station.classes()) {
            work.spend(lengths.last());
            double own = Visits.loadOf(visits, some -> some.customerClass() == whose);
            empty.put(whose, own == 0 ? 1 : lengths.noneOf(own / load));
        }
        return new SolvedStation(station, visits, lengths, Map.of(), empty);
    }

    private LengthLaw foundBy(Chain chain) {
        return found.getOrDefault(chain, lengths);
    }

    /** The value of a share or a percentile of the time that some of the visits take. */
    double valueOf(MeasureSpec timed, Predicate<Visits> which, Work work) {
        List<QueueTimes.Arrivals> arrivals = visits.stream()
                .filter(which)
                .map(some -> new QueueTimes.Arrivals(some.customerClass(), some.rate(), foundBy(some.chain())))
                .toList();
        return QueueTimes.valueOf(timed, station, arrivals, work);
    }

    /** Each mean is the load times a mean over what arrivals find, as in mean value analysis. */
    Traffic trafficOf(Visits some) {
        if (station.isDelay()) {
            return Traffic.served(some.rate(), 0, 0, some.load());
        }
        LengthLaw law = foundBy(some.chain());
        Speeds speeds = station.speeds();
        int servers = station.spec().servers();
        return new Traffic(
                some.rate(),
                0,
                0,
                station.nobodyWaits() ? 0 : some.rate() * law.atLeast(servers),
                some.load() * law.mean(others -> (others + 1) / speeds.at(others + 1)),
                some.load() * law.mean(others -> station.waitingAt(others + 1) / speeds.at(others + 1)),
                some.load() * law.mean(others -> Math.min(others + 1, servers) / speeds.at(others + 1)));
    }
}
