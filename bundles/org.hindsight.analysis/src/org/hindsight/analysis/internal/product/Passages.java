package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Ways;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** Shares and percentiles of the time in the network, or of a closed class's cycle, where they follow from the queues'. */
final class Passages {
    private final List<Chain> all;
    private final List<Chain> counted;
    private final Map<Integer, SolvedStation> solved;

    Passages(CustomerNetwork network, List<Chain> chains, Map<Integer, SolvedStation> solved, MeasureSpec.Time time) {
        this.solved = solved;
        all = chains;
        counted = chains.stream()
                .filter(chain -> time.customerClass() == CustomerNetwork.ANY_CLASS
                        ? network.countsInTotal(chain.entryClass())
                        : time.customerClass() == chain.entryClass())
                .toList();
    }

    /** @throws Obstacle where they do not follow */
    double valueOf(MeasureSpec timed, Work work) {
        if (counted.isEmpty()) {
            return Double.NaN;
        }
        boolean waitingOnly = timed.timed().orElseThrow().waitingOnly();
        List<Integer> away = counted.stream()
                .flatMap(chain -> chain.stops().stream().map(Chain.Stop::queue).filter(queue -> queue != chain.start()))
                .distinct()
                .toList();
        if (away.size() == 1 && counted.stream().allMatch(chain -> isOneVisit(chain, away.get(0), waitingOnly))) {
            return solved.get(away.get(0)).valueOf(timed, some -> counted.contains(some.chain()), work);
        }
        if (waitingOnly || counted.stream().anyMatch(Chain::isClosed)) {
            throw new Obstacle("a customer's times at its several visits depend on each other");
        }
        requireNoOvertaking();
        return new Stages(counted, this::sojournRate, work).valueOf(timed);
    }

    /** Whether each passage is one visit to the queue, and has no wait elsewhere. */
    private boolean isOneVisit(Chain chain, int queue, boolean waitingOnly) {
        if (chain.isClosed()
                && waitingOnly
                && !solved.get(chain.start()).station().nobodyWaits()) {
            return false;
        }
        return chain.start() != queue
                && IntStream.range(0, chain.stops().size()).allMatch(stop -> chain.waysFrom(stop).onward().stream()
                        .noneMatch(way -> way.queue() == chain.stops().get(stop).queue()));
    }

    /** With one way at most between any two queues, whatever the direction, nobody overtakes by a side road. */
    private void requireNoOvertaking() {
        Set<List<Integer>> links = new HashSet<>();
        for (Chain chain : all) {
            for (int stop = 0; stop < chain.stops().size(); stop++) {
                for (Ways.Way way : chain.waysFrom(stop).onward()) {
                    links.add(List.of(chain.stops().get(stop).queue(), way.queue()));
                }
            }
        }
        int size = Collections.max(solved.keySet()) + 1;
        List<List<Integer>> neighbours = new ArrayList<>();
        IntStream.range(0, size).forEach(queue -> neighbours.add(new ArrayList<>()));
        for (List<Integer> link : links) {
            if (!link.get(0).equals(link.get(1))) {
                neighbours.get(link.get(0)).add(link.get(1));
                neighbours.get(link.get(1)).add(link.get(0));
            }
        }
        if (links.size()
                != size - new Digraph(size, neighbours::get).components().size()) {
            throw new Obstacle("routes part and meet again or loop, so that a customer's times depend on each other");
        }
    }

    /** Where nobody overtakes, the stays at single first-come servers are independent and exponential. */
    private double sojournRate(int queue) {
        SolvedStation station = solved.get(queue);
        if (station.station().spec().servers() > 1) {
            throw station.station().obstacle("has several servers, at which customers overtake each other");
        }
        double rate = station.station().asFirstCome().serviceRate();
        return rate - station.visits().stream().mapToDouble(Visits::rate).sum();
    }
}
