package org.hindsight.engine.internal.chain;

import java.util.Arrays;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/**
 * Follows every state of a chain (Vincent 2008, algorithm 2). Each state draws its step apart from the others, so any
 * two can meet; with one draw for all, the rows of some chains would move in step for ever.
 */
final class ChainCoupling implements Coupling {
    private final SparseChain chain;
    private final Monitor monitor;
    private final int[] states;
    /** The step on which each state was last reached, to find twins. */
    private final long[] reached;

    private long steps;
    private int count;
    private long work;

    ChainCoupling(SparseChain chain, Monitor monitor) {
        this.chain = chain;
        this.monitor = monitor;
        states = new int[chain.size()];
        reached = new long[chain.size()];
    }

    @Override
    public void start(RandomStream stream, long time) {
        Arrays.setAll(states, state -> state);
        count = states.length;
        work = 0;
    }

    @Override
    public void advance(RandomStream stream, long from, long to) {
        for (long time = from; time < to; time++) {
            monitor.checkCancelled();
            RandomStream byState = new RandomStream(stream.bitsAt(time), stream.stride());
            steps++;
            work += count;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                int next = chain.next(states[i], byState.bitsAt(states[i]));
                states[kept] = next;
                kept += reached[next] == steps ? 0 : 1;
                reached[next] = steps;
            }
            count = kept;
        }
    }

    @Override
    public boolean hasMet() {
        return count == 1;
    }

    @Override
    public void corners(int[] low, int[] high) {
        low[0] = states[0];
        high[0] = states[0];
        for (int i = 1; i < count; i++) {
            low[0] = Math.min(low[0], states[i]);
            high[0] = Math.max(high[0], states[i]);
        }
    }

    @Override
    public long work() {
        return work;
    }
}
