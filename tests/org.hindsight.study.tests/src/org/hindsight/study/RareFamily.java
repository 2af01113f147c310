package org.hindsight.study;

import java.util.SplittableRandom;

/**
 * Kinds of network with a rare measure, which gets rarer as the parameter K grows. A, B and C are drawn from 0 to 1.
 * Each is small enough for the balance equations.
 */
enum RareFamily {
    TANDEM_AT_ITS_BOTTLENECK(
            "b.fullProbability",
            """
            sources: {s: {rate: 1, to: a}}
            queues: {a: {capacity: K, rate: 3 + 2 * A, to: b}, b: {capacity: K, rate: 1.5 + B}}
            """),
    TANDEM_BEHIND_ITS_BOTTLENECK(
            "b.fullProbability",
            """
            sources: {s: {rate: 1, to: a}}
            queues: {a: {capacity: 2 * K, rate: 1.5 + A, to: b}, b: {capacity: K, rate: 2.7 + 2 * B}}
            """),
    LOSSES_AT_THREE_PLACES(
            "network.lossProbability",
            """
            sources: {s: {rate: 1, to: a}}
            queues: {a: {capacity: K, rate: 5 + A, to: b}, b: {capacity: K, rate: 5 + B, to: c}, c: {capacity: K, rate: 5 + C}}
            """),
    FEEDBACK(
            "b.lossRate",
            """
            sources: {s: {rate: 1, to: a}}
            queues:
              a: {capacity: K, rate: 3.5 + 3 * A, to: b}
              b: {capacity: K, rate: 3.5 + 3 * B, to: a, probability: 0.2 + 0.3 * C}
            """),
    OVERFLOW(
            "network.lossProbability",
            """
            sources: {s: {rate: 1, to: [a, b]}, t: {rate: 0.3 * C, to: a}}
            queues: {a: {capacity: 4 * K, rate: 1.6 + A}, b: {capacity: K, rate: 0.6 + B}}
            """),
    LOSS_AFTER_OVERFLOW(
            "b.lossProbability",
            """
            sources: {s: {rate: 1, to: [a, b]}, t: {rate: 0.3, to: b}}
            queues: {a: {capacity: K, rate: 1.4 + A}, b: {capacity: K, rate: 1 + B}}
            """),
    SHORTEST_QUEUE(
            "c.fullProbability",
            """
            sources: {s: {rate: 1, to: [a, b, c], choose: shortest}}
            queues: {a: {capacity: K, rate: 0.5 + A / 2}, b: {capacity: K, rate: 0.5 + B / 2}, c: {capacity: K, rate: 0.5 + C / 2}}
            """),
    SEVERAL_SERVERS(
            "b.lossProbability",
            """
            sources: {s: {rate: 4, to: a}}
            queues: {a: {capacity: K + 6, servers: 6, rate: 1.2 + A, to: b}, b: {capacity: K + 4, servers: 4, rate: 1.8 + 2 * B}}
            """),
    BLOCKING(
            "a.lossProbability",
            """
            sources: {s: {rate: 1, to: a}}
            queues:
              a: {capacity: K, rate: 2 + 2 * A, to: b, if-full: block}
              b: {capacity: ceil(K * (0.1 + 0.6 * C)), rate: 1.6 + 1.5 * B}
            """),
    BATCHES(
            "network.lossRate",
            """
            sources: {s: {rate: 0.4, to: a}}
            queues: {a: {capacity: K, rate: 3 + 2 * A, to: b}, b: {capacity: K, rate: 3 + 2 * B}}
            events: [{kind: batch-arrival, rate: 0.1 + 0.1 * C, queues: [a], size: 3}]
            """),
    CONDITION_ON_A_SUM(
            "rare",
            """
            sources: {s: {rate: 1, to: a}}
            queues: {a: {capacity: K, rate: 1.8 + A, to: b}, b: {capacity: K, rate: 1.8 + 2 * B}}
            measures: {rare: a + b >= 1.2 * K}
            """),
    CONDITION_ON_EITHER_OR_BOTH(
            "rare",
            """
            sources: {s: {rate: 1, to: a}, t: {rate: 1, to: b}}
            queues: {a: {capacity: K, rate: 2 + A / 4}, b: {capacity: K, rate: 2 + B / 4}}
            measures: {rare: "if(C < 0.5, a >= K - 2 or b >= K - 2, a > K / 2 and b > K / 2)"}
            """);

    private final String measure;
    private final String text;

    /** A model, the options that choose its rare measure, and the truth. */
    record Case(String label, Model model, StudyOptions options, Measure measure, double truth) {}

    RareFamily(String measure, String text) {
        this.measure = measure;
        this.text = text;
    }

    /** The families in turn, with a value of about 1e-8 to 1e-20. */
    static Case numbered(int number) {
        SplittableRandom random = new SplittableRandom(number);
        return values()[number % values().length].near(Math.pow(10, -8.5 - 11 * random.nextDouble()), random);
    }

    Case near(double value, SplittableRandom random) {
        Model model = Model.parse("parameters: {K: 1, A: %s, B: %s, C: %s}%n%s"
                .formatted(random.nextDouble(), random.nextDouble(), random.nextDouble(), text));
        // The logarithm is close to a straight line in K.
        double atFive = Math.log(at(model, 5).truth());
        double atTen = Math.log(at(model, 10).truth());
        return at(model, (int) Math.round(10 + 5 * (Math.log(value) - atTen) / (atTen - atFive)));
    }

    private Case at(Model model, int size) {
        String[] words = measure.split("\\.");
        Measure rare = words.length == 1
                ? Measure.ofUser(measure)
                : words[0].equals("network") ? Measure.ofNetwork(words[1]) : Measure.ofQueue(words[0], words[1]);
        StudyOptions options = StudyOptions.defaults().withSetting("K", size);
        return new Case(
                this + " at " + size,
                model,
                options.withMeasures(rare),
                rare,
                new Study(model, options).solve().estimates().get(rare).value());
    }
}
