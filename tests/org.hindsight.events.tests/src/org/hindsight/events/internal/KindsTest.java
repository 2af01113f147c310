package org.hindsight.events.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.EventTestKit;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.testing.Boxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KindsTest {
    private static final Map<String, EventKind> KINDS = Map.of(
            "batch-arrival",
            new BatchArrival(),
            "batch-service",
            new BatchService(),
            "negative-arrival",
            new NegativeArrival(),
            "fork",
            new Fork(),
            "join",
            new Join(),
            "shortest-arrival",
            new ShortestArrival(),
            "shortest-service",
            new ShortestService());

    /** The departures from each queue, then those served and those lost. */
    private record Counts(int[] values) implements Tally {
        @Override
        public void departed(int position, int customers) {
            values[position] += customers;
        }

        @Override
        public void served(int customers) {
            values[values.length - 2] += customers;
        }

        @Override
        public void lost(int customers) {
            values[values.length - 1] += customers;
        }
    }

    private static EventSetup setup(int[] capacities, int size, String accept) {
        return EventSetup.of(capacities).with("size", size).with("server", size).with("accept", accept);
    }

    private static int[] filled(int queues, int capacity) {
        return IntStream.generate(() -> capacity).limit(queues).toArray();
    }

    /**
     * With capacities of 5 and a size or server of 3: the lengths after the event, then the departures from each
     * queue, then those served and lost.
     */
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
            shortest-arrival | all  | 2 1 1 | 2 2 1 0 0 0 0 0
            shortest-arrival | all  | 5 5   | 5 5 0 0 0 1
            shortest-service | all  | 3 4 2 | 2 4 3 1 0 0 0 0
            shortest-service | all  | 2 4 2 | 2 4 2 0 0 0 0 0
            shortest-service | all  | 4 5 5 | 3 5 5 1 0 0 0 1
            """)
    void doesWhatTheManualSays(String kind, String accept, String before, String expected) {
        int[] lengths = Stream.of(before.split(" ")).mapToInt(Integer::parseInt).toArray();
        Counts counts = new Counts(new int[lengths.length + 2]);
        KINDS.get(kind).create(setup(filled(lengths.length, 5), 3, accept)).apply(lengths, counts);
        assertEquals(
                expected,
                IntStream.concat(IntStream.of(lengths), IntStream.of(counts.values()))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theShortestQueueLosesACustomerThoughALongerOneHasRoom() {
        int[] lengths = {3, 2};
        Counts counts = new Counts(new int[4]);
        new ShortestArrival().create(EventSetup.of(5, 2)).apply(lengths, counts);
        assertArrayEquals(new int[] {3, 2}, lengths);
        assertArrayEquals(new int[] {0, 0, 0, 1}, counts.values());
    }

    /** The last column says whether it is monotone with a size of 2, as the manual's table does. */
    @ParameterizedTest
    @CsvSource({
        "batch-arrival, 1, all, false",
        "batch-arrival, 1, part, true",
        "batch-service, 1, all, false",
        "batch-service, 2, all, false",
        "negative-arrival, 1, all, true",
        "fork, 2, all, true",
        "fork, 3, all, false",
        "join, 2, all, true",
        "join, 3, all, false",
        "shortest-arrival, 3, all, true",
        "shortest-service, 3, all, true"
    })
    void makesTheManualsClaimAndPassesTheTestKit(String name, int queues, String accept, boolean monotone) {
        EventKind kind = KINDS.get(name);
        assertEquals(monotone, kind.create(setup(filled(queues, 5), 2, accept)) instanceof MonotoneTransition);
        int sizes = name.startsWith("batch") || name.equals("shortest-service") ? 4 : 1;
        Boxes.forEachState(new int[queues], filled(queues, queues < 3 ? 5 : 3), capacities -> {
            for (int size = 1; size <= sizes; size++) {
                EventTestKit.verify(kind, setup(capacities, size, accept));
            }
        });
        EventTestKit.verify(kind, setup(filled(queues, 1_000_000), 17, accept));
    }
}
