package org.hindsight.experiment.internal.measure;

import java.util.List;

/** What is measured at each queue. New ones go at the end. */
public enum QueueMeasure implements Definition {
    /** Customers present, those in service included. */
    MEAN_LENGTH("meanLength", Formula.mean(Quantity.LENGTH)),
    /** The mean of min(length, servers) / servers. */
    UTILIZATION("utilization", Formula.mean(Quantity.BUSY)),
    /** The rate of customers who leave the queue served, lost downstream or routed back to it; never a blocked attempt. */
    THROUGHPUT("throughput", Formula.mean(Quantity.DEPARTURES)),
    /** The time of one visit. */
    RESPONSE_TIME("responseTime", Formula.time(Quantity.LENGTH, Quantity.DEPARTURES)),
    /** A share of time. */
    FULL_PROBABILITY("fullProbability", Formula.mean(Quantity.FULL)),
    /** A share of time. */
    EMPTY_PROBABILITY("emptyProbability", Formula.mean(Quantity.EMPTY)),
    /** Customers who come to it, let in or not. One who is blocked has not come yet. */
    ARRIVAL_RATE("arrivalRate", Formula.mean(Quantity.ARRIVALS)),
    /** Those turned away there. A refusal by a list of queues counts at the last. */
    LOSS_RATE("lossRate", Formula.mean(Quantity.REFUSED)),
    /** The share of its arrivals who are turned away. */
    LOSS_PROBABILITY("lossProbability", Formula.partBeside(Quantity.REFUSED, Quantity.DEPARTURES)),
    /** The share of those let in who cannot start at once. */
    WAIT_PROBABILITY("waitProbability", Formula.partOf(Quantity.DELAYED, Quantity.DEPARTURES)),
    /** The mean wait of those let in, until their service starts or they give up. */
    WAITING_TIME("waitingTime", Formula.time(Quantity.WAITING, Quantity.DEPARTURES)),
    /** The mean number who wait. */
    MEAN_WAITING("meanWaiting", Formula.mean(Quantity.WAITING)),
    /** The share of those let in who give up. */
    ABANDON_PROBABILITY("abandonProbability", Formula.partOf(Quantity.ABANDONED, Quantity.DEPARTURES)),
    /** The mean share of the servers that are held by blocked customers. */
    BLOCKED_SHARE("blockedShare", Formula.mean(Quantity.BLOCKED));

    public static final List<QueueMeasure> ALL = List.of(values());

    private final String key;
    private final Formula formula;

    QueueMeasure(String key, Formula formula) {
        this.key = key;
        this.formula = formula;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public Formula formula() {
        return formula;
    }

    @Override
    public Formula customerFormula() {
        return this == THROUGHPUT ? Formula.mean(Quantity.COMPLETED) : formula;
    }

    @Override
    public boolean isOriginal() {
        return compareTo(EMPTY_PROBABILITY) <= 0;
    }
}
