package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.List;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * The states that a chain keeps returning to, and the chain among them alone.
 *
 * @param states for each state of the chain its index in the space
 */
record ClosedClass(StateSpace space, int[] states, Chain chain) {
    /**
     * Takes over the arguments' arrays, since a copy may not fit the heap.
     *
     * @throws UnsuitableModelException if there are several closed classes
     */
    static ClosedClass of(StateSpace space, Graph sources, WideVector rates) {
        List<int[]> classes = Recurrence.closedClasses(sources, 2);
        if (classes.size() > 1) {
            throw new UnsuitableModelException(
                    "the network has no single steady state: it never gets from "
                            + space.describe(classes.get(1)[0]) + " to " + space.describe(classes.get(0)[0])
                            + ", nor back, so the long run depends"
                            + " on the start",
                    "give customers a way out of each queue, and out of each cycle of blocking routes");
        }
        int[] states = classes.get(0);
        return new ClosedClass(space, states, restrict(sources, rates, states));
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

    int length(int state, int axis) {
        return space.length(states[state], axis);
    }
}
