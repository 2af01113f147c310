package org.hindsight.engine.internal.guard;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.UnsuitableModelException;

/**
 * Puts a custom event's claim to the test before any sample rests on it, since a false one would bias results in
 * silence. It goes over all states where the budget allows, and else over seeded random ones, which favour the places
 * where rules break: near empty, near full, and near another queue's length.
 */
public final class CounterexampleSearch {
    /** About so many calls of the transition: a few hundredths of a second. */
    public static final int THOROUGH = 2_000_000;

    /** Random states come from fewer calls, since each takes longer to make. */
    private static final int RANDOM_SHARE = 10;

    private final GuardedTransition transition;
    private final int[] capacities;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Set<List<Integer>> changes = new LinkedHashSet<>();
    private int[] lastChange;

    private CounterexampleSearch(GuardedTransition transition) {
        this.transition = transition;
        capacities = transition.capacities();
        lastChange = new int[capacities.length];
    }

    /**
     * Returns the different changes that the event was seen to make to its queues' lengths, a thousand at most.
     *
     * @throws UnsuitableModelException with a counterexample
     */
    public static Set<List<Integer>> run(GuardedTransition transition, int budget) {
        CounterexampleSearch search = new CounterexampleSearch(transition);
        if (transition.hasEnvelope()) {
            search.checkEnvelope(budget);
        } else {
            search.checkOrder(budget);
        }
        return search.changes;
    }

    /**
     * Hands over all states of the event's queues if there are no more than so many, and else a tenth as many random ones.
     * Returns whether it was all.
     */
    public static boolean forStates(GuardedTransition transition, int most, Consumer<int[]> action) {
        CounterexampleSearch search = new CounterexampleSearch(transition);
        int[] empty = new int[search.capacities.length];
        if (search.product(capacity -> capacity + 1) <= most) {
            forEachState(empty, search.capacities, action);
            return true;
        }
        action.accept(empty);
        action.accept(search.capacities);
        for (int trial = 0; trial < most / RANDOM_SHARE; trial++) {
            action.accept(search.randomState(empty, search.capacities));
        }
        return false;
    }

    /** Neighbours suffice, since any two ordered states are joined by a chain of them. */
    private void checkOrder(int budget) {
        if (product(capacity -> capacity + 1) * capacities.length <= budget) {
            forEachState(new int[capacities.length], capacities, state -> {
                image(state);
                IntStream.range(0, state.length).forEach(position -> checkNeighbour(state, position));
            });
            return;
        }
        for (int trial = 0; trial < budget / RANDOM_SHARE / capacities.length; trial++) {
            int[] state = randomState(new int[capacities.length], capacities);
            image(state);
            checkNeighbour(state, random.nextInt(state.length));
            transition.applyToBox(state.clone(), randomState(state, capacities));
        }
    }

    private void checkNeighbour(int[] state, int position) {
        if (state[position] < capacities[position]) {
            int[] above = state.clone();
            above[position]++;
            transition.applyToBox(state.clone(), above);
        }
    }

    private void checkEnvelope(int budget) {
        int[] empty = new int[capacities.length];
        // The number of pairs of a box and a state in it.
        if (product(capacity -> (capacity + 1) * (capacity + 2) * (capacity + 3) / 6) <= budget) {
            forEachState(empty, capacities, low -> {
                image(low);
                forEachState(low, capacities, high -> checkBox(low, high, inside -> forEachState(low, high, inside)));
            });
            return;
        }
        for (int trial = 0; trial < budget / RANDOM_SHARE / capacities.length; trial++) {
            int[] state = randomState(empty, capacities);
            image(state);
            checkBox(randomState(empty, state), randomState(state, capacities), inside -> inside.accept(state));
        }
    }

    /** @param states hands some states of the box to its argument */
    private void checkBox(int[] low, int[] high, Consumer<Consumer<int[]>> states) {
        int[] imageLow = low.clone();
        int[] imageHigh = high.clone();
        transition.applyToBox(imageLow, imageHigh);
        states.accept(state -> transition.requireHeld(state, low, high, imageLow, imageHigh));
    }

    /** Applies the transition twice, since a replay must give the same, and notes the change. */
    private void image(int[] state) {
        int[] once = state.clone();
        int[] again = state.clone();
        transition.apply(once);
        transition.apply(again);
        if (!Arrays.equals(once, again)) {
            throw transition.fault("is no pure function: it took " + transition.describe(state) + " once to "
                    + transition.describe(once) + " and once to " + transition.describe(again));
        }
        Arrays.setAll(once, position -> once[position] - state[position]);
        if (!Arrays.equals(once, lastChange) && changes.size() < 1000) {
            changes.add(Arrays.stream(once).boxed().toList());
            lastChange = once;
        }
    }

    private double product(DoubleUnaryOperator ofCapacity) {
        return Arrays.stream(capacities)
                .mapToDouble(ofCapacity::applyAsDouble)
                .reduce(1, (first, second) -> first * second);
    }

    /** Hands over each state of a box in one array, which the action must leave as it is. */
    public static void forEachState(int[] low, int[] high, Consumer<int[]> action) {
        int[] state = low.clone();
        int position = 0;
        while (position < state.length) {
            action.accept(state);
            for (position = 0; position < state.length && state[position] == high[position]; position++) {
                state[position] = low[position];
            }
            if (position < state.length) {
                state[position]++;
            }
        }
    }

    private int[] randomState(int[] low, int[] high) {
        int[] state = new int[low.length];
        for (int position = 0; position < state.length; position++) {
            int room = high[position] - low[position];
            int near = (int) StrictMath.pow(room + 2.0, random.nextDouble() * random.nextDouble()) - 1;
            int length =
                    switch (random.nextInt(4)) {
                        case 0 -> low[position] + near;
                        case 1 -> high[position] - near;
                        case 2 ->
                            position == 0
                                    ? low[position] + (int) StrictMath.pow(room + 1.0, random.nextDouble())
                                    : state[random.nextInt(position)] + (random.nextBoolean() ? near : -near);
                        default -> low[position] + random.nextInt(room + 1);
                    };
            state[position] = Math.max(low[position], Math.min(high[position], length));
        }
        return state;
    }
}
