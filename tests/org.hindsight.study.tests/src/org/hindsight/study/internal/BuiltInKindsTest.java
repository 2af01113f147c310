package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInKindsTest {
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
