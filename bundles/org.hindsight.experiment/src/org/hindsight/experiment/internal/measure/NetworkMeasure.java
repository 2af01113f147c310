package org.hindsight.experiment.internal.measure;

/** What is measured for the network as a whole. */
public enum NetworkMeasure {
    MEAN_CUSTOMERS("meanCustomers"),
    /** The rate of customers who leave the network served. */
    THROUGHPUT("throughput"),
    /** The rate of customers lost anywhere. */
    LOSS_RATE("lossRate"),
    /** Loss rate over the sum of loss rate and throughput. */
    LOSS_PROBABILITY("lossProbability");

    private final String key;

    NetworkMeasure(String key) {
        this.key = key;
    }

    /** The name in results and options. */
    public String key() {
        return key;
    }
}
