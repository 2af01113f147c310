package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.EventTestKit;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.testing.Boxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInKindsTest {
    /** The lengths after the event, then the departures from each queue, then those served and lost. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            batch-arrival    | all  | 2     | 5 0 0 0
            batch-arrival    | all  | 3     | 3 0 0 3
            batch-arrival    | part | 3     | 5 0 0 1
            batch-service    | all  | 2 0   | 2 0 0 0 0 0
            batch-service    | all  | 4 4   | 1 5 3 0 0 2
            batch-service    | all  | 3     | 0 3 3 0
            negative-arrival | all  | 2     | 1 1 0 1
            negative-arrival | all  | 0     | 0 0 0 0
            fork             | all  | 1 0 4 | 0 1 5 1 0 0 0 0
            fork             | all  | 1 0 5 | 1 0 5 0 0 0 0 0
            join             | all  | 1 2 4 | 0 1 5 1 1 0 0 0
            join             | all  | 0 2 4 | 0 2 4 0 0 0 0 0
            join             | all  | 1 2 5 | 1 2 5 0 0 0 0 0
            """)
    void doesWhatTheManualSays(String kind, String accept, String before, String expected) {
        int[] lengths =
                Arrays.stream(before.split(" ")).mapToInt(Integer::parseInt).toArray();
        FlowTally flows = new FlowTally(lengths.length);
        EventSetup setup = EventSetup.of(Arrays.stream(lengths).map(length -> 5).toArray())
                .with("size", 3)
                .with("accept", accept);
        EventNetworks.kind(kind).create(setup).apply(lengths, flows);
        DoubleStream tally = DoubleStream.concat(
                IntStream.range(0, lengths.length).mapToDouble(flows::departures),
                DoubleStream.of(flows.served(), flows.lost()));
        assertEquals(
                expected,
                DoubleStream.concat(Arrays.stream(lengths).asDoubleStream(), tally)
                        .mapToObj(Words::number)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource({
        "batch-arrival, 1",
        "batch-service, 1",
        "batch-service, 2",
        "negative-arrival, 1",
        "fork, 2",
        "fork, 3",
        "join, 2",
        "join, 3"
    })
    void passesTheTestKit(String kind, int queues) {
        int[] largest = new int[queues];
        Arrays.fill(largest, queues < 3 ? 5 : 3);
        Boxes.forEachState(new int[queues], largest, capacities -> {
            for (int size = 1; size <= (kind.startsWith("batch") ? 4 : 1); size++) {
                EventTestKit.verify(
                        EventNetworks.kind(kind),
                        EventSetup.of(capacities).with("size", size).with("accept", "all"));
            }
        });
        Arrays.fill(largest, 1_000_000);
        EventTestKit.verify(
                EventNetworks.kind(kind),
                EventSetup.of(largest).with("size", 17).with("accept", "all"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            kind: batch-arival, rate: 1, queues: [a], size: 2                 | Did you mean 'batch-arrival'?
            kind: batch-arrival, rate: 1, queues: [a]                         | has no size
            kind: batch-arrival, rate: 1, queues: [a], size: 1.5              | whole number, 1 or more
            kind: batch-arrival, rate: 1, queues: [a], szie: 2                | Did you mean 'size'?
            kind: batch-arrival, rate: 1, queues: [a], size: 2, accept: prat  | Did you mean 'part'?
            kind: batch-arrival, rate: 1, queues: [a, b], size: 2             | lists 2 queues
            kind: fork, rate: 1, queues: [a]                                  | origin, then branch (1 or more)
            """)
    void theDeclarationIsEnforced(String event, String expected) {
        Fixtures.assertRefused(
                () -> Fixtures.study(
                        "queues: {a: {capacity: 3, rate: 1}, b: {capacity: 3, rate: 1}}\nevents:\n  - {" + event + "}"),
                "m.yaml:3: error",
                expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20_000})
    void aForkAndJoinThatNeverForgetTheirStartAreExplained(int capacity) {
        String model =
                """
                sources: {in: {rate: 1, to: start}}
                queues: {start: {capacity: 3}, left: {capacity: 2}, right: {capacity: 2}, end: {capacity: C, rate: 2}}
                events:
                  - {kind: fork, rate: 2, queues: [start, left, right]}
                  - {kind: join, rate: 2, queues: [left, right, end]}
                parameters: {C: %d}
                """
                        .formatted(capacity);
        Fixtures.assertRefused(
                () -> Fixtures.study(model), "no single steady state", "queues 'left', 'right' never changes");
        String oneLeaks = model.replace("left: {", "left: {rate: 0.1, ");
        Fixtures.assertRefused(() -> Fixtures.study(oneLeaks).run(), "deadlock");
        assertEquals(
                List.of(),
                Fixtures.study(oneLeaks.replace("right: {", "right: {rate: 0.1, "))
                        .model()
                        .warnings());
    }

    @Test
    void parityAndDeadEndsAreFoundInSmallModels() {
        String pairs =
                "queues: {q: {capacity: 6}}\nevents:\n- {kind: batch-arrival, rate: 1, queues: [q], size: 2}\n- {kind: batch-service, rate: 1, queues: [q], size: %d}";
        Fixtures.assertRefused(() -> Fixtures.study(pairs.formatted(2)), "no single steady state");
        Fixtures.assertRefused(() -> Fixtures.study(pairs.formatted(7).replace("size: 2", "size: 1")), "deadlock");
    }
}
