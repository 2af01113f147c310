package org.hindsight.experiment.internal.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/** A normal time that is drawn again while it is negative. Its centre is above 0, so most draws are kept. */
record CutNormal(double centre, double spread, double mean, double deviation) implements Law {
    /** A cut so many deviations from the centre takes away less than a double can show. */
    private static final double FAR_CUT = 40;

    CutNormal(double centre, double spread) {
        this(
                centre,
                spread,
                TruncatedNormalDistribution.of(0, 1, -Math.min(centre / spread, FAR_CUT), Double.POSITIVE_INFINITY));
    }

    private CutNormal(double centre, double spread, TruncatedNormalDistribution standard) {
        this(centre, spread, centre + spread * standard.getMean(), spread * Math.sqrt(standard.getVariance()));
    }

    @Override
    public LawKind kind() {
        return LawKind.NORMAL;
    }

    @Override
    public double[] parameters() {
        return new double[] {centre, spread};
    }

    @Override
    public double logDensity(double time) {
        double standard = (time - centre) / spread;
        return time < 0 ? Double.NEGATIVE_INFINITY : -standard * standard / 2;
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        ContinuousSampler standard = ZigguratSampler.NormalizedGaussian.of(random);
        return () -> {
            double time;
            do {
                time = centre + spread * standard.sample();
            } while (time < 0);
            return time;
        };
    }

    /**
     * The weight of a time is the centre plus its excess over the centre. The first part leaves the law normal, and is
     * thinned below the centre; the second makes it Rayleigh's.
     */
    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        ContinuousSampler standard = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler unit = ZigguratSampler.Exponential.of(random);
        double normalShare = centre / (centre + spread / Math.sqrt(2 * Math.PI));
        ContinuousSampler covering = () -> {
            while (random.nextDouble() < normalShare) {
                double time = centre + spread * standard.sample();
                if (random.nextDouble() * centre < time) {
                    return time;
                }
            }
            return centre + spread * Math.sqrt(2 * unit.sample());
        };
        return LengthBiased.residual(covering, random);
    }
}
