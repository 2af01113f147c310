package org.hindsight.simulator.internal.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/**
 * The times of a law that matter most to those who wait behind them.
 *
 * @param share how many of its times they are
 */
public record LongTime(double share, double duration) {
    /** For most laws that is the mean time under way at a random instant. A mixture has its own longest branch. */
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
                    case EMPIRICAL ->
                        new LongTime(
                                1.0 / given.length, Arrays.stream(given).max().orElseThrow());
                    default -> new LongTime(0, 0);
                };
        return branch.share > 0 && branch.duration > underWay ? branch : new LongTime(law.mean() / underWay, underWay);
    }

    /** Empty if the class has no law there, or the rate is 0 or depends on the lengths. */
    static Optional<LongTime> ofService(QueueSpec queue, int customerClass) {
        return queue.serviceLaw(customerClass).map(LongTime::of);
    }

    /** The longest of all services and repairs that customers can get to; 0 if there is none. */
    public static double longest(CustomerNetwork network, Possibilities may) {
        double longest = 0;
        for (int queue = 0; queue < network.queues().size(); queue++) {
            QueueSpec spec = network.queues().get(queue);
            for (int customerClass = 0; customerClass < network.classes().size(); customerClass++) {
                if (may.mayVisit(queue, customerClass)) {
                    longest = Stream.concat(
                                    spec.serviceLaw(customerClass).stream(),
                                    spec.breakdowns().map(QueueSpec.Breakdowns::repair).stream())
                            .mapToDouble(law -> of(law).duration)
                            .reduce(longest, Math::max);
                }
            }
        }
        return longest;
    }
}
