package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A model that is exported and imported again keeps its closed form. Each interval has a false-alarm rate of 1e-4, and is
 * narrow enough to catch an error of a tenth.
 */
class JmtRoundTripTest {
    private static final String POISSON = "sources: {in: {rate: 1, to: a}}\n";
    private static final String TWO_CLASSES =
            """
            classes: {x: {priority: 1}, y: {priority: 2}}
            sources: {p: {rate: 0.4, class: x, to: a}, q: {rate: 0.6, class: y, to: a}}
            """;

    @TempDir
    private Path folder;

    static Stream<Arguments> models() {
        return Stream.of(
                arguments(
                        "Pollaczek and Khinchine",
                        POISSON + "queues: {a: {time: 'weibull(0.5, 0.25)'}}",
                        "a.meanLength",
                        0.5 + 0.3125),
                arguments(
                        "Cobham",
                        TWO_CLASSES + "queues: {a: {rate: 2, order: priority}}",
                        "classes.y.queues.a.waitingTime",
                        0.25 / 0.8 / 0.5),
                arguments(
                        "the best class sees no other",
                        TWO_CLASSES + "queues: {a: {rate: 2, order: preemptive}}",
                        "classes.x.queues.a.meanLength",
                        0.25),
                arguments(
                        "two machines and a repairer",
                        """
                        classes: {x: {population: 2, start: up}}
                        queues: {up: {servers: unlimited, time: 'uniform(0, 2)', to: a}, a: {rate: 1, to: up}}""",
                        "a.meanLength",
                        1.2),
                arguments(
                        "patience as long as service",
                        POISSON + "queues: {a: {rate: 1, patience: exponential(1)}}",
                        "a.throughput",
                        1 - Math.exp(-1)),
                arguments(
                        "every other arrival is Erlang",
                        """
                        sources: {in: {rate: 2, to: [a, b], choose: round-robin}}
                        queues: {a: {rate: 3}, b: {rate: 3}}""",
                        "a.meanLength",
                        1 / 3.0 / (1 - (7 - Math.sqrt(33)) / 6)),
                arguments(
                        "Nelson and Tantawi",
                        """
                        sources: {in: {rate: 1, to: [a, b], choose: all}}
                        queues: {a: {rate: 2, to: j}, b: {rate: 2, to: j}}
                        joins: {j: {}}""",
                        "network.responseTime",
                        11.5 / 8),
                arguments(
                        "a product form that is cut off",
                        POISSON
                                + """
                        queues: {a: {rate: 1, to: b}, b: {rate: 1}}
                        regions: {r: {queues: [a, b], capacity: 2}}""",
                        "a.meanLength",
                        4 / 6.0),
                arguments(
                        "a change of class",
                        """
                        classes: {x: {}, y: {}}
                        sources: {in: {rate: 1, class: x, to: a}}
                        queues: {a: {rate: 4, to: b, becomes: y, probability: 0.5}, b: {time: {y: exponential(1)}}}""",
                        "classes.y.queues.b.meanLength",
                        1.0),
                // Empty, busy and busy with one blocked are equally likely states of b.
                arguments(
                        "blocking after service",
                        """
                        classes: {x: {population: 3, start: a}}
                        queues: {a: {rate: 1, to: b, if-full: wait}, b: {capacity: 1, rate: 1, to: a}}""",
                        "b.throughput",
                        2 / 3.0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void keepsItsClosedForm(String name, String model, String result, double exact) throws IOException {
        Path typed = Files.writeString(folder.resolve("m.yaml"), model + "\nmeasures: {m: " + result + "}\n");
        String exported = folder.resolve("m.jsimg").toString();
        Call.of("convert", typed.toString(), exported).done();
        JsonObject measures = Call.of(
                        "run",
                        exported,
                        "--method",
                        "lagged",
                        "--samples",
                        "40",
                        "--confidence",
                        "0.9999",
                        "--format",
                        "json")
                .done()
                .json("measures")
                .getAsJsonObject();
        assertEquals(1, measures.size(), measures.toString());
        JsonObject interval = measures.asMap().values().iterator().next().getAsJsonObject();
        double low = interval.get("low").getAsDouble();
        double high = interval.get("high").getAsDouble();
        assertTrue(
                0.9 * exact < low && low <= exact && exact <= high && high < 1.1 * exact, exact + " and " + interval);
    }
}
