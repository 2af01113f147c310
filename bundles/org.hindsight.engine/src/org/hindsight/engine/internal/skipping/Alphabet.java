package org.hindsight.engine.internal.skipping;

import org.hindsight.experiment.internal.random.RandomStream;

/** The events that are active for at least one of several states, to draw from in proportion to their rates. */
final class Alphabet implements ActiveState.Watcher {
    /** The letter that does nothing and is always active. */
    static final int SHARP = -1;

    private final double[] rates;
    private final byte[] activeFor;
    private final SumTree tree;

    Alphabet(Dependents dependents) {
        rates = dependents.rates;
        activeFor = new byte[rates.length];
        tree = new SumTree(rates.length);
    }

    @Override
    public void changed(int event, boolean active) {
        if (active ? activeFor[event]++ == 0 : --activeFor[event] == 0) {
            tree.set(event, active ? rates[event] : 0);
        }
    }

    double totalRate() {
        return tree.total();
    }

    /** An active event, or {@link #SHARP} with the given rate. */
    int draw(long bits, double sharpRate) {
        double point = RandomStream.uniform(bits) * (tree.total() + sharpRate);
        return point < tree.total() ? tree.find(point) : SHARP;
    }
}
