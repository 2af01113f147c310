package org.hindsight.analysis.internal.bounds;

import java.util.BitSet;
import java.util.OptionalInt;
import org.hindsight.analysis.internal.bounds.Traffic.Link;
import org.hindsight.experiment.internal.flow.Digraph;

/** What bounds ask of the graph of links between queues. A route that chooses among queues is no link. */
final class RouteGraph {
    private final Traffic traffic;
    private final Digraph links;

    RouteGraph(Traffic traffic) {
        this.traffic = traffic;
        links = new Digraph(
                traffic.size(),
                queue -> traffic.linksOut(queue).stream().map(Link::to).toList());
    }

    /** All queues, each before those that feed it as far as cycles allow. */
    int[] downstreamFirst() {
        return links.depthFirst().downstreamFirst();
    }

    /** The queues to which a customer can come back. */
    BitSet onCycles() {
        return links.onCycles();
    }

    void requireAcyclic() throws UnmetAssumption {
        OptionalInt onCycle = links.depthFirst().firstReentered();
        if (onCycle.isPresent()) {
            throw new UnmetAssumption(
                    "needs an acyclic network, but " + traffic.name(onCycle.getAsInt()) + " lies on a cycle");
        }
    }

    void requireOpen() throws UnmetAssumption {
        BitSet drained = links.leadingTo(queue -> traffic.leaving(queue) > 0);
        for (int queue : traffic.queues()) {
            if (!drained.get(queue)) {
                throw new UnmetAssumption("needs an open network, but no route leads out from " + traffic.name(queue));
            }
        }
    }

    /** The queues that customers from outside can reach. */
    BitSet visited() {
        return links.reachedFrom(queue -> traffic.external(queue) > 0);
    }
}
