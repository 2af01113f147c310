package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hindsight.analysis.internal.closedform.Figures;
import org.hindsight.analysis.internal.closedform.JointLengths;
import org.hindsight.analysis.internal.closedform.KnownLaws;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.QueueTimes;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The steady state of a network with a product form. */
final class Solution implements KnownLaws {
    private final CustomerNetwork network;
    private final Layout layout;
    private final Figures figures;
    private final Map<Integer, SolvedStation> solved = new TreeMap<>();
    private final Map<Integer, ClosedGroup> groupOfQueue = new HashMap<>();

    Solution(CustomerNetwork network, Work work) {
        this.network = network;
        layout = new Layout(network);
        figures = new Figures(network, work);
        Map<Integer, List<Visits>> visits = visits();
        List<ClosedGroup> groups = groups(visits);
        groups.forEach(group -> work.spend(group.cost()));
        layout.stations().forEach((queue, station) -> {
            if (!groupOfQueue.containsKey(queue)) {
                record(SolvedStation.open(station, visits.get(queue), work), work);
            }
        });
        groups.forEach(group -> group.solve(work).forEach(station -> record(station, work)));
    }

    Figures figures() {
        return figures;
    }

    private Map<Integer, List<Visits>> visits() {
        Map<Integer, List<Visits>> visits = new HashMap<>();
        for (Chain chain : layout.chains()) {
            double[] flows = chain.flows();
            List<Visits> ofChain = new ArrayList<>();
            for (Chain.Stop stop : chain.stops()) {
                double rate = flows[ofChain.size()];
                double time = layout.stations().get(stop.queue()).meanTime(stop.customerClass());
                ofChain.add(new Visits(chain, ofChain.size(), stop.customerClass(), rate, rate * time));
            }
            // A closed chain's scale is free, and this one keeps its loads within the range of a double.
            double scale = chain.isClosed() ? 1 / Visits.loadOf(ofChain, any -> true) : 1;
            if (!(scale > 0 && Double.isFinite(scale))) {
                throw new Obstacle("the cycle of a closed class takes no time, or has no end");
            }
            for (Visits some : ofChain) {
                visits.computeIfAbsent(chain.stops().get(some.stop()).queue(), queue -> new ArrayList<>())
                        .add(some.times(scale));
            }
        }
        return visits;
    }

    private List<ClosedGroup> groups(Map<Integer, List<Visits>> visits) {
        List<Chain> closed = layout.chains().stream().filter(Chain::isClosed).toList();
        Digraph sharing = new Digraph(closed.size(), number -> closed.get(number).queues().stream()
                .flatMap(queue -> visits.get(queue).stream())
                .map(Visits::chain)
                .distinct()
                .map(closed::indexOf)
                .filter(other -> other >= 0 && other != number)
                .toList());
        List<ClosedGroup> groups = new ArrayList<>();
        for (int[] members : sharing.components()) {
            List<Chain> chains =
                    Arrays.stream(members).sorted().mapToObj(closed::get).toList();
            List<Integer> queues = chains.stream()
                    .flatMap(chain -> chain.queues().stream())
                    .distinct()
                    .toList();
            ClosedGroup group = new ClosedGroup(
                    chains, queues.stream().map(layout.stations()::get).toList(), visits);
            queues.forEach(queue -> groupOfQueue.put(queue, group));
            groups.add(group);
        }
        return groups;
    }

    private void record(SolvedStation station, Work work) {
        int queue = station.station().queue();
        solved.put(queue, station);
        figures.setLengths(queue, station.lengths());
        for (Visits some : station.visits()) {
            work.spend(4.0 * station.lengths().last());
            Traffic traffic = station.trafficOf(some);
            figures.add(queue, some.customerClass(), traffic);
            Chain chain = some.chain();
            if (queue == chain.start()) {
                figures.addToNetwork(chain.entryClass(), Quantity.ENTERED, some.rate());
                figures.addToNetwork(chain.entryClass(), Quantity.SERVED, some.rate());
            } else {
                figures.addToNetwork(chain.entryClass(), Quantity.UNDER_WAY, traffic.present());
            }
            if (!chain.isClosed()) {
                figures.addToNetwork(chain.entryClass(), Quantity.ENTERED, chain.entering(some.stop()));
                double leaving = some.rate() * chain.waysFrom(some.stop()).leaving();
                figures.addToNetwork(some.customerClass(), Quantity.SERVED, leaving);
            }
        }
        station.emptyOfClass().forEach((whose, empty) -> figures.setEmpty(queue, whose, empty));
    }

    @Override
    public double valueOf(MeasureSpec timed, Work work) {
        MeasureSpec.Time time = timed.timed().orElseThrow();
        if (time.queue() == MeasureSpec.Time.NETWORK) {
            return new Passages(network, layout.chains(), solved, time).valueOf(timed, work);
        }
        SolvedStation station = solved.get(time.queue());
        return station == null
                ? Double.NaN
                : station.valueOf(timed, some -> QueueTimes.isAbout(time, some.customerClass()), work);
    }

    @Override
    public List<JointLengths> lengthsOf(List<Integer> queues, Work work) {
        List<List<Integer>> dependent = new ArrayList<>();
        Map<ClosedGroup, List<Integer>> byGroup = new LinkedHashMap<>();
        for (int queue : queues) {
            if (groupOfQueue.containsKey(queue)) {
                byGroup.computeIfAbsent(groupOfQueue.get(queue), group -> new ArrayList<>())
                        .add(queue);
            } else {
                dependent.add(List.of(queue));
            }
        }
        dependent.addAll(byGroup.values());
        return dependent.stream()
                .map(some -> some.size() == 1
                        ? JointLengths.of(some.get(0), figures.lengths(some.get(0)), work)
                        : groupOfQueue.get(some.get(0)).jointLengths(some, work))
                .toList();
    }
}
