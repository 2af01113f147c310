package org.hindsight.testing.customers;

import java.util.List;
import org.hindsight.simulator.internal.network.EventSpec;

/** Two of the built-in kinds of event, written anew. Each one's label is what a user would type for its kind. */
final class SimpleEvents {
    private SimpleEvents() {}

    static EventSpec pairArrival(double rate, int queue, int capacity) {
        return new EventSpec("kind: batch-arrival, size: 2, accept: part", rate, List.of(queue), (lengths, account) -> {
            int fitting = Math.min(2, capacity - lengths[0]);
            lengths[0] += fitting;
            account.lost(2 - fitting);
        });
    }

    static EventSpec negativeArrival(double rate, int queue) {
        return new EventSpec("kind: negative-arrival", rate, List.of(queue), (lengths, account) -> {
            if (lengths[0] > 0) {
                lengths[0]--;
                account.departed(0, 1);
                account.lost(1);
            }
        });
    }
}
