package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** States numbered as they are found, and the rates between them. Visiting them by number is a breadth-first search. */
final class StateSpace {
    /** The rates from one state to others. */
    record Row(int[] targets, double[] rates) {}

    private final int mostStates;
    private final Map<State, Integer> numbers = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    StateSpace(int mostStates) {
        this.mostStates = mostStates;
    }

    int numberOf(State state) {
        Integer known = numbers.putIfAbsent(state, states.size());
        if (known != null) {
            return known;
        }
        if (states.size() == mostStates) {
            throw new UnsolvableException("more than " + mostStates + " states");
        }
        states.add(state);
        return states.size() - 1;
    }

    /** Asks for the transitions of each state, once and by number, until no new one is found. */
    void explore(Function<State, List<Transitions.Transition>> transitions) {
        while (rows.size() < states.size()) {
            Map<Integer, Double> rates = new TreeMap<>();
            for (Transitions.Transition transition : transitions.apply(states.get(rows.size()))) {
                rates.merge(numberOf(transition.next()), transition.rate(), Double::sum);
            }
            rates.remove(rows.size());
            rows.add(new Row(
                    rates.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    rates.values().stream().mapToDouble(Double::doubleValue).toArray()));
        }
    }

    List<State> states() {
        return states;
    }

    List<Row> rows() {
        return rows;
    }
}
