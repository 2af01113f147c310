package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What control variates do to a result, in both engines. */
class ControlsTest {
    private static final String TANDEM =
            """
            sources: {s: {rate: 0.9, to: a}}
            queues: {a: {capacity: 10, rate: 1, to: b}, b: {capacity: 10, rate: 1}}
            measures: {both: a + b > 9}
            """;

    private static final String CLOSED =
            """
            classes: {users: {population: 8, start: a}}
            queues: {a: {servers: 3, rate: 0.4, to: b}, b: {rate: 2, routes: [{to: a, probability: 0.5}, {to: b, probability: 0.5}]}}
            """;

    private static final String PHASES =
            """
            sources: {s: {interval: 'erlang(1, 2)', to: a}}
            queues: {a: {capacity: 8, time: 'erlang(0.8, 2)', to: b, probability: 0.9, if-full: wait}, b: {capacity: 6, rate: 1.1}}
            """;

    private static Stream<String> models() {
        return Stream.of(TANDEM, CLOSED, PHASES);
    }

    private static double width(Estimate estimate) {
        return estimate.high() - estimate.low();
    }

    /** About 200 comparisons at 1 - 1e-6, so a false alarm has a probability below 0.001. */
    @ParameterizedTest
    @MethodSource("models")
    void theyNarrowTheIntervalsAndStillHoldTheTruth(String text) {
        Model model = Model.parse(text);
        StudyOptions options = StudyOptions.defaults().withSamples(300).withConfidence(1 - 1e-6);
        SteadyState with = new Study(model, options.withThreads(3)).run();
        SteadyState without = new Study(model, options.withControls(false)).run();
        Estimates truth = new Study(model).solve().estimates();
        for (Measure measure : with.estimates().measures()) {
            Estimate estimate = with.estimates().get(measure);
            truth.find(measure)
                    .map(Estimate::value)
                    .filter(Double::isFinite)
                    .ifPresent(value -> assertTrue(
                            estimate.low() - 1e-9 <= value && value <= estimate.high() + 1e-9,
                            measure + " is " + value + ", not " + estimate));
        }
        for (String queue : List.of("a", "b")) {
            Estimate length = with.estimates().ofQueue(queue, "meanLength");
            assertTrue(width(length) < width(without.estimates().ofQueue(queue, "meanLength")) / 1.5, length::toString);
            double[] shares = with.distribution(queue);
            assertEquals(1, Arrays.stream(shares).sum(), 1e-12);
            assertEquals(
                    length.value(),
                    IntStream.range(0, shares.length)
                            .mapToDouble(some -> some * shares[some])
                            .sum(),
                    1e-9);
            assertEquals(with.estimates().ofQueue(queue, "emptyProbability").value(), shares[0], 1e-9);
        }
        assertEquals(
                with.estimates().ofQueue("b", "meanLength"),
                new Study(model, options.withThreads(1)).run().estimates().ofQueue("b", "meanLength"));
    }

    /**
     * The drifts explain all that a run meets of this queue, and its full state is too rare to meet. Intervals that cover
     * 95% of the time miss more than 6 of 40 less than once in 250.
     */
    @ParameterizedTest
    @ValueSource(ints = {12, 16, 20, 24})
    void aBoundaryThatIsSeldomMetStaysWithinTheInterval(int capacity) {
        Model model = Model.parse("sources: {s: {rate: 1, to: a}}\nqueues: {a: {rate: 2, capacity: " + capacity + "}}");
        double truth = 1 - (capacity + 1) / (Math.pow(2, capacity + 1) - 1);
        long missed = LongStream.range(0, 40)
                .mapToObj(seed -> new Study(
                                model, StudyOptions.defaults().withSamples(100).withSeed(seed))
                        .run()
                        .estimates()
                        .ofQueue("a", "meanLength"))
                .filter(length -> truth < length.low() || length.high() < truth)
                .count();
        assertTrue(missed <= 6, missed + " of 40");
    }
}
