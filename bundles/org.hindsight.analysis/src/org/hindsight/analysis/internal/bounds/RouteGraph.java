package org.hindsight.analysis.internal.bounds;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.hindsight.analysis.internal.bounds.Traffic.Link;

/** The order and the cycles of the links between queues. */
final class RouteGraph {
    private final Traffic traffic;
    private final int[] downstreamFirst;
    private int finishedCount;
    private int onCycle = -1;

    RouteGraph(Traffic traffic) {
        this.traffic = traffic;
        downstreamFirst = new int[traffic.size()];
        int[] nextLink = new int[traffic.size()];
        BitSet seen = new BitSet();
        for (int root = 0; root < traffic.size(); root = seen.nextClearBit(root)) {
            search(root, nextLink, seen);
        }
    }

    /** Depth first, without recursion, since a line of queues may be longer than the stack is deep. */
    private void search(int root, int[] nextLink, BitSet seen) {
        Deque<Integer> path = new ArrayDeque<>(List.of(root));
        seen.set(root);
        while (!path.isEmpty()) {
            int queue = path.peek();
            if (nextLink[queue] == traffic.linksOut(queue).size()) {
                nextLink[queue] = -1;
                downstreamFirst[finishedCount++] = path.pop();
                continue;
            }
            int target = traffic.linksOut(queue).get(nextLink[queue]++).to();
            if (!seen.get(target)) {
                seen.set(target);
                path.push(target);
            } else if (nextLink[target] >= 0 && onCycle < 0) {
                onCycle = target;
            }
        }
    }

    /** All queues, each before those that feed it as far as cycles allow. */
    int[] downstreamFirst() {
        return downstreamFirst.clone();
    }

    /** The queues to which a customer can come back, by Kosaraju's second pass. */
    BitSet onCycles() {
        BitSet assigned = new BitSet();
        BitSet cyclic = new BitSet();
        for (int at = downstreamFirst.length - 1; at >= 0; at--) {
            int root = downstreamFirst[at];
            Deque<Integer> waiting = new ArrayDeque<>(assigned.get(root) ? List.of() : List.of(root));
            assigned.set(root);
            while (!waiting.isEmpty()) {
                for (Link link : traffic.linksIn(waiting.pop())) {
                    if (!assigned.get(link.from())) {
                        assigned.set(link.from());
                        cyclic.set(link.from());
                        cyclic.set(root);
                        waiting.push(link.from());
                    }
                }
            }
        }
        return cyclic;
    }

    void requireAcyclic() throws UnmetAssumption {
        if (onCycle >= 0) {
            throw new UnmetAssumption("needs an acyclic network, but " + traffic.name(onCycle) + " lies on a cycle");
        }
    }

    void requireOpen() throws UnmetAssumption {
        BitSet drained = reach(queue -> traffic.leaving(queue) > 0, false);
        for (int queue : traffic.queues()) {
            if (!drained.get(queue)) {
                throw new UnmetAssumption("needs an open network, but no route leads out from " + traffic.name(queue));
            }
        }
    }

    /** The queues that customers from outside can reach. */
    BitSet visited() {
        return reach(queue -> traffic.external(queue) > 0, true);
    }

    private BitSet reach(IntPredicate start, boolean downstream) {
        Deque<Integer> waiting = new ArrayDeque<>();
        Arrays.stream(traffic.queues()).filter(start).forEach(waiting::add);
        BitSet reached = new BitSet();
        while (!waiting.isEmpty()) {
            int queue = waiting.pop();
            if (!reached.get(queue)) {
                reached.set(queue);
                for (Link link : downstream ? traffic.linksOut(queue) : traffic.linksIn(queue)) {
                    waiting.push(downstream ? link.to() : link.from());
                }
            }
        }
        return reached;
    }
}
