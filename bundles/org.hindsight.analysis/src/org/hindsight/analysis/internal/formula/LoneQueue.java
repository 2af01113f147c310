package org.hindsight.analysis.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Speeds;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Ways;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * A queue that only sources feed, and whose customers all leave after it.
 *
 * @param rates of the arrivals of each class that comes
 * @param interval the law of the time between arrivals, unless they are Poisson
 */
record LoneQueue(Station station, Map<Integer, Double> rates, Optional<Law> interval) {
    /** @throws Obstacle unless every queue to which somebody comes is one */
    static List<LoneQueue> allOf(CustomerNetwork network) {
        Ways.requireNoEvents(network);
        if (network.closedPopulation() > 0) {
            throw new Obstacle("the model has a closed class");
        }
        if (!network.regions().isEmpty()) {
            throw new Obstacle("the model has a region");
        }
        Map<Integer, Map<Integer, Double>> rates = new TreeMap<>();
        Map<Integer, Law> intervals = new HashMap<>();
        for (SourceSpec source : network.sources()) {
            Optional<Law> interval = source.arrivals() instanceof SourceSpec.Renewal renewal
                    ? Optional.of(renewal.interval()).filter(law -> !law.isExponential())
                    : Optional.empty();
            double rate = interval.map(law -> 1 / law.mean()).orElseGet(() -> Ways.poissonRate(source));
            for (Ways.Way way : rate > 0 ? waysOf(network, source, interval.isPresent()) : List.<Ways.Way>of()) {
                if (intervals.containsKey(way.queue()) || interval.isPresent() && rates.containsKey(way.queue())) {
                    throw new Obstacle(
                            "queue '" + network.queues().get(way.queue()).name()
                                    + "' has several sources, of which one is not Poisson");
                }
                interval.ifPresent(law -> intervals.put(way.queue(), law));
                rates.computeIfAbsent(way.queue(), queue -> new TreeMap<>())
                        .merge(way.customerClass(), rate * way.probability(), Double::sum);
            }
        }
        Speeds.Scratch scratch = new Speeds.Scratch(network);
        List<LoneQueue> queues = new ArrayList<>();
        rates.forEach((queue, byClass) -> {
            int capacity = network.queues().get(queue).capacity();
            Station station = new Station(network, queue, List.copyOf(byClass.keySet()), capacity, scratch);
            requireAllLeave(station);
            queues.add(new LoneQueue(station, byClass, Optional.ofNullable(intervals.get(queue))));
        });
        return queues;
    }

    private static List<Ways.Way> waysOf(CustomerNetwork network, SourceSpec source, boolean isRenewal) {
        Ways ways = Ways.of(source.name(), source.routes(), source.customerClass());
        if (isRenewal && (ways.onward().size() > 1 || ways.leaving() > 0)) {
            throw new Obstacle("source '" + source.name() + "' is not Poisson, and splits its arrivals");
        }
        for (Ways.Way way : ways.onward()) {
            QueueSpec queue = network.queues().get(way.queue());
            if (way.overflows() && queue.capacity() != CustomerNetwork.UNLIMITED) {
                throw new Obstacle("queue '" + queue.name() + "' overflows to another");
            }
        }
        return ways.onward();
    }

    private static void requireAllLeave(Station station) {
        for (int whose : station.classes()) {
            if (!Ways.of(station.spec().name(), station.spec().routes(), whose)
                    .onward()
                    .isEmpty()) {
                throw station.obstacle("sends customers on");
            }
        }
    }

    /** @throws Obstacle if none fits */
    QueueFormula formula() {
        if (interval.isPresent()) {
            return new RenewalArrivals(this);
        }
        boolean classesMatter = station.hasPriorities() || !station.isMemoryless();
        return classesMatter && !station.nobodyWaits() ? new MeanWaits(this) : new BirthsAndDeaths(this);
    }

    double loadOf(int customerClass) {
        return rates.get(customerClass) * station.meanTime(customerClass);
    }

    double load() {
        return sum(this::loadOf);
    }

    /** Over the classes that come. */
    double sum(IntToDoubleFunction ofClass) {
        return station.classes().stream().mapToDouble(ofClass::applyAsDouble).sum();
    }

    /**
     * @param beside the feature that the formula is for, to follow "and"
     * @throws Obstacle unless all who come stay until they are served, at a constant rate
     */
    void requireAllServed(String beside) {
        if (station.spec().capacity() != CustomerNetwork.UNLIMITED) {
            throw station.obstacle("has a capacity, and " + beside);
        }
        if (station.someGiveUp()) {
            throw station.obstacle("has customers who give up, and " + beside);
        }
        if (station.speeds().hasOwnRate()) {
            throw station.obstacle("has a rate that depends on its length, and " + beside);
        }
    }
}
