package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.closedform.JointLengths;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.solver.WideVector;
import org.hindsight.experiment.internal.LimitException;

/**
 * Closed chains that share stations, solved by convolution. Each station is set against the product of all the others'
 * factors. That product is never got by division, so nothing is subtracted and no digits are lost.
 */
final class ClosedGroup {
    private final List<Chain> chains;
    private final Map<Integer, List<Visits>> visits;
    private final Populations populations;
    private final List<Factor> delays = new ArrayList<>();

    /** The other stations, the costliest first. */
    private final List<Factor> queues = new ArrayList<>();

    /** @throws LimitException if the populations are too many */
    ClosedGroup(List<Chain> chains, List<Station> stations, Map<Integer, List<Visits>> visits) {
        this.chains = chains;
        this.visits = visits;
        populations =
                new Populations(chains.stream().mapToInt(Chain::population).toArray());
        for (Station station : stations) {
            (station.isDelay() ? delays : queues).add(new Factor(station, visits.get(station.queue()), chains));
        }
        queues.sort(Comparator.comparingInt(factor -> -factor.steadyFrom()));
    }

    /** The terms that solving takes, but for those of open customers. */
    double cost() {
        double steps = queues.stream().mapToDouble(Factor::steadyFrom).sum();
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, queues.size() - 1));
        double passes = steps * (halvings + delays.size());
        if (delays.size() == 1 && !queues.isEmpty()) {
            passes -= queues.get(0).steadyFrom();
        }
        passes += factors()
                .mapToDouble(factor -> 4 + 2 * factor.station().classes().size())
                .sum();
        return (passes * populations.size() + (double) delays.size() * delays.size()) * (chains.size() + 2);
    }

    private Stream<Factor> factors() {
        return Stream.concat(delays.stream(), queues.stream());
    }

    List<SolvedStation> solve(Work work) {
        List<SolvedStation> solved = new ArrayList<>();
        for (Factor delay : delays) {
            solved.add(solve(delay, productWithout(List.of(delay), work), work));
        }
        if (!queues.isEmpty()) {
            solveEach(queues, productWithout(queues, work), solved, work);
        }
        return solved;
    }

    /** Halving shares the products, so that each factor is multiplied in only a few times. */
    private void solveEach(List<Factor> some, WideVector rest, List<SolvedStation> solved, Work work) {
        if (some.size() == 1) {
            solved.add(solve(some.get(0), rest, work));
            return;
        }
        List<Factor> first = some.subList(0, some.size() / 2);
        List<Factor> second = some.subList(first.size(), some.size());
        solveEach(first, times(second, rest, work), solved, work);
        solveEach(second, times(first, rest, work), solved, work);
    }

    private SolvedStation solve(Factor factor, WideVector rest, Work work) {
        return new ClosedStation(factor, chains, populations, rest, work)
                .solve(visits.get(factor.station().queue()));
    }

    private WideVector times(List<Factor> factors, WideVector series, Work work) {
        WideVector product = series;
        for (Factor factor : factors) {
            work.checkCancelled();
            product = factor.times(product, populations, work);
        }
        return product;
    }

    /** Delays together are one delay, so they cost no convolution. */
    private WideVector productWithout(List<Factor> leftOut, Work work) {
        Set<Factor> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
        skipped.addAll(leftOut);
        List<Factor> kept =
                queues.stream().filter(factor -> !skipped.contains(factor)).toList();
        double[] loads = new double[chains.size()];
        boolean hasDelay = false;
        for (Factor delay : delays) {
            if (!skipped.contains(delay)) {
                hasDelay = true;
                Arrays.setAll(loads, chain -> loads[chain] + delay.loads()[chain]);
            }
        }
        return hasDelay || kept.isEmpty()
                ? times(kept, populations.series(loads, Factor.delayWeights(populations.customers())), work)
                : times(kept.subList(1, kept.size()), kept.get(0).series(populations, work), work);
    }

    /** @throws Obstacle if open customers come to one of these queues of the group */
    JointLengths jointLengths(List<Integer> read, Work work) {
        List<Factor> factors = factors()
                .filter(factor -> read.contains(factor.station().queue()))
                .toList();
        for (Factor factor : factors) {
            if (factor.openLoad() > 0) {
                throw factor.station()
                        .obstacle("has open and closed customers, and is read with another of their queues");
            }
        }
        work.spend(cost());
        return new ClosedLengths(factors, populations, work).law(productWithout(factors, work));
    }
}
