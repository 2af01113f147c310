package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Ways;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.experiment.internal.flow.TrafficEquations;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/** The customers who enter with one class, or are of one closed class, through all the classes that they take. */
final class Chain {
    /** The most by which the flow out of a chain may miss the flow into it, relatively. */
    private static final double IMBALANCE = 1e-9;

    /** One class at one queue. */
    record Stop(int queue, int customerClass) {}

    private final CustomerNetwork network;
    private final int entryClass;
    private final Map<Stop, Integer> numbers = new HashMap<>();
    private final List<Stop> stops = new ArrayList<>();
    private final List<Ways> ways = new ArrayList<>();
    private final Map<Stop, Double> entries;

    /**
     * @param entries the rates from outside; for a closed class, 1 at its start
     * @throws Obstacle if its routes are not plain, or trap its customers
     */
    Chain(CustomerNetwork network, int entryClass, Map<Stop, Double> entries) {
        this.network = network;
        this.entryClass = entryClass;
        this.entries = entries;
        entries.keySet().forEach(this::numberOf);
        for (int number = 0; number < stops.size(); number++) {
            Stop stop = stops.get(number);
            QueueSpec queue = network.queues().get(stop.queue());
            Ways onward = Ways.of(queue.name(), queue.routes(), stop.customerClass());
            if (isClosed() && onward.leaving() > 0) {
                throw new Obstacle("closed customers can leave from queue '" + queue.name() + "'");
            }
            if (!isClosed() && network.classes().get(stop.customerClass()).isClosed()) {
                throw new Obstacle("open customers come to queue '" + queue.name() + "' with a closed class");
            }
            onward.onward().forEach(this::numberOf);
            ways.add(onward);
        }
        int trapped = new Digraph(stops.size(), this::successors)
                .leadingTo(number -> ending(number) > 0)
                .nextClearBit(0);
        if (trapped < stops.size()) {
            String name = network.queues().get(stops.get(trapped).queue()).name();
            throw new Obstacle("customers at queue '" + name + "' never leave, or come back to how they started");
        }
    }

    private int numberOf(Stop stop) {
        return numbers.computeIfAbsent(stop, fresh -> {
            stops.add(fresh);
            return stops.size() - 1;
        });
    }

    int numberOf(Ways.Way way) {
        return numberOf(new Stop(way.queue(), way.customerClass()));
    }

    private List<Integer> successors(int number) {
        return ways.get(number).onward().stream()
                .map(this::numberOf)
                .filter(next -> next != number)
                .toList();
    }

    /** The probability that a customer leaves after this stop, or is back at the first stop of its closed chain. */
    private double ending(int number) {
        return isClosed()
                ? ways.get(number).onward().stream()
                        .filter(way -> numberOf(way) == 0)
                        .mapToDouble(Ways.Way::probability)
                        .sum()
                : ways.get(number).leaving();
    }

    int entryClass() {
        return entryClass;
    }

    boolean isClosed() {
        return network.classes().get(entryClass).isClosed();
    }

    int population() {
        return network.classes().get(entryClass).population();
    }

    /** The queue from which cycles count; -1 for an open chain. */
    int start() {
        return network.classes().get(entryClass).start();
    }

    List<Stop> stops() {
        return stops;
    }

    /** Each once. */
    List<Integer> queues() {
        return stops.stream().map(Stop::queue).distinct().toList();
    }

    Ways waysFrom(int number) {
        return ways.get(number);
    }

    double entering(int number) {
        return entries.getOrDefault(stops.get(number), 0.0);
    }

    /** The rate at each stop. Those of a closed chain are right but for a common factor. */
    double[] flows() {
        TrafficEquations equations = new TrafficEquations(stops.size());
        for (int number = 0; number < stops.size(); number++) {
            equations.addArrivals(number, entering(number));
            for (Ways.Way way : ways.get(number).onward()) {
                if (!isClosed() || numberOf(way) > 0) {
                    equations.addRoute(number, numberOf(way), way.probability());
                }
            }
        }
        TrafficEquations.Flows flows = equations.solve();
        double in = 0;
        double out = 0;
        for (int number = 0; number < stops.size(); number++) {
            in += entering(number);
            out += flows.offered()[number] * ending(number);
        }
        if (!flows.isSettled() || !(Math.abs(out - in) <= IMBALANCE * in)) {
            throw new Obstacle("customers go round so often that their flows cannot be found to all digits");
        }
        return flows.offered();
    }
}
