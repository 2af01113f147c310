package org.hindsight.study;

import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.results.CouplingResult;

/** The measured coupling time, in uniformized events: what an exact sample costs. */
public final class CouplingTime extends Answer {
    private final CouplingResult result;

    CouplingTime(CouplingResult result) {
        super(result);
        this.result = result;
    }

    /** For the whole network. */
    public Estimate mean() {
        return new Estimate(result.getCouplingTime());
    }

    /** The {@code couplingTime} of the network and each queue, and quantiles such as the network's {@code quantile0.9}. */
    public Estimates estimates() {
        return new Estimates(Rows.of(result));
    }

    public long samples() {
        return result.getSamples();
    }

    /** Uniformized events a unit of time. */
    public double uniformizationRate() {
        return result.getUniformizationRate();
    }
}
