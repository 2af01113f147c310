package org.hindsight.experiment.internal.measure;

import java.util.List;

/** What is measured for the network as a whole. New ones go at the end. */
public enum NetworkMeasure implements Definition {
    /** The sum of the mean lengths. */
    MEAN_CUSTOMERS("meanCustomers", Formula.mean(Quantity.CUSTOMERS)),
    /** The rate of customers who leave the network served. */
    THROUGHPUT("throughput", Formula.mean(Quantity.SERVED)),
    /** The rate of customers lost anywhere. */
    LOSS_RATE("lossRate", Formula.mean(Quantity.LOST)),
    /** The share of all customers who are lost. */
    LOSS_PROBABILITY("lossProbability", Formula.partBeside(Quantity.LOST, Quantity.SERVED)),
    /** The mean time from being let in to leaving, served or lost. */
    RESPONSE_TIME("responseTime", Formula.time(Quantity.CUSTOMERS, Quantity.ENTERED));

    public static final List<NetworkMeasure> ALL = List.of(values());

    private final String key;
    private final Formula formula;

    NetworkMeasure(String key, Formula formula) {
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
        return this == RESPONSE_TIME ? Formula.time(Quantity.UNDER_WAY, Quantity.ENTERED) : formula;
    }

    @Override
    public boolean isOriginal() {
        return compareTo(LOSS_PROBABILITY) <= 0;
    }
}
