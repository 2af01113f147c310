package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A phase-type law: exponential phases in a row.
 *
 * @param kind with the arguments, the law as a user types it
 * @param starts the probability of starting in each phase
 * @param onward the probability that each phase leads to the next, and does not end the time
 */
public record Phases(
        String kind, List<Double> arguments, List<Double> starts, List<Double> rates, List<Double> onward) {
    public static Phases exponential(double mean) {
        return new Phases("exponential", List.of(mean), List.of(1.0), List.of(1 / mean), List.of(0.0));
    }

    public static Phases erlang(double mean, int stages) {
        List<Double> onward = new ArrayList<>(Collections.nCopies(stages - 1, 1.0));
        onward.add(0.0);
        return new Phases(
                "erlang",
                List.of(mean, (double) stages),
                List.of(1.0),
                Collections.nCopies(stages, stages / mean),
                onward);
    }

    public static Phases hyperexponential(double first, double firstMean, double secondMean) {
        return new Phases(
                "hyperexponential",
                List.of(first, firstMean, secondMean),
                List.of(first, 1 - first),
                List.of(1 / firstMean, 1 / secondMean),
                List.of(0.0, 0.0));
    }

    public static Phases coxian(double firstMean, double onward, double secondMean) {
        return new Phases(
                "coxian",
                List.of(firstMean, onward, secondMean),
                List.of(1.0),
                List.of(1 / firstMean, 1 / secondMean),
                List.of(onward, 0.0));
    }

    /** Only its phases change. */
    Phases slowed(double factor) {
        return new Phases(
                kind,
                arguments,
                starts,
                rates.stream().map(rate -> rate / factor).toList(),
                onward);
    }

    int start(Chance chance) {
        return starts.size() == 1
                ? 0
                : chance.pick(starts.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Whether the time goes on when this phase ends. */
    boolean goesOn(int phase, Chance chance) {
        return chance.pick(onward.get(phase), 1 - onward.get(phase)) == 0;
    }
}
