package org.hindsight.engine.internal.dominating;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.LengthModel;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.flow.TrafficEquations;

/**
 * Which queues the dominating network has, and the flow through each. Every unlimited queue is a node. A finite one is too,
 * unless it blocks, is listed in a choice or cannot keep up. It then stands outside, as a source at its full rate.
 *
 * <p>Whoever comes to a node is let in, and one who gives up there is routed on as if served. So the routes do not depend on
 * the lengths, and the network has product form.
 */
final class Nodes {
    /** Nearer to 1, a finite queue is bounded as well by its full rate, and its law could pass what an int holds. */
    private static final double HIGHEST_FINITE_LOAD = 0.999;

    private final LengthModel model;
    private final QueueingNetwork network;
    private final BitSet nodes = new BitSet();
    private double[] flows;

    /** @throws UnsuitableModelException with the one feature for which no such network bounds the model */
    Nodes(LengthModel model) {
        this.model = model;
        network = model.declared();
        if (!network.events().isEmpty()) {
            int first = queues().filter(model::isUnlimited).findFirst().orElseThrow();
            throw refusal(name(first) + " has an unlimited capacity in a model with events");
        }
        queues().filter(this::mayBeNode).forEach(nodes::set);
        network.sources().forEach(source -> source.routes().forEach(this::leaveOutChoices));
        network.stations().forEach(station -> station.routes().forEach(this::leaveOutChoices));
        // A queue that is put outside passes on more, so others may have to follow it.
        do {
            flows = solve();
        } while (leaveOutOverloaded());
        nodes.stream().filter(model::isUnlimited).forEach(this::requireStable);
    }

    private IntStream queues() {
        return IntStream.range(0, network.size());
    }

    private boolean mayBeNode(int queue) {
        Station station = network.station(queue);
        boolean blocks = station.routes().stream().anyMatch(route -> route.blocks() && model.mayRefuse(route));
        boolean serves = station.capacity() > 0 && station.rateAt(1) > 0;
        if (model.isUnlimited(queue) && (blocks || !serves)) {
            throw refusal(name(queue) + " has an unlimited capacity and "
                    + (blocks ? "a route that blocks" : "does not serve a lone customer"));
        }
        return serves && !blocks;
    }

    private void leaveOutChoices(Routing route) {
        List<Integer> listed = route.destinations();
        if (listed.size() > 1) {
            List<Integer> unlimited = listed.stream().filter(model::isUnlimited).toList();
            if (unlimited.size() > (route.policy() == Routing.Policy.FIRST ? 1 : 0)) {
                throw refusal(name(unlimited.get(0))
                        + " has an unlimited capacity and a route chooses between it and others");
            }
            listed.stream().filter(queue -> !model.isUnlimited(queue)).forEach(nodes::clear);
        }
    }

    private double[] solve() {
        TrafficEquations equations = new TrafficEquations(network.size());
        network.sources().forEach(source -> addArrivals(equations, source.rate(), source.routes()));
        for (int queue = 0; queue < network.size(); queue++) {
            Station station = network.station(queue);
            if (!contains(queue)) {
                addArrivals(equations, station.peakRate(), station.routes());
                continue;
            }
            if (!model.isUnlimited(queue)) {
                equations.limitOutflow(queue, station.peakRate());
            }
            for (Routing route : station.routes()) {
                if (targetOf(route) != outside()) {
                    equations.addRoute(queue, targetOf(route), route.probability());
                }
            }
        }
        TrafficEquations.Flows solution = equations.solve();
        if (!solution.isSettled()) {
            throw refusal("the flows into the unlimited queues cannot be found to the last digit");
        }
        return solution.offered();
    }

    private void addArrivals(TrafficEquations equations, double rate, List<Routing> routes) {
        routes.stream()
                .filter(route -> targetOf(route) != outside())
                .forEach(route -> equations.addArrivals(targetOf(route), rate * route.probability()));
    }

    private boolean leaveOutOverloaded() {
        int before = nodes.cardinality();
        queues().filter(queue -> !model.isUnlimited(queue)
                        && flows[queue]
                                > HIGHEST_FINITE_LOAD * network.station(queue).peakRate())
                .forEach(nodes::clear);
        return nodes.cardinality() < before;
    }

    private void requireStable(int queue) {
        if (!(flows[queue] < model.leavingAt(queue, LengthModel.UNLIMITED))) {
            throw refusal(name(queue) + " has an unlimited capacity, and would be overloaded if nobody"
                    + " were lost, held back or gave up on the way to it");
        }
    }

    String name(int queue) {
        return "queue '" + network.station(queue).name() + "'";
    }

    static UnsuitableModelException refusal(String cause) {
        return new UnsuitableModelException(cause, "give every queue a capacity");
    }

    boolean contains(int queue) {
        return nodes.get(queue);
    }

    /** The number that stands for everything but the nodes: one past the last queue. */
    int outside() {
        return network.size();
    }

    /** The one node that a route lists, or else the outside. */
    int targetOf(Routing route) {
        return route.destinations().stream().filter(this::contains).findFirst().orElse(outside());
    }

    double flow(int node) {
        return flows[node];
    }
}
