package org.hindsight.testing.customers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;

/** The seeded draws that the parts of a random model share. */
final class Dice {
    private final SplittableRandom random;

    Dice(SplittableRandom random) {
        this.random = random;
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    /** Both ends included. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    <T> T anyOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    /** Within a factor of 1.6, and short to print. */
    double near(double value) {
        return rounded(value * Math.exp(random.nextDouble(-0.47, 0.47)));
    }

    /** One to so many different numbers below the end, in any order. */
    int[] some(int most, int first, int end) {
        return random.ints(first, end)
                .distinct()
                .limit(between(1, Math.min(most, end - first)))
                .toArray();
    }

    /** Exponential half of the time. */
    Phases phases(double roughMean) {
        double mean = near(roughMean);
        return switch (random.nextInt(6)) {
            case 0 -> Phases.erlang(mean, between(2, 3));
            case 1 -> Phases.hyperexponential(0.75, rounded(mean / 2), rounded(2.5 * mean));
            case 2 -> Phases.coxian(rounded(0.6 * mean), 0.25, rounded(1.6 * mean));
            default -> Phases.exponential(mean);
        };
    }

    /** A route to these queues, by any choice that does not fork. */
    RouteSketch route(int... queues) {
        RouteSketch route = RouteSketch.to(queues);
        if (queues.length == 1) {
            return route;
        }
        Choice choice = anyOf(List.of(Choice.FIRST, Choice.SHORTEST, Choice.INDEX, Choice.ROUND_ROBIN, Choice.RANDOM));
        return choice == Choice.INDEX
                ? route.byIndex(
                        Stream.generate(this::indexTable).limit(queues.length).toList())
                : route.choose(choice);
    }

    /** Whole steps, some of them zero, so that tables tie. */
    private List<Double> indexTable() {
        return Stream.iterate((double) between(0, 1), index -> index + between(0, 2))
                .limit(between(1, 3))
                .toList();
    }

    private static double rounded(double value) {
        return new BigDecimal(value, new MathContext(3)).doubleValue();
    }
}
