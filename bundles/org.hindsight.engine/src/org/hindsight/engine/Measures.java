package org.hindsight.engine;

/**
 * A network's steady-state measures, estimated or exact, under the names that they have in results. Callers do not implement it.
 */
public interface Measures {
    /** A value with its 95% confidence interval. The three are equal if it is exact, and NaN if it is undefined. */
    record Value(double estimate, double low, double high) {}

    /**
     * @param queue the position of its station in the network
     * @param name meanLength, utilization, throughput, responseTime, fullProbability, emptyProbability, arrivalRate,
     *     lossRate, lossProbability, waitProbability, waitingTime or meanWaiting
     * @throws IllegalArgumentException for any other name
     */
    Value ofQueue(int queue, String name);

    /**
     * @param name meanCustomers, throughput, lossRate, lossProbability or responseTime
     * @throws IllegalArgumentException for any other name
     */
    Value ofNetwork(String name);

    /** The probability of each length of the queue, from 0 to its capacity. */
    double[] distribution(int queue);
}
