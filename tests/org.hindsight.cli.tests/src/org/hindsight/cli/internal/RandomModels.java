package org.hindsight.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded small models as YAML, with awkward names and every way to write a number. */
final class RandomModels {
    private static final List<String> NAMES = List.of(
            "no",
            "on",
            "null",
            "01",
            "~",
            "1e3",
            "Café crème",
            "队列",
            "a: b",
            "#1",
            "<&>'",
            "Sink",
            "x, y",
            "`tick`",
            " padded ",
            "İI",
            "😀",
            "- dash",
            "[1,5]");
    private static final List<String> RATES =
            List.of("1", "0.7", ".5", "4/3", "1e0", "load", "2 * load", "150%", "max(load, 1)");

    private final Random random;
    private final boolean exportable;
    private final List<String> queues;

    private RandomModels(int seed, boolean exportable) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.exportable = exportable;
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        queues = names.subList(0, 2 + random.nextInt(2));
    }

    /** @param exportable whether to keep to what JMT can hold */
    static String yaml(int seed, boolean exportable) {
        return new RandomModels(seed, exportable).write();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }

    private String rate() {
        return quoted(pick(RATES));
    }

    private String write() {
        StringBuilder text =
                new StringBuilder("name: " + quoted(pick(NAMES)) + "\nnotes: \"two\\nlines\\t<!-- -->\"\n");
        text.append("parameters:\n  load: 0.9\nsources:\n");
        for (String name : queues.subList(0, 1 + random.nextInt(2))) {
            text.append("  %s: {rate: %s, routes: [{%s}]}\n".formatted(quoted(name), rate(), destinations()));
        }
        text.append("queues:\n");
        for (String name : queues) {
            String service = random.nextInt(4) > 0
                    ? "servers: " + (1 + random.nextInt(3)) + "\n    rate: " + rate()
                    : exportable ? "rates: [0.5, 1, 1]" : "rates: [0.5, load, 2]";
            text.append("  %s:\n    capacity: %s\n    %s\n    routes:\n"
                    .formatted(quoted(name), 1 + random.nextInt(3), service));
            for (String probability : List.of("1/3", "30%")) {
                String ifFull = exportable || random.nextBoolean() ? "lose" : "block";
                text.append(
                        "      - {%s, probability: %s, if-full: %s}\n".formatted(destinations(), probability, ifFull));
            }
        }
        if (!exportable) {
            String kind =
                    pick(List.of("negative-arrival", "batch-arrival, size: 2, accept: part", "batch-service, size: 2"));
            text.append("events:\n  - {rate: 0.2, queues: [%s], kind: %s}\n".formatted(quoted(pick(queues)), kind));
            text.append("measures:\n  busy: \"`%s` >= load\"\n"
                    .formatted(pick(queues).replace("`", "``")));
            text.append("layout:\n  queues:\n    %s: [40, -7]\n".formatted(quoted(pick(queues))));
        }
        return text.toString();
    }

    private String destinations() {
        String first = quoted(queues.get(0));
        String second = quoted(queues.get(1));
        String both = "to: [" + first + ", " + second + "]";
        return switch (exportable ? 0 : random.nextInt(4)) {
            case 0 -> "to: " + quoted(pick(queues));
            case 1 -> both;
            case 2 -> both + ", choose: shortest";
            default -> both + ", choose: index, index: {" + first + ": [0, 2], " + second + ": [load, 1]}";
        };
    }
}
