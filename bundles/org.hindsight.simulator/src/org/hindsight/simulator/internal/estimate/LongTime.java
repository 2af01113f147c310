package org.hindsight.simulator.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/**
 * The times of a law that matter most to those who wait behind them.
 *
 * @param share how many of its times they are
 */
public record LongTime(double share, double duration) {
    /** For most laws that is the mean time under way at a random instant. A mixture has its longest branch. */
    static LongTime of(Law law) {
        if (law.mean() == 0) {
            return new LongTime(1, 0);
        }
        double[] given = law.parameters();
        double underWay = law.mean() + law.deviation() * law.deviation() / law.mean();
        LongTime branch =
                switch (law.kind()) {
                    case HYPEREXPONENTIAL ->
                        given[1] > given[2]
                                ? new LongTime(given[0], 2 * given[1])
                                : new LongTime(1 - given[0], 2 * given[2]);
                    case COXIAN -> new LongTime(given[1], 2 * given[2]);
                    case LOGNORMAL -> ofSecondMoment(law.mean(), underWay / law.mean());
                    case EMPIRICAL ->
                        new LongTime(
                                1.0 / given.length, Arrays.stream(given).max().orElseThrow());
                    default -> new LongTime(0, 0);
                };
        return branch.share > 0 && branch.duration > underWay ? branch : new LongTime(law.mean() / underWay, underWay);
    }

    /**
     * A mean wait rests on the second moment, which in a wide lognormal law comes from times that are rarer still.
     *
     * @param spread the second moment over the mean's square
     */
    private static LongTime ofSecondMoment(double mean, double spread) {
        return new LongTime(Math.pow(spread, -3), mean * spread * spread);
    }

    /**
     * The times of a lognormal law beyond the longest that so many draws are likely to hold. They carry a part of its second
     * moment that shrinks only slowly as a run grows.
     */
    static Optional<LongTime> beyond(Law law, double draws) {
        if (law.kind() != LawKind.LOGNORMAL || draws < 2) {
            return Optional.empty();
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double spread = 1 + Math.pow(law.deviation() / law.mean(), 2);
        double logDeviation = Math.sqrt(Math.log(spread));
        double longest = normal.inverseSurvivalProbability(1 / draws);
        double ofMean = normal.survivalProbability(longest - logDeviation);
        double means = spread * normal.survivalProbability(longest - 2 * logDeviation) / ofMean;
        return Optional.of(new LongTime(ofMean / means, means * law.mean()));
    }

    /**
     * A rate that depends on the lengths is taken as a lone customer finds it. Empty if that is 0, or the class has no law.
     *
     * @param lengths all 0, and left so
     */
    static Optional<LongTime> ofService(CustomerNetwork network, int queue, int customerClass, int[] lengths) {
        QueueSpec spec = network.queues().get(queue);
        if (!(spec.service() instanceof QueueSpec.Rate service)
                || service.rate().isConstant()) {
            return spec.serviceLaw(customerClass).map(LongTime::of);
        }
        lengths[queue] = 1;
        double mean = 1 / service.rate().valueAt(lengths);
        lengths[queue] = 0;
        return mean > 0 && Double.isFinite(mean) ? Optional.of(new LongTime(0.5, 2 * mean)) : Optional.empty();
    }

    /** The longest of all services and repairs that customers can get to; 0 if there is none. */
    public static double longest(CustomerNetwork network, Possibilities may) {
        double longest = 0;
        int[] lengths = new int[network.queues().size()];
        for (int queue = 0; queue < network.queues().size(); queue++) {
            QueueSpec spec = network.queues().get(queue);
            for (int customerClass = 0; customerClass < network.classes().size(); customerClass++) {
                if (may.mayVisit(queue, customerClass)) {
                    longest = Stream.concat(
                                    ofService(network, queue, customerClass, lengths).stream(),
                                    spec.breakdowns().map(laws -> of(laws.repair())).stream())
                            .mapToDouble(LongTime::duration)
                            .reduce(longest, Math::max);
                }
            }
        }
        return longest;
    }
}
