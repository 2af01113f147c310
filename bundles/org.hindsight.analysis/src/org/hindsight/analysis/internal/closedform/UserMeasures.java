package org.hindsight.analysis.internal.closedform;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The user's time averages, shares and percentiles, each with a value or a reason for having none. */
final class UserMeasures {
    /** More queues than this have too many states together, unless they hardly vary. */
    private static final int MOST_QUEUES_READ = 100;

    private final double[] values;
    private final Map<Integer, String> missing = new HashMap<>();

    UserMeasures(CustomerNetwork network, KnownLaws laws, Work work) {
        values = new double[network.measures().size()];
        Arrays.fill(values, Double.NaN);
        for (int position = 0; position < values.length; position++) {
            try {
                values[position] = valueOf(network.measures().get(position), network, laws, work.afresh());
            } catch (Obstacle obstacle) {
                missing.put(position, obstacle.getMessage());
            } catch (LimitException limit) {
                missing.put(position, limit.explanation().cause());
            }
        }
    }

    private static double valueOf(MeasureSpec measure, CustomerNetwork network, KnownLaws laws, Work work) {
        if (measure instanceof MeasureSpec.TimeAverage average) {
            List<Integer> read = average.function().queues().stream().distinct().toList();
            if (read.size() > MOST_QUEUES_READ) {
                throw new Obstacle("it reads more than " + MOST_QUEUES_READ + " queues");
            }
            return new TimeAverage(
                            average.function(),
                            laws.lengthsOf(read, work),
                            network.queues().size(),
                            work)
                    .value();
        }
        return measure.timed().isPresent() ? laws.valueOf(measure, work) : Double.NaN;
    }

    double value(int position) {
        return values[position];
    }

    Optional<String> whyMissing(int position) {
        return Optional.ofNullable(missing.get(position));
    }
}
