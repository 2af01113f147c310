package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** A Markov chain that is given state by state, in the order of their numbers, and is then solved once. */
public final class ListedChain {
    private static final int FIRST_SIZE = 256;

    private int[] starts = new int[FIRST_SIZE];
    private int[] targets = new int[FIRST_SIZE];
    private double[] rates = new double[FIRST_SIZE];

    /** For each state, the latest link that leads to it, plus 1. */
    private int[] latestLinkTo = new int[FIRST_SIZE];

    private int states;
    private int links;

    /**
     * A stationary law.
     *
     * @param method "elimination" or "aggregation"
     * @param states those that are not transient, each with its probability
     */
    public record Solution(String method, int[] states, double[] probabilities, double residual) {}

    /** Adds to the rate, above 0, from the state that is being listed to another. One back to itself is left out. */
    public void add(int target, double rate) {
        if (target == states) {
            return;
        }
        if (target >= latestLinkTo.length) {
            latestLinkTo = Arrays.copyOf(latestLinkTo, 2 * target);
        }
        if (latestLinkTo[target] <= starts[states]) {
            if (links == targets.length) {
                targets = Arrays.copyOf(targets, links + links / 2);
                rates = Arrays.copyOf(rates, targets.length);
            }
            targets[links++] = target;
            latestLinkTo[target] = links;
        }
        rates[latestLinkTo[target] - 1] += rate;
    }

    /** Goes on to the next state. */
    public void endState() {
        if (++states == starts.length) {
            starts = Arrays.copyOf(starts, 2 * states);
        }
        starts[states] = links;
    }

    public int transitions() {
        return links;
    }

    /**
     * @param briefly whether to give up after the work of about a second
     * @throws LimitException if the equations do not converge
     * @throws UnsuitableModelException if there are several closed classes
     */
    public Solution solve(StateSpace space, boolean briefly, Monitor monitor) {
        BalanceSolver.Budget budget = briefly ? BalanceSolver.Budget.BRIEF : BalanceSolver.Budget.STANDARD;
        ExactSolution.Law law = BalanceSolver.law(closedClass(space), budget, monitor);
        return new Solution(law.method(), law.closed().states(), law.probabilities(), law.residual());
    }

    private ClosedClass closedClass(StateSpace space) {
        Graph sources = new Graph(Arrays.copyOf(starts, states + 1), targets).reversed();
        WideVector inward = new WideVector(links);
        int[] next = sources.starts().clone();
        for (int link = 0; link < links; link++) {
            inward.set(next[targets[link]]++, rates[link]);
        }
        // The solution needs their room.
        targets = null;
        rates = null;
        return ClosedClass.of(space, sources, inward);
    }
}
