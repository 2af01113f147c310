package org.hindsight.experiment.internal.measure;

/** What is measured at each queue. */
public enum QueueMeasure {
    /** Customers present, those in service included. */
    MEAN_LENGTH("meanLength"),
    /** The mean of min(length, servers) / servers. */
    UTILIZATION("utilization"),
    /** The rate of customers who leave the queue, lost downstream or routed back to it; never a blocked attempt. */
    THROUGHPUT("throughput"),
    /** Mean length over throughput, by Little's law: the time of one visit. */
    RESPONSE_TIME("responseTime"),
    FULL_PROBABILITY("fullProbability"),
    EMPTY_PROBABILITY("emptyProbability");

    private final String key;

    QueueMeasure(String key) {
        this.key = key;
    }

    /** The name in results and options. */
    public String key() {
        return key;
    }
}
