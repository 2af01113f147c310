package org.hindsight.analysis.internal.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.hindsight.experiment.internal.Monitor;

/** The direct method: eliminates the fronts of a dissection from the inside out, then finds the weights in reverse. */
final class Elimination {
    private final Chain chain;
    private final Dissection plan;
    private final Monitor monitor;
    private final Deque<Front.Factor> factors = new ArrayDeque<>();
    /** A state's position in the front that is being filled; -1 once the state is eliminated. */
    private final int[] positionOf;

    private double workDone;

    private Elimination(Chain chain, Dissection plan, Monitor monitor) {
        this.chain = chain;
        this.plan = plan;
        this.monitor = monitor;
        this.positionOf = new int[chain.size()];
    }

    /** The stationary weights of an irreducible chain whose lists of sources rise. */
    static WideVector solve(Chain chain, Dissection plan, Monitor monitor) {
        Elimination elimination = new Elimination(chain, plan, monitor);
        elimination.eliminate(plan.root());
        WideVector weights = new WideVector(chain.size());
        elimination.factors.forEach(factor -> factor.substitute(weights));
        return weights;
    }

    private Front eliminate(Dissection.Part part) {
        Front front = assemble(part);
        factors.push(front.eliminate(monitor));
        workDone += Front.work(part.states().length, part.pivots());
        monitor.progress(workDone / plan.work());
        return front;
    }

    private Front assemble(Dissection.Part part) {
        List<Front> halves = new ArrayList<>();
        for (Dissection.Part half : part.halves()) {
            halves.add(eliminate(half));
        }
        int[] states = part.states();
        for (int position = 0; position < states.length; position++) {
            positionOf[states[position]] = position;
        }
        Front front = new Front(states, part.pivots());
        halves.forEach(half -> front.addRemainder(half, positionOf));
        for (int pivot = 0; pivot < part.pivots(); pivot++) {
            addLinks(states[pivot], front);
            positionOf[states[pivot]] = -1;
        }
        return front;
    }

    /** Each transition enters the front of whichever of its ends is eliminated first. */
    private void addLinks(int state, Front front) {
        Graph sources = chain.sources();
        for (int link = sources.start(state); link < sources.end(state); link++) {
            if (positionOf[sources.node(link)] >= 0) {
                front.add(positionOf[sources.node(link)], positionOf[state], chain.rates(), link);
            }
        }
        Graph targets = plan.targets();
        for (int out = targets.start(state); out < targets.end(state); out++) {
            int target = targets.node(out);
            if (positionOf[target] >= 0) {
                int link = Arrays.binarySearch(sources.nodes(), sources.start(target), sources.end(target), state);
                front.add(positionOf[state], positionOf[target], chain.rates(), link);
            }
        }
    }
}
