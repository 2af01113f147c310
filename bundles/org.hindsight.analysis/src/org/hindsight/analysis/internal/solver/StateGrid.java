package org.hindsight.analysis.internal.solver;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.engine.network.QueueingNetwork;

/** Numbers the states of a network, with the first queue counting fastest. */
final class StateGrid implements StateSpace {
    private final QueueingNetwork network;
    private final int[] capacities;
    private final int[] strides;

    /** The number of states must fit an int. */
    StateGrid(QueueingNetwork network) {
        this.network = network;
        capacities = network.capacities();
        strides = new int[capacities.length + 1];
        strides[0] = 1;
        for (int queue = 0; queue < capacities.length; queue++) {
            strides[queue + 1] = Math.multiplyExact(strides[queue], capacities[queue] + 1);
        }
    }

    int size() {
        return strides[capacities.length];
    }

    @Override
    public int axes() {
        return capacities.length;
    }

    @Override
    public int length(int index, int queue) {
        return index / strides[queue] % (capacities[queue] + 1);
    }

    int[] stateAt(int index) {
        int[] state = new int[axes()];
        Arrays.setAll(state, queue -> length(index, queue));
        return state;
    }

    /** What one more customer in the queue adds to the index. */
    int stride(int queue) {
        return strides[queue];
    }

    @Override
    public String describe(int index) {
        return IntStream.range(0, axes())
                .mapToObj(queue -> network.station(queue).name() + " = " + length(index, queue))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
