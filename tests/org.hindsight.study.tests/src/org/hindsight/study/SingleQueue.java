package org.hindsight.study;

import java.util.stream.IntStream;

/** One queue with one server of rate 1, whose steady state has a closed form. */
final class SingleQueue {
    static final Measure LOSS = Measure.ofNetwork("lossProbability");
    static final Measure LENGTH = Measure.ofQueue("q", "meanLength");

    private SingleQueue() {}

    /** With the parameters load = 0.8 and C = 5. */
    static Model model() {
        ModelBuilder model =
                Model.builder("Single").parameter("load", 0.8).parameter("C", 5).measure("crowded", "q >= C - 1");
        model.source("in").rate("load").route("q");
        model.queue("q").capacity("C").rate(1);
        return model.build();
    }

    static double probability(double load, int capacity, int length) {
        return Math.pow(load, length) * (1 - load) / (1 - Math.pow(load, capacity + 1));
    }

    static double loss(double load, int capacity) {
        return probability(load, capacity, capacity);
    }

    static double meanLength(double load, int capacity) {
        return IntStream.rangeClosed(0, capacity)
                .mapToDouble(length -> length * probability(load, capacity, length))
                .sum();
    }
}
