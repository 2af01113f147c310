package org.hindsight.analysis.internal.solver;

/** A Markov chain in continuous time, held as the transitions into each state. No state has a transition to itself. */
final class Chain {
    private final Graph sources;
    private final WideVector rates;
    private final WideVector leaving;

    /** @param rates the rate of each link; after a change to them call {@link #ratesChanged} */
    Chain(Graph sources, WideVector rates) {
        this.sources = sources;
        this.rates = rates;
        this.leaving = new WideVector(sources.size());
        ratesChanged();
    }

    int size() {
        return sources.size();
    }

    /** For each state, the states that jump to it. */
    Graph sources() {
        return sources;
    }

    WideVector rates() {
        return rates;
    }

    void ratesChanged() {
        for (int state = 0; state < size(); state++) {
            leaving.clear(state);
        }
        for (int link = 0; link < sources.links(); link++) {
            rates.tidy(link);
            leaving.add(sources.node(link), rates, link);
        }
        for (int state = 0; state < size(); state++) {
            leaving.tidy(state);
        }
    }

    /** One Gauss-Seidel sweep: each state in turn gets the weight that balances its inflow. */
    void sweep(WideVector weights, boolean upwards) {
        for (int step = 0; step < size(); step++) {
            int state = upwards ? step : size() - 1 - step;
            balance(state, weights, weights, state);
        }
    }

    /** The largest gap between a state's inflow and its outflow, as a share of the outflow. */
    double residual(WideVector weights) {
        WideVector balanced = new WideVector(1);
        double largest = 0;
        for (int state = 0; size() > 1 && state < size(); state++) {
            balance(state, weights, balanced, 0);
            largest = Math.max(largest, Math.abs(balanced.ratio(0, weights, state) - 1));
        }
        return largest;
    }

    private void balance(int state, WideVector weights, WideVector result, int at) {
        result.setInflow(at, sources, state, weights, rates);
        result.divide(at, leaving, state);
    }
}
