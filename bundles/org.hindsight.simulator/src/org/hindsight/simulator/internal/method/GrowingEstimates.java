package org.hindsight.simulator.internal.method;

import java.util.Optional;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.simulator.internal.estimate.CustomerEstimates;

/** The estimates from the observations merged so far. */
final class GrowingEstimates implements Plan.Growing<Tallies> {
    private final SimulationPlan plan;
    private final double confidence;
    private final Tallies sum;
    private CustomerEstimates present;

    GrowingEstimates(SimulationPlan plan, double confidence) {
        this.plan = plan;
        this.confidence = confidence;
        sum = plan.job().emptySum();
    }

    @Override
    public void merge(Tallies later) {
        sum.add(later);
        present = null;
    }

    private CustomerEstimates present() {
        if (present == null) {
            present = new CustomerEstimates(
                    plan.job().variables(), plan.may(), plan.exposure(), sum.moments, sum.lengths, confidence);
        }
        return present;
    }

    long slowPairs() {
        return sum.slowPairs();
    }

    @Override
    public long samples() {
        return sum.moments.count();
    }

    @Override
    public Interval value(Measure measure) {
        return present().widened(measure).interval();
    }

    @Override
    public Interval plain(Measure measure) {
        return present().plain(measure);
    }

    /** A ratio becomes defined with its first customer, if the network lets one come. */
    @Override
    public double plainError(Measure measure) {
        Interval plain = plain(measure);
        if (plain.isDefined()) {
            return plain.relativeError();
        }
        boolean isTimed = measure instanceof Measure.OfReward of
                && plan.job().variables().layout().grid(of.position()).length > 0;
        boolean isRatio = isTimed || measure.customerFormula().form() != Formula.Form.MEAN;
        return isRatio && !present().isNeverDefined(measure) ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public Optional<Rarity> rarity(Measure measure) {
        return present().widened(measure).notableCause(plain(measure));
    }

    @Override
    public double[] distribution(int queue) {
        return sum.lengths.distribution(queue);
    }
}
