package org.hindsight.engine.internal.rare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Influence;

/** Which queues a disturbance can reach from others: down any route, up a blocking one, and across a choice or an event. */
final class Spread {
    /** For each queue, one event of each route and custom event that touches it. */
    private final List<List<Event>> touching;

    Spread(EventTable table) {
        touching = Stream.<List<Event>>generate(ArrayList::new)
                .limit(table.queues())
                .toList();
        table.oneEventEachWay().mapToObj(table::event).forEach(event -> Arrays.stream(event.touched())
                .forEach(queue -> touching.get(queue).add(event)));
    }

    /** For each queue, the position of the first of these sets of queues from which it can be reached, or -1. */
    int[] firstToReach(List<int[]> starts) {
        int[] reachedBy = new int[touching.size()];
        Arrays.fill(reachedBy, -1);
        Set<Event> crossed = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Integer> open = new ArrayDeque<>();
        for (int position = 0; position < starts.size(); position++) {
            Arrays.stream(starts.get(position)).forEach(open::add);
            while (!open.isEmpty()) {
                int queue = open.remove();
                if (reachedBy[queue] < 0) {
                    reachedBy[queue] = position;
                    touching.get(queue).stream().filter(crossed::add).forEach(event -> Arrays.stream(event.touched())
                            .filter(next -> !Influence.leavesRegardless(event, next))
                            .forEach(open::add));
                }
            }
        }
        return reachedBy;
    }
}
