package org.hindsight.engine.internal.measure;

/** What is proven of a network's steady state before any sample. */
public interface TailBounds {
    /** Proves nothing. */
    TailBounds NONE = new TailBounds() {
        @Override
        public double atLeast(int queue, int length) {
            return 1;
        }

        @Override
        public double lossRateAt(int queue) {
            return Double.POSITIVE_INFINITY;
        }
    };

    /** An upper bound on the share of time for which the queue holds so many customers or more, up to its capacity. */
    double atLeast(int queue, int length);

    /** An upper bound on the rate of customers who are lost on the routes that lead to this queue alone. */
    double lossRateAt(int queue);
}
