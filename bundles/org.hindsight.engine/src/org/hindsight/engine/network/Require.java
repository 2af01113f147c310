package org.hindsight.engine.network;

import java.util.List;

/** Preconditions shared by the network's constructors. */
final class Require {
    /** Probabilities such as 0.1 + 0.2 + 0.7 miss 1 by rounding alone; so small a rest is no way out. */
    private static final double ROUNDING = 1e-12;

    private Require() {}

    static void that(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static double rate(double rate) {
        that(rate >= 0 && Double.isFinite(rate), "a rate must be finite and not negative");
        return rate;
    }

    /** The probability that none of the routes is taken. */
    static double leftOver(List<Routing> routes) {
        double rest = 1 - routes.stream().mapToDouble(Routing::probability).sum();
        that(rest >= -ROUNDING, "the routes' probabilities add up to more than 1");
        return rest <= ROUNDING ? 0 : rest;
    }

    static void neverDecreasing(List<Double> table) {
        that(!table.isEmpty() && table.stream().allMatch(Double::isFinite), "a table needs finite values");
        for (int i = 1; i < table.size(); i++) {
            that(table.get(i) >= table.get(i - 1), "a table must never decrease");
        }
    }
}
