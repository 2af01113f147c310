package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Speeds;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Ways;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** A network's chains and the stations that they come to. It exists only if the network has a product form. */
final class Layout {
    private final CustomerNetwork network;
    private final List<Chain> chains = new ArrayList<>();
    private final Map<Integer, Station> stations = new TreeMap<>();

    /** @throws Obstacle if it has none */
    Layout(CustomerNetwork network) {
        this.network = network;
        Ways.requireNoEvents(network);
        entries().forEach((entryClass, entries) -> chains.add(new Chain(network, entryClass, entries)));
        Map<Integer, Set<Integer>> classes = new TreeMap<>();
        Map<Integer, Set<Chain>> visitors = new HashMap<>();
        for (Chain chain : chains) {
            for (Chain.Stop stop : chain.stops()) {
                classes.computeIfAbsent(stop.queue(), queue -> new TreeSet<>()).add(stop.customerClass());
                visitors.computeIfAbsent(stop.queue(), queue -> new HashSet<>()).add(chain);
            }
        }
        Speeds.Scratch scratch = new Speeds.Scratch(network);
        classes.forEach((queue, present) -> {
            Station station = new Station(network, queue, List.copyOf(present), mostOf(visitors.get(queue)), scratch);
            requireProductForm(station, visitors.get(queue));
            stations.put(queue, station);
        });
        network.regions().forEach(region -> requireRoom(region, visitors));
        new Mixing(network, chains, stations).require();
    }

    List<Chain> chains() {
        return chains;
    }

    /** By queue; one to which nobody comes has none. */
    Map<Integer, Station> stations() {
        return stations;
    }

    private Map<Integer, Map<Chain.Stop, Double>> entries() {
        Map<Integer, Map<Chain.Stop, Double>> entries = new TreeMap<>();
        for (SourceSpec source : network.sources()) {
            double rate = Ways.poissonRate(source);
            if (rate == 0) {
                continue;
            }
            for (Ways.Way way : Ways.of(source.name(), source.routes(), source.customerClass())
                    .onward()) {
                if (network.classes().get(way.customerClass()).isClosed()) {
                    throw new Obstacle("source '" + source.name() + "' brings customers of a closed class");
                }
                entries.computeIfAbsent(way.customerClass(), entryClass -> new LinkedHashMap<>())
                        .merge(new Chain.Stop(way.queue(), way.customerClass()), rate * way.probability(), Double::sum);
            }
        }
        for (int number = 0; number < network.classes().size(); number++) {
            CustomerClass some = network.classes().get(number);
            if (some.population() > 0) {
                entries.put(number, Map.of(new Chain.Stop(some.start(), number), 1.0));
            }
        }
        return entries;
    }

    private static int mostOf(Set<Chain> visitors) {
        return visitors.stream().allMatch(Chain::isClosed)
                ? visitors.stream().mapToInt(Chain::population).sum()
                : CustomerNetwork.UNLIMITED;
    }

    private static void requireProductForm(Station station, Set<Chain> visitors) {
        if (station.spec().capacity() < station.most()) {
            throw station.obstacle("has a capacity that can turn customers away");
        }
        if (station.someGiveUp()) {
            throw station.obstacle("has customers who give up");
        }
        station.requireProductForm();
        boolean isMixed =
                station.most() == CustomerNetwork.UNLIMITED && visitors.stream().anyMatch(Chain::isClosed);
        if (isMixed && !station.isDelay() && station.speeds().steadyFrom() == CustomerNetwork.UNLIMITED) {
            throw station.obstacle("serves open and closed customers at a rate that never stops changing");
        }
    }

    private void requireRoom(RegionSpec region, Map<Integer, Set<Chain>> visitors) {
        Set<Chain> inside = new HashSet<>();
        region.queues().forEach(queue -> inside.addAll(visitors.getOrDefault(queue, Set.of())));
        boolean canFill = region.capacity() < mostOf(inside);
        for (int number = 0; number < region.classCapacities().size() && !canFill; number++) {
            int whose = number;
            int capacity = region.classCapacities().get(whose);
            canFill = capacity < mostOf(inside)
                    && capacity
                            < mostOf(inside.stream()
                                    .filter(chain ->
                                            chain.stops().stream().anyMatch(stop -> stop.customerClass() == whose))
                                    .collect(Collectors.toSet()));
        }
        if (canFill) {
            throw new Obstacle("region '" + region.name() + "' can turn customers away");
        }
    }
}
