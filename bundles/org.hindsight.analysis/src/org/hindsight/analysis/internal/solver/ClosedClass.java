package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.UnsuitableModelException;

/**
 * The states that a chain keeps returning to, and the chain among them alone.
 *
 * @param states for each state of the chain its index in the grid
 */
record ClosedClass(StateGrid grid, int[] states, Chain chain) {
    /**
     * Takes over the arguments' arrays, since a copy may not fit the heap.
     *
     * @throws UnsuitableModelException if there are several closed classes
     */
    static ClosedClass of(StateGrid grid, Graph sources, WideVector rates) {
        int recurrent = lastRoot(sources, new boolean[grid.size()]);
        boolean[] leadsThere = new boolean[grid.size()];
        mark(sources, recurrent, leadsThere, new int[grid.size()]);
        int other = lastRoot(sources, leadsThere);
        if (other >= 0) {
            throw new UnsuitableModelException(
                    "the network has no single steady state: it never gets from "
                            + grid.describe(other) + " to " + grid.describe(recurrent)
                            + ", nor back, so the long run depends"
                            + " on the start; give customers a way out of each queue, and out of each cycle of blocking routes");
        }
        boolean[] closed = new boolean[grid.size()];
        mark(sources.reversed(), recurrent, closed, new int[grid.size()]);
        int[] states = IntStream.range(0, grid.size()).filter(i -> closed[i]).toArray();
        return new ClosedClass(grid, states, restrict(sources, rates, states));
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

    private static Chain restrict(Graph sources, WideVector rates, int[] states) {
        int[] renumbered = new int[sources.size()];
        Arrays.fill(renumbered, -1);
        for (int state = 0; state < states.length; state++) {
            renumbered[states[state]] = state;
        }
        int[] starts = new int[states.length + 1];
        int kept = 0;
        for (int state = 0; state < states.length; state++) {
            for (int link = sources.start(states[state]); link < sources.end(states[state]); link++) {
                int source = renumbered[sources.node(link)];
                if (source >= 0) {
                    sources.nodes()[kept] = source;
                    rates.set(kept++, rates, link);
                }
            }
            starts[state + 1] = kept;
        }
        return new Chain(new Graph(starts, sources.nodes()), rates);
    }

    int length(int state, int queue) {
        return grid.length(states[state], queue);
    }
}
