package org.hindsight.analysis.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.NetworkTally;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * The transitions of a network, from its events. The events of one route differ in their thresholds alone and are
 * tried as one, so that a queue with a million servers costs no more than a queue with one.
 */
final class Transitions {
    /** Takes one transition. */
    private interface Visitor {
        void visit(int from, int to, double rate);
    }

    /** Events that do the same; the rates are their sum at each length of the origin, the last for all longer ones. */
    private record Family(int event, int origin, double[] rates) {
        double rateIn(int[] state) {
            return rates[origin == Event.OUTSIDE ? 0 : Math.min(state[origin], rates.length - 1)];
        }
    }

    private record Way(int origin, Routing route) {}

    private final StateGrid grid;
    private final EventTable table;
    private final Stepper stepper;
    private final List<Family> families = new ArrayList<>();
    private final Monitor monitor;

    Transitions(QueueingNetwork network, Monitor monitor) {
        this.grid = new StateGrid(network);
        this.table = new EventTable(network);
        this.stepper = new Stepper(table);
        this.monitor = monitor;
        Map<Way, List<Integer>> services = new LinkedHashMap<>();
        for (int event = 0; event < table.size(); event++) {
            if (table.event(event) instanceof Event.Move move && move.origin() != Event.OUTSIDE) {
                services.computeIfAbsent(new Way(move.origin(), move.route()), way -> new ArrayList<>())
                        .add(event);
            } else {
                families.add(new Family(
                        event, Event.OUTSIDE, new double[] {table.event(event).rate()}));
            }
        }
        services.forEach((way, events) -> families.add(family(way.origin(), events)));
    }

    private Family family(int origin, List<Integer> events) {
        double[] rates = new double[table.network().station(origin).saturationLength() + 1];
        events.forEach(event -> rates[threshold(event)] += table.event(event).rate());
        for (int length = 1; length < rates.length; length++) {
            rates[length] += rates[length - 1];
        }
        return new Family(Collections.min(events, Comparator.comparingInt(this::threshold)), origin, rates);
    }

    private int threshold(int event) {
        return ((Event.Move) table.event(event)).threshold();
    }

    /**
     * @throws LimitException if there are more transitions than given
     * @throws UnsuitableModelException if there are several closed classes
     */
    ClosedClass closedClass(int maxTransitions) {
        int[] starts = new int[grid.size() + 1];
        int[] lastSource = new int[grid.size()];
        Arrays.fill(lastSource, -1);
        int[] count = {0};
        forEach((from, to, rate) -> {
            if (lastSource[to] != from) {
                lastSource[to] = from;
                starts[to + 1]++;
                if (++count[0] > maxTransitions) {
                    throw BalanceSolver.pastLimit(
                            "the model's %,d states have more than %,d transitions, the limit of an exact solution",
                            grid.size(), maxTransitions);
                }
            }
        });
        for (int state = 0; state < grid.size(); state++) {
            starts[state + 1] += starts[state];
        }
        int[] ends = starts.clone();
        int[] sources = new int[count[0]];
        WideVector rates = new WideVector(count[0]);
        WideVector term = new WideVector(1);
        forEach((from, to, rate) -> {
            if (ends[to] == starts[to] || sources[ends[to] - 1] != from) {
                sources[ends[to]++] = from;
            }
            term.set(0, rate);
            rates.add(ends[to] - 1, term, 0);
        });
        return ClosedClass.of(grid, new Graph(starts, sources), rates);
    }

    private void forEach(Visitor visitor) {
        int[] next = new int[grid.axes()];
        for (int from = 0; from < grid.size(); from++) {
            monitor.checkCancelled();
            int[] state = grid.stateAt(from);
            System.arraycopy(state, 0, next, 0, state.length);
            for (Family family : families) {
                double rate = family.rateIn(state);
                int jump = rate > 0 ? jump(family, state, next, Stepper.UNCOUNTED) : 0;
                if (jump != 0) {
                    visitor.visit(from, from + jump, rate);
                }
            }
        }
    }

    /** Adds the rates at which customers move in a state, times its probability. */
    void addFlows(int[] state, double probability, FlowTally flows) {
        int[] next = state.clone();
        for (Family family : families) {
            double rate = family.rateIn(state);
            if (rate > 0) {
                flows.weigh(probability * rate);
                jump(family, state, next, flows);
            }
        }
    }

    /** By how much the event changes the state's index. The copy equals the state, before and after. */
    private int jump(Family family, int[] state, int[] copy, NetworkTally tally) {
        stepper.apply(family.event(), copy, tally);
        int jump = 0;
        for (int queue : table.event(family.event()).touched()) {
            jump += (copy[queue] - state[queue]) * grid.stride(queue);
            copy[queue] = state[queue];
        }
        return jump;
    }
}
