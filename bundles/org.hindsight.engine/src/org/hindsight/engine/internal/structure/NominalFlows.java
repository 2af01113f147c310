package org.hindsight.engine.internal.structure;

import java.util.Arrays;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.experiment.internal.flow.TrafficEquations;

/**
 * The rate offered to each queue if customers flowed like a fluid: a queue passes on no more than its peak rate, an
 * overflow route fills its destinations in turn, and any other choice shares by peak rate. Buffers, blocking and custom
 * events are left out, so it is a guide to the bottleneck and no result.
 */
public final class NominalFlows {
    private final QueueingNetwork network;
    private final TrafficEquations equations;

    private NominalFlows(QueueingNetwork network) {
        this.network = network;
        equations = new TrafficEquations(network.size());
    }

    public static double[] offeredRates(QueueingNetwork network) {
        return new NominalFlows(network).solve();
    }

    private double[] solve() {
        for (Arrivals source : network.sources()) {
            int node = equations.addNode();
            equations.addArrivals(node, source.rate());
            source.routes().forEach(route -> add(node, route));
        }
        for (int queue = 0; queue < network.size(); queue++) {
            equations.limitOutflow(queue, peakRate(queue));
            for (Routing route : network.station(queue).routes()) {
                add(queue, route);
            }
        }
        return Arrays.copyOf(equations.solve().offered(), network.size());
    }

    private void add(int origin, Routing route) {
        double total = route.destinations().stream().mapToDouble(this::peakRate).sum();
        boolean overflows =
                switch (route.policy()) {
                    case FIRST -> true;
                    case SHORTEST, INDEX -> total == 0;
                };
        double ahead = 0;
        for (int queue : route.destinations()) {
            if (!overflows) {
                equations.addRoute(origin, queue, route.probability() * (peakRate(queue) / total));
            } else if (ahead == 0) {
                equations.addRoute(origin, queue, route.probability());
            } else {
                int overflow = equations.addNode();
                equations.setThreshold(overflow, ahead);
                equations.addRoute(origin, overflow, route.probability());
                equations.addRoute(overflow, queue, 1);
            }
            ahead += peakRate(queue);
        }
    }

    private double peakRate(int queue) {
        return network.station(queue).peakRate();
    }
}
