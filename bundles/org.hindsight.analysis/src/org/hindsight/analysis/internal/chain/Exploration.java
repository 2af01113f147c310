package org.hindsight.analysis.internal.chain;

import java.util.Arrays;
import org.hindsight.analysis.internal.chain.rules.Dynamics;
import org.hindsight.analysis.internal.chain.rules.Floor;
import org.hindsight.analysis.internal.chain.rules.Journal;
import org.hindsight.analysis.internal.chain.rules.State;
import org.hindsight.analysis.internal.chain.rules.StateTable;
import org.hindsight.analysis.internal.chain.rules.TooLargeException;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.analysis.internal.solver.ListedChain;
import org.hindsight.analysis.internal.solver.StateSpace;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;

/** The states that a network can reach within its cuts, and their stationary law. */
final class Exploration implements StateSpace {
    private final Floor floor;
    private final Cuts cuts;
    private final Limits limits;
    private final Monitor monitor;
    private final StateTable table = new StateTable();
    private final ListedChain chain = new ListedChain();
    private final Dynamics dynamics;

    /** By axis and state: the length of each queue, how many wait for room, and the lengths of all classes but the first. */
    private final int[][] lengths;

    private long lengthBytes;
    private int starts;
    private boolean wasCut;
    private boolean isSolving;

    Exploration(Floor floor, Cuts cuts, Limits limits, Monitor monitor) {
        this.floor = floor;
        this.cuts = cuts;
        this.limits = limits;
        this.monitor = monitor;
        lengths = new int
                [floor.network().queues().size() * floor.network().classes().size() + 1][0];
        dynamics = new Dynamics(floor, this::addTransition);
    }

    /**
     * @throws TooLargeException if it passes a limit
     * @throws UnsuitableModelException if it has several closed classes, or the model goes wrong in some state
     */
    ChainValues solve() {
        new Dynamics(floor, (start, probability, journal) -> table.numberOf(start)).listStarts();
        starts = table.size();
        State state = new State(floor);
        for (int number = 0; number < table.size(); number++) {
            table.read(number, state);
            noteLengths(number, state);
            dynamics.listFrom(state);
            chain.endState();
        }
        isSolving = true;
        ListedChain.Solution law = chain.solve(this, limits.brief(), monitor);
        isSolving = false;
        Means means = new Means(floor, cuts);
        for (int at = 0; at < law.states().length; at++) {
            monitor.checkCancelled();
            table.read(law.states()[at], state);
            means.add(state, law.probabilities()[at]);
        }
        return new ChainValues(
                floor.network(),
                means,
                law.method(),
                new ExactValues.ChainFacts(table.size(), chain.transitions(), law.residual(), cuts.facts(means)));
    }

    /** Whether it was the solver that failed, on a chain from which transitions were left out. */
    boolean mayBePartedByCuts() {
        return isSolving && wasCut;
    }

    /** Whether it was the solver that failed, on a chain whose start is drawn. */
    boolean mayBePartedByStart() {
        return isSolving && starts > 1;
    }

    private void addTransition(State next, double rate, Journal journal) {
        monitor.checkCancelled();
        if (cuts.firstPassedBy(next) == Cuts.NONE) {
            chain.add(table.numberOf(next), rate);
        } else {
            wasCut = true;
        }
        if (table.size() > limits.states()) {
            throw limits.tooManyStates("has");
        }
        if (chain.transitions() > limits.transitions()) {
            throw new TooLargeException("its chain has more than %,d transitions", limits.transitions());
        }
        if (table.bytes() + lengthBytes > limits.bytes() || dynamics.work() > limits.work()) {
            throw new TooLargeException(
                    "its chain has more than %,d states, and each has much to hold or to change", table.size() - 1);
        }
    }

    private void noteLengths(int number, State state) {
        int queues = state.lengths().length;
        int axis = 0;
        for (int length : state.lengths()) {
            note(axis++, number, length);
        }
        note(axis++, number, state.waiters());
        for (int customerClass = 1; axis < lengths.length; customerClass++) {
            for (int queue = 0; queue < queues; queue++) {
                note(axis++, number, state.length(queue, customerClass));
            }
        }
    }

    /** An axis takes no room beyond the last state in which its length is above 0. */
    private void note(int axis, int number, int length) {
        if (length > 0) {
            if (number >= lengths[axis].length) {
                int longer = number + number / 2 + 16;
                lengthBytes += (long) Integer.BYTES * (longer - lengths[axis].length);
                lengths[axis] = Arrays.copyOf(lengths[axis], longer);
            }
            lengths[axis][number] = length;
        }
    }

    @Override
    public int axes() {
        return lengths.length;
    }

    @Override
    public int length(int state, int axis) {
        return state < lengths[axis].length ? lengths[axis][state] : 0;
    }

    @Override
    public String describe(int state) {
        return Floor.describe(floor.network(), queue -> length(state, queue));
    }
}
