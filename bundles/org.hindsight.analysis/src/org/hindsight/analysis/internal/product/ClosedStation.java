package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.analysis.internal.closedform.LengthLaw;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.solver.WideVector;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** One station of a closed group, against the rest of it. By the arrival theorem, a customer finds the law without itself. */
final class ClosedStation {
    /** Less likely numbers of closed customers add nothing that a double can hold to all its digits. */
    private static final double NEGLIGIBLE = 1e-300;

    private final Factor factor;
    private final Station station;
    private final List<Chain> chains;
    private final Populations populations;
    private final WideVector rest;
    private final Work work;

    ClosedStation(Factor factor, List<Chain> chains, Populations populations, WideVector rest, Work work) {
        this.factor = factor;
        this.chains = chains;
        this.populations = populations;
        this.rest = rest;
        this.work = work;
        station = factor.station();
    }

    SolvedStation solve(List<Visits> visits) {
        WideVector own = factor.series(populations, work);
        WideVector weights = populations.split(own, rest, -1);
        WideVector constant = sum(weights);
        Map<Chain, Double> throughputs = new HashMap<>();
        List<Chain> finders = new ArrayList<>();
        List<double[]> closedLaws = new ArrayList<>(List.of(shares(weights, station.most())));
        for (int number = 0; number < chains.size(); number++) {
            Chain chain = chains.get(number);
            if (visits.stream().anyMatch(some -> some.chain() == chain)) {
                WideVector withoutOne = populations.split(own, rest, number);
                throughputs.put(chain, sum(withoutOne).ratio(0, constant, 0));
                if (!station.isDelay()) {
                    finders.add(chain);
                    closedLaws.add(shares(withoutOne, station.most() - 1));
                }
            }
        }
        List<double[]> laws = factor.openLoad() > 0 ? withOpenCustomers(closedLaws) : closedLaws;
        Map<Chain, LengthLaw> found = new HashMap<>();
        for (int finder = 0; finder < finders.size(); finder++) {
            work.keep(laws.get(finder + 1).length);
            found.put(finders.get(finder), LengthLaw.listed(laws.get(finder + 1)));
        }
        Map<Integer, Double> empty = new HashMap<>();
        for (int whose : station.classes()) {
            empty.put(whose, station.classes().size() == 1 ? laws.get(0)[0] : emptyOf(whose, visits, constant));
        }
        List<Visits> scaled = visits.stream()
                .map(some -> some.times(throughputs.getOrDefault(some.chain(), 1.0)))
                .toList();
        return new SolvedStation(station, scaled, LengthLaw.listed(laws.get(0)), found, empty);
    }

    /** The states with none of a class here are those of a network in which it brings this station no load. */
    private double emptyOf(int whose, List<Visits> visits, WideVector constant) {
        List<Visits> others =
                visits.stream().filter(some -> some.customerClass() != whose).toList();
        WideVector series = new Factor(station, others, chains).series(populations, work);
        double share = sum(populations.split(series, rest, -1)).ratio(0, constant, 0);
        double openLoad = Visits.loadOf(
                visits, some -> some.customerClass() == whose && !some.chain().isClosed());
        return station.isDelay() ? share * Math.exp(-openLoad) : share;
    }

    private static WideVector sum(WideVector weights) {
        WideVector sum = new WideVector(1);
        for (int at = 0; at < weights.size(); at++) {
            sum.add(0, weights, at);
        }
        sum.tidy(0);
        return sum;
    }

    private static double[] shares(WideVector weights, int most) {
        double[] shares = weights.shares();
        int last = Math.min(most, shares.length - 1);
        while (last > 0 && shares[last] == 0) {
            last--;
        }
        return Arrays.copyOf(shares, last + 1);
    }

    /** From laws of the closed customers present to laws of all. */
    private List<double[]> withOpenCustomers(List<double[]> closedLaws) {
        List<double[]> laws = new ArrayList<>(Collections.nCopies(closedLaws.size(), new double[0]));
        // From the most down, so that the longest law comes first and the arrays seldom grow.
        for (int closed = populations.customers(); closed >= 0; closed--) {
            LengthLaw open = null;
            for (int number = 0; number < laws.size(); number++) {
                double chance =
                        closed < closedLaws.get(number).length ? closedLaws.get(number)[closed] : 0;
                if (chance > NEGLIGIBLE) {
                    open = open == null ? openCustomersBeside(closed) : open;
                    laws.set(number, add(laws.get(number), closed, chance, open));
                }
            }
        }
        return laws;
    }

    private double[] add(double[] law, int closed, double chance, LengthLaw open) {
        work.spend(open.last());
        double[] sum = law.length > closed + open.last() ? law : Arrays.copyOf(law, closed + open.last() + 1);
        // Products below the range of a double are left out, since they are slow to work with.
        double least = Double.MIN_NORMAL / chance;
        for (int count = 0; count <= open.last(); count++) {
            sum[closed + count] += open.probability(count) > least ? chance * open.probability(count) : 0;
        }
        return sum;
    }

    private LengthLaw openCustomersBeside(int closed) {
        LengthLaw.Steps steps = new LengthLaw.Steps() {
            @Override
            public double ratioAt(int open) {
                return factor.openLoad()
                        * (closed + open)
                        / (open * station.speeds().at(closed + open));
            }

            @Override
            public double boundFrom(int open) {
                return factor.openLoad()
                        * (closed + open)
                        / (open * station.speeds().leastFrom(closed + open));
            }
        };
        return LengthLaw.upTo(CustomerNetwork.UNLIMITED, steps, work);
    }
}
