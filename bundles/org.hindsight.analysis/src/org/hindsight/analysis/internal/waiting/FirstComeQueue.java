package org.hindsight.analysis.internal.waiting;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;

/**
 * A queue that serves in order of arrival, at one exponential rate, and whose customers all have the same exponential
 * patience or none. What one of them goes through there depends on nothing but the length that it finds.
 *
 * @param servers may be {@link CustomerNetwork#UNLIMITED}
 * @param serviceRate of each server, above 0
 * @param giveUpRate of each who waits; 0 without patience
 */
public record FirstComeQueue(int servers, double serviceRate, double giveUpRate) {
    /**
     * Why a queue is not of this kind, to follow "since". The caller must also know that none of its customers is ever
     * blocked, since those keep their servers.
     *
     * @param classes those that come to it; at least one
     */
    public static Optional<String> objectionTo(CustomerNetwork network, int queue, List<Integer> classes) {
        QueueSpec spec = network.queues().get(queue);
        String name = "queue '" + spec.name() + "'";
        if (!servesInOrder(network, spec, classes)) {
            return Optional.of(name + " does not serve in order of arrival");
        }
        if (spec.breakdowns().isPresent()) {
            return Optional.of(name + " has breakdowns");
        }
        if (!(commonRate(classes, each -> serviceRate(spec, each)) > 0)) {
            return Optional.of("the services of " + name + " are not all exponential at one constant rate");
        }
        if (Double.isNaN(commonRate(classes, each -> giveUpRate(spec, each)))) {
            return Optional.of("the patience at " + name + " is not exponential with one mean for all");
        }
        return Optional.empty();
    }

    /** Of a queue to which there is no {@link #objectionTo objection}, and one of the classes that come to it. */
    public static FirstComeQueue of(QueueSpec spec, int customerClass) {
        return new FirstComeQueue(spec.servers(), serviceRate(spec, customerClass), giveUpRate(spec, customerClass));
    }

    private static boolean servesInOrder(CustomerNetwork network, QueueSpec spec, List<Integer> classes) {
        boolean ranks = spec.order() == QueueSpec.Order.PRIORITY || spec.order() == QueueSpec.Order.PREEMPTIVE;
        return spec.order() == QueueSpec.Order.FIRST_COME
                || spec.capacity() <= spec.servers()
                || ranks
                        && classes.stream()
                                        .map(each -> network.classes().get(each).priority())
                                        .distinct()
                                        .count()
                                == 1;
    }

    /** NaN if the classes differ. */
    private static double commonRate(List<Integer> classes, ToDoubleFunction<Integer> rate) {
        double[] rates = classes.stream().mapToDouble(rate).distinct().toArray();
        return rates.length == 1 ? rates[0] : Double.NaN;
    }

    private static double serviceRate(QueueSpec spec, int customerClass) {
        if (spec.service() instanceof QueueSpec.Rate service) {
            return service.rate().isConstant() ? service.rate().value() : Double.NaN;
        }
        return ((QueueSpec.Times) spec.service())
                .laws()
                .get(customerClass)
                .map(FirstComeQueue::rateOf)
                .orElse(Double.NaN);
    }

    private static double giveUpRate(QueueSpec spec, int customerClass) {
        return spec.capacity() <= spec.servers()
                ? 0
                : spec.patience().get(customerClass).map(FirstComeQueue::rateOf).orElse(0.0);
    }

    private static double rateOf(Law law) {
        return law.isExponential() ? 1 / law.mean() : Double.NaN;
    }
}
