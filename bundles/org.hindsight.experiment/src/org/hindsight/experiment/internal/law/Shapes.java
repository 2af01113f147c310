package org.hindsight.experiment.internal.law;

/** The textbook parameters of the laws that a model gives by their mean and deviation. */
public final class Shapes {
    private Shapes() {}

    /** Gamma: shape, scale. Lognormal: mu, sigma. Weibull: scale, shape. Pareto: index, least. Others: their own. */
    public static double[] of(Law law) {
        if (law instanceof Gamma gamma) {
            return new double[] {gamma.shape(), gamma.mean() / gamma.shape()};
        }
        if (law instanceof Lognormal lognormal) {
            return new double[] {lognormal.logMean(), Math.sqrt(lognormal.logVariance())};
        }
        if (law instanceof Weibull weibull) {
            return new double[] {weibull.scale(), 1 / weibull.power()};
        }
        return law instanceof Pareto pareto ? new double[] {pareto.tailIndex(), pareto.least()} : law.parameters();
    }
}
