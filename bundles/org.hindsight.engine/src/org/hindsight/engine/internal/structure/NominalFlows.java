package org.hindsight.engine.internal.structure;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;

/**
 * The rate offered to each queue if customers flowed like a fluid: a queue passes on no more than its peak rate, an
 * overflow route fills its destinations in turn, and any other choice shares by peak rate. Buffers, blocking and custom
 * events are left out, so it is a guide to the bottleneck and no result.
 */
public final class NominalFlows {
    private static final double SETTLED = 1e-10;
    /** Feedback that is nearly sure settles slowly, and a guide need not wait for it. */
    private static final int MOST_UPDATES = 5_000_000;

    private final QueueingNetwork network;
    private final double[] offered;
    private final Set<Integer> changed = new LinkedHashSet<>();

    private NominalFlows(QueueingNetwork network) {
        this.network = network;
        offered = new double[network.size()];
    }

    public static double[] offeredRates(QueueingNetwork network) {
        NominalFlows flows = new NominalFlows(network);
        network.sources().forEach(source -> flows.send(source.routes(), 0, source.rate()));
        double[] passedOn = new double[network.size()];
        for (int update = 0; update < MOST_UPDATES && !flows.changed.isEmpty(); update++) {
            int queue = flows.changed.iterator().next();
            flows.changed.remove(queue);
            double outflow =
                    Math.min(flows.offered[queue], network.station(queue).peakRate());
            if (outflow - passedOn[queue] > SETTLED * outflow) {
                flows.send(network.station(queue).routes(), passedOn[queue], outflow);
                passedOn[queue] = outflow;
            }
        }
        return flows.offered;
    }

    /** Passes on the rise of a flow from one rate to another. */
    private void send(List<Routing> routes, double before, double after) {
        for (Routing route : routes) {
            List<Integer> destinations = route.destinations();
            double total = destinations.stream()
                    .mapToDouble(queue -> network.station(queue).peakRate())
                    .sum();
            double from = before * route.probability();
            double to = after * route.probability();
            boolean overflows =
                    switch (route.policy()) {
                        case FIRST -> true;
                        case SHORTEST, INDEX -> total == 0;
                    };
            double ahead = 0;
            for (int position = 0; position < destinations.size(); position++) {
                int queue = destinations.get(position);
                double peak = network.station(queue).peakRate();
                offered[queue] +=
                        overflows ? Math.max(0, to - ahead) - Math.max(0, from - ahead) : (to - from) * peak / total;
                ahead += peak;
                changed.add(queue);
            }
        }
    }
}
