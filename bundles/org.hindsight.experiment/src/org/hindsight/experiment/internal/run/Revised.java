package org.hindsight.experiment.internal.run;

import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;

/** Another plan's estimates, of which a subclass revises some or adds to them. */
public abstract class Revised<B> implements Estimates {
    protected final Plan.Growing<B> base;

    protected Revised(Plan.Growing<B> base) {
        this.base = base;
    }

    /** The estimates under those of a plan that revises them. */
    public static Estimates baseOf(Estimates revised) {
        return ((Revised<?>) revised).base;
    }

    @Override
    public long samples() {
        return base.samples();
    }

    @Override
    public Optional<Rarity> rarity(Measure measure) {
        return base.rarity(measure);
    }

    @Override
    public double[] distribution(int queue) {
        return base.distribution(queue);
    }

    @Override
    public boolean lacksNewerMeasures() {
        return base.lacksNewerMeasures();
    }

    @Override
    public Map<Measure, Double> gains(Monitor monitor) {
        return base.gains(monitor);
    }

    @Override
    public boolean usesControls() {
        return base.usesControls();
    }

    @Override
    public boolean isSplit(Measure measure) {
        return base.isSplit(measure);
    }
}
