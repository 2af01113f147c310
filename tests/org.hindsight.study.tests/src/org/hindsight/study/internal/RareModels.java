package org.hindsight.study.internal;

import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Seeded small models in which something rare weighs heavily. In each the parameter x, from 0 to 1, sets how rare: the
 * measure {@code rare} is the share of time that the thing takes up, and it ends at the rate {@code ending}.
 */
final class RareModels {
    /** What is rare. */
    enum Family {
        SEVERAL_LOSSES,
        LOSS_BEHIND_A_CHOICE,
        JOINT_LOSS,
        SELDOM_VISITED,
        BURST,
        THRESHOLD_BATCH,
        PENALTY,
        JOINT_PENALTY,
        BLOCKING,
        HOLD_UP,
        OVERFLOW,
        WAITING,
        IDLE
    }

    /** @param focus the measure that suffers most from missing the rare thing, which rises with x */
    record Model(String yaml, double ending, String focus) {}

    private final SplittableRandom random;

    private RareModels(long seed) {
        random = new SplittableRandom(seed);
    }

    static Model of(Family family, long seed) {
        RareModels models = new RareModels(seed);
        return switch (family) {
            case SEVERAL_LOSSES -> models.severalLosses();
            case LOSS_BEHIND_A_CHOICE -> models.lossBehindAChoice();
            case JOINT_LOSS -> models.jointLoss();
            case SELDOM_VISITED -> models.seldomVisited();
            case BURST -> models.burst();
            case THRESHOLD_BATCH -> models.thresholdBatch();
            case PENALTY -> models.penalty();
            case JOINT_PENALTY -> models.jointPenalty();
            case BLOCKING -> models.blocking();
            case HOLD_UP -> models.holdUp();
            case OVERFLOW -> models.overflow();
            case WAITING -> models.waiting();
            case IDLE -> models.idle();
        };
    }

    /** One place loses next to nothing all the time, and two others lose more, seldom. */
    private Model severalLosses() {
        int size = random.nextInt(4, 11);
        return model(
                1,
                "lossProbability",
                """
                sources: {s: {rate: x, to: a}, t: {rate: %s, to: [z]}, u: {rate: 1, to: b}}
                queues: {a: {capacity: %d, rate: 1}, b: {capacity: 12, rate: %s}, z: {capacity: 1, rate: 0.5}}
                measures: {rare: a == %2$d}""",
                between(1e-3, 1e-2),
                size,
                between(2, 3));
    }

    /** No bound says anything of a queue whose feeder is faster than it and chooses its way. */
    private Model lossBehindAChoice() {
        int size = random.nextInt(4, 11);
        return model(
                1,
                "lossRate",
                """
                sources: {s: {rate: x, to: a}, t: {rate: %s, to: z}}
                queues:
                  a: {capacity: 9, rate: 5, routes: [{to: b, probability: 0.99}, {to: [z, b], probability: 0.001}]}
                  b: {capacity: %d, servers: %d, rate: 1 / %3$d}
                  z: {capacity: 1, rate: 1}
                measures: {rare: b == %2$d}""",
                between(1e-3, 1e-2),
                size,
                random.nextInt(1, 3));
    }

    private Model jointLoss() {
        int size = random.nextInt(2, 6);
        return model(
                2,
                "lossProbability",
                """
                sources: {s: {rate: 2 * x, to: [a, b], choose: %s}, t: {rate: %s, to: z}}
                queues: {a: {capacity: %d, rate: 1}, b: {capacity: %3$d, rate: 1}, z: {capacity: 1, rate: 1}}
                measures: {rare: a + b == 2 * %3$d}""",
                pick("first", "shortest"),
                between(1e-3, 1e-2),
                size);
    }

    private Model seldomVisited() {
        double rate = between(0.02, 50);
        return model(
                rate,
                pick("a.meanLength", "meanCustomers", "cost"),
                """
                sources: {s: {rate: %s, to: main}}
                queues:
                  main: {capacity: 6, rate: 2, routes: [{to: %s, probability: x / 2}, {to: b, probability: 1e-3}]}
                  a: {capacity: %d, servers: %d, rate: %s}
                  b: {capacity: 2, rate: 1}
                measures: {rare: a > 0, cost: main + %s * a, crowded: main + 3 * a > 2}""",
                between(0.05, 1.5),
                pick("a", "[a, b]"),
                random.nextInt(1, 8),
                random.nextInt(1, 3),
                rate,
                between(1, 1e4));
    }

    private Model burst() {
        int size = random.nextInt(10, 80);
        return model(
                1.0 / size,
                pick("a.meanLength", "b.meanLength", "lossRate", "long"),
                """
                sources: {s: {rate: %s, to: a}}
                queues: {a: {capacity: %d, rate: 1, to: b}, b: {capacity: %d, rate: %s}}
                events: [{kind: batch-arrival, rate: x / %d, queues: [a], size: %d, accept: %s}]
                measures: {rare: x, long: a + b > 3, square: a * a}""",
                between(0.02, 0.6),
                size + random.nextInt(3),
                random.nextInt(2, 8),
                between(0.8, 3),
                size,
                size,
                pick("part", "part", "all"));
    }

    /** The event fires all the time, and only a long queue lets it dump a batch on a slow one. */
    private Model thresholdBatch() {
        int size = random.nextInt(4, 9);
        return model(
                2,
                pick("b.meanLength", "b.responseTime"),
                """
                sources: {s: {rate: x, to: a}, t: {rate: %s, to: b}}
                queues: {a: {capacity: %d, rate: 1}, b: {capacity: %d, rate: 0.3}}
                events: [{kind: batch-service, rate: 1, queues: [a, b], size: %d}]
                measures: {rare: a >= %4$d}""",
                between(1e-3, 0.05),
                size + 2,
                size + random.nextInt(-2, 5),
                size);
    }

    private Model penalty() {
        int size = random.nextInt(5, 16);
        String cost = pick(
                        "q + W * (q == N)",
                        "if(q == N, W, q)",
                        "q * (1 + W * max(0, q - N + 1))",
                        "max(q, W * (q >= N))",
                        "W ^ (q / N)",
                        "1 - W * floor(q / N) - q")
                .replace("W", Double.toString(between(1e2, 1e8)))
                .replace("N", Integer.toString(size));
        // The event takes the bounds away, and changes next to nothing.
        return model(
                1,
                cost.startsWith("1 -") ? "rare" : "cost",
                """
                sources: {s: {rate: x, to: q}}
                queues: {q: {capacity: %d, rate: 1}}
                events: [%s]
                measures: {rare: q == %1$d, cost: "%s"}""",
                size,
                pick("", "{kind: negative-arrival, rate: 0.01, queues: [q]}"),
                cost);
    }

    /** Each queue is often full, and both seldom are. */
    private Model jointPenalty() {
        int size = random.nextInt(2, 6);
        String cost = pick(
                        "a + W * (a == N and b == N)",
                        "if(a + b == 2 * N, W, a + b)",
                        "b + W * max(0, a * b - N * N + 1)")
                .replace("W", Double.toString(between(1e2, 1e7)))
                .replace("N", Integer.toString(size));
        return model(
                2,
                "cost",
                """
                sources: {s: {rate: x, to: a}, t: {rate: x, to: b}}
                queues: {a: {capacity: %d, rate: 1}, b: {capacity: %1$d, rate: 1}}
                measures: {rare: a + b == 2 * %1$d, cost: "%s"}""",
                size,
                cost);
    }

    /** A quick queue is nearly always empty, unless the slow one behind it is full. */
    private Model blocking() {
        int size = random.nextInt(3, 10);
        return model(
                1,
                pick("front.meanLength", "front.responseTime"),
                """
                sources: {s: {rate: x, to: front}}
                queues: {front: {capacity: %d, rate: %s, to: back, if-full: block}, back: {capacity: %d, rate: 1}}
                measures: {rare: back == %3$d}""",
                random.nextInt(2, 12),
                between(5, 1000),
                size);
    }

    /** The slow queue is often full, and the quick one has so few customers that it is seldom held up. */
    private Model holdUp() {
        double rate = between(5, 200);
        boolean forks = random.nextBoolean();
        return model(
                1,
                pick("front.meanLength", "front.responseTime"),
                """
                sources: {s: {rate: x, to: front}, t: {rate: %s, to: back}}
                queues: {front: {capacity: 3%s}, back: {capacity: 4, rate: 1}, side: {capacity: 2, rate: 3}}
                events: [%s]
                measures: {rare: front > 0 and back == 4}""",
                between(0.2, 0.5),
                forks ? "" : ", rate: " + rate + ", to: back, if-full: block",
                forks ? "{kind: fork, rate: " + rate / 5 + ", queues: [front, back, side]}" : "");
    }

    /** A quick queue now and then spills a clump into a slow one that has some customers of its own. */
    private Model overflow() {
        int size = random.nextInt(6, 25);
        String route = pick("first", "index, index: {a: [" + "0, ".repeat(size) + "2], b: [1]}");
        return model(
                10,
                "b.meanLength",
                """
                sources: {s: {rate: 10 * x, to: [a, b], choose: %s}, t: {rate: %s, to: b}}
                queues: {a: {capacity: %d, rate: 10}, b: {capacity: 10, rate: 0.5}}
                measures: {rare: a >= %d}""",
                route,
                between(1e-3, 0.05),
                size + (route.equals("first") ? 0 : 5),
                size);
    }

    /** Response times, and a fast rate, that rest on the few customers who find every server busy. */
    private Model waiting() {
        int servers = random.nextInt(1, 7);
        String service = pick(
                "servers: " + servers + ", rate: 1 / " + servers,
                "servers: " + servers + ", rate: 1 / " + servers,
                "rates: [" + "1, ".repeat(servers) + "50]");
        return model(
                1,
                service.startsWith("rates") ? "rare" : "q.responseTime",
                """
                sources: {s: {rate: x, to: q}}
                queues: {q: {capacity: %d, %s}}
                measures: {rare: q > %d, waiting: "max(0, q - %3$d)"}""",
                servers + random.nextInt(1, 9),
                service,
                servers);
    }

    /** An overloaded queue that is seldom empty, or seldom below a threshold. */
    private Model idle() {
        int size = random.nextInt(4, 11);
        return model(
                2,
                "a.emptyProbability",
                """
                sources: {s: {rate: 1, to: [a, b], choose: %s}}
                queues: {a: {capacity: %d, rate: x}, b: {capacity: 3, rate: 2}}
                measures: {rare: a == 0}""",
                pick("first", "index, index: {a: [0, 0, 0, 0, 2], b: [1]}"),
                size);
    }

    private static Model model(double ending, String focus, String pattern, Object... values) {
        return new Model(String.format(Locale.ROOT, pattern, values), ending, focus);
    }

    /** Each power of ten is as likely. */
    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
