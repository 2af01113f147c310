package org.hindsight.analysis.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** Finds the closed classes of a chain: the sets of states that it never leaves and keeps returning to. */
public final class Recurrence {
    private Recurrence() {}

    /** @param targets for each state those that it leads to */
    public static List<int[]> closedClasses(int[][] targets, int most) {
        int[] starts = new int[targets.length + 1];
        for (int state = 0; state < targets.length; state++) {
            starts[state + 1] = starts[state] + targets[state].length;
        }
        return closedClasses(
                new Graph(
                                starts,
                                Arrays.stream(targets)
                                        .flatMapToInt(Arrays::stream)
                                        .toArray())
                        .reversed(),
                most);
    }

    /**
     * Whether a network that is within the solver's limit ends in one state for good, and that is not the empty one.
     *
     * @throws UnsuitableModelException if it has several closed classes
     */
    public static boolean endsStuckWithCustomers(QueueingNetwork network) {
        ClosedClass closed =
                new Transitions(network, Monitor.NONE).closedClass(BalanceSolver.Budget.STANDARD.transitions());
        return closed.states().length == 1
                && IntStream.range(0, network.size()).anyMatch(queue -> closed.length(0, queue) > 0);
    }

    /** Up to so many classes, each as its states in rising order. */
    static List<int[]> closedClasses(Graph sources, int most) {
        int[] stack = new int[sources.size()];
        boolean[] accounted = new boolean[sources.size()];
        List<Integer> roots = new ArrayList<>();
        while (roots.size() < most) {
            int root = lastRoot(sources, accounted.clone());
            if (root < 0) {
                break;
            }
            roots.add(root);
            mark(sources, root, accounted, stack);
        }
        Graph targets = sources.reversed();
        return roots.stream()
                .map(root -> {
                    boolean[] closed = new boolean[sources.size()];
                    mark(targets, root, closed, stack);
                    return IntStream.range(0, closed.length)
                            .filter(state -> closed[state])
                            .toArray();
                })
                .toList();
    }

    /**
     * Marks all that leads to each unmarked state in turn. The last state to need a search of its own leads to no
     * earlier one, and so lies in a closed class. Returns -1 if all were marked.
     */
    private static int lastRoot(Graph sources, boolean[] marked) {
        int[] stack = new int[marked.length];
        int root = -1;
        for (int state = 0; state < marked.length; state++) {
            if (!marked[state]) {
                root = state;
                mark(sources, root, marked, stack);
            }
        }
        return root;
    }

    private static void mark(Graph graph, int root, boolean[] marked, int[] stack) {
        marked[root] = true;
        stack[0] = root;
        for (int height = 1; height > 0; ) {
            int node = stack[--height];
            for (int link = graph.start(node); link < graph.end(node); link++) {
                if (!marked[graph.node(link)]) {
                    marked[graph.node(link)] = true;
                    stack[height++] = graph.node(link);
                }
            }
        }
    }
}
