package org.hindsight.experiment.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A directed graph on the nodes 0, 1, ..., with no edge from a node to itself. Each search takes linear time, and none
 * recurses, since a line of queues may be longer than the stack is deep.
 */
public final class Digraph {
    private final List<List<Integer>> successors;
    private final List<List<Integer>> predecessors;

    /**
     * What a depth-first search finds.
     *
     * @param downstreamFirst all nodes, each before those that lead to it as far as cycles allow
     * @param firstReentered the node at which the search first closed a cycle, if there is one
     */
    public record DepthFirst(int[] downstreamFirst, OptionalInt firstReentered) {}

    public Digraph(int size, IntFunction<List<Integer>> successorsOf) {
        successors = IntStream.range(0, size).mapToObj(successorsOf).toList();
        predecessors =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        for (int node = 0; node < size; node++) {
            for (int next : successors.get(node)) {
                predecessors.get(next).add(node);
            }
        }
    }

    /** The nodes that meet the condition, and all that they lead to. */
    public BitSet reachedFrom(IntPredicate start) {
        return closure(start, successors, node -> true);
    }

    /** The nodes that meet the condition, and all that lead to them. */
    public BitSet leadingTo(IntPredicate end) {
        return closure(end, predecessors, node -> true);
    }

    private static BitSet closure(IntPredicate start, List<List<Integer>> neighbours, IntPredicate admits) {
        Deque<Integer> open = IntStream.range(0, neighbours.size())
                .filter(start)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        BitSet found = new BitSet();
        open.forEach(found::set);
        while (!open.isEmpty()) {
            for (int next : neighbours.get(open.remove())) {
                if (!found.get(next) && admits.test(next)) {
                    found.set(next);
                    open.add(next);
                }
            }
        }
        return found;
    }

    public DepthFirst depthFirst() {
        int size = successors.size();
        int[] order = new int[size];
        int[] nextEdge = new int[size];
        int finishedCount = 0;
        BitSet seen = new BitSet();
        BitSet finished = new BitSet();
        OptionalInt reentered = OptionalInt.empty();
        for (int root = 0; root < size; root = seen.nextClearBit(root)) {
            Deque<Integer> path = new ArrayDeque<>(List.of(root));
            seen.set(root);
            while (!path.isEmpty()) {
                int node = path.peek();
                if (nextEdge[node] == successors.get(node).size()) {
                    finished.set(node);
                    order[finishedCount++] = path.pop();
                    continue;
                }
                int target = successors.get(node).get(nextEdge[node]++);
                if (!seen.get(target)) {
                    seen.set(target);
                    path.push(target);
                } else if (!finished.get(target) && reentered.isEmpty()) {
                    reentered = OptionalInt.of(target);
                }
            }
        }
        return new DepthFirst(order, reentered);
    }

    /** The largest sets of nodes that all lead to each other, each before those that it leads to, by Kosaraju's two passes. */
    public List<int[]> components() {
        int[] order = depthFirst().downstreamFirst();
        int[] component = new int[order.length];
        List<List<Integer>> members = new ArrayList<>();
        BitSet assigned = new BitSet();
        for (int at = order.length - 1; at >= 0; at--) {
            int root = order[at];
            if (!assigned.get(root)) {
                assigned.set(root);
                for (Deque<Integer> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); ) {
                    int node = waiting.pop();
                    component[node] = members.size();
                    for (int feeder : predecessors.get(node)) {
                        if (!assigned.get(feeder)) {
                            assigned.set(feeder);
                            waiting.push(feeder);
                        }
                    }
                }
                members.add(new ArrayList<>());
            }
            // Within a component too, nodes come upstream first as far as its cycles allow.
            members.get(component[root]).add(root);
        }
        return members.stream()
                .map(nodes -> nodes.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** The nodes that lie on some cycle. */
    public BitSet onCycles() {
        BitSet cyclic = new BitSet();
        components().stream()
                .filter(nodes -> nodes.length > 1)
                .flatMapToInt(IntStream::of)
                .forEach(cyclic::set);
        return cyclic;
    }

    /** The nodes along one cycle, in order; empty if there is none. */
    public List<Integer> cycle() {
        int[] feeders = predecessors.stream().mapToInt(List::size).toArray();
        BitSet peeled = closure(node -> feeders[node] == 0, successors, node -> --feeders[node] == 0);
        int node = peeled.nextClearBit(0);
        if (node >= successors.size()) {
            return List.of();
        }
        // Each node that is left has a feeder that is left too, so walking back must close a cycle.
        Set<Integer> walked = new LinkedHashSet<>();
        while (walked.add(node)) {
            node = predecessors.get(node).stream()
                    .filter(feeder -> !peeled.get(feeder))
                    .findFirst()
                    .orElseThrow();
        }
        List<Integer> backwards = new ArrayList<>(walked);
        List<Integer> cycle = new ArrayList<>(backwards.subList(backwards.indexOf(node), backwards.size()));
        Collections.reverse(cycle);
        Collections.rotate(cycle, 1);
        return cycle;
    }
}
