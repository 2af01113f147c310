package org.hindsight.engine.internal.events;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Which queues can have a bearing on the length of which others. Threads may share it. */
public final class Influence {
    /** For each queue, the queues that each event reads when it decides whether to change that one. */
    private final List<List<int[]>> reads;

    public Influence(EventTable table) {
        reads = Stream.<List<int[]>>generate(ArrayList::new)
                .limit(table.queues())
                .toList();
        table.oneEventEachWay()
                .mapToObj(table::event)
                .sorted(Comparator.comparingDouble(event -> -event.rate()))
                .forEach(event -> {
                    for (int queue : event.touched()) {
                        if (!leavesRegardless(event, queue)) {
                            reads.get(queue).add(event.touched());
                        }
                    }
                });
    }

    /** Whether what the event does to this queue depends on no other queue. */
    public static boolean leavesRegardless(Event event, int queue) {
        return event instanceof Event.Move move && move.origin() == queue && !move.blocks() && !move.mayReturn();
    }

    /** The given queues and all that bear on them, however indirectly. Together they evolve on their own. */
    public int[] upstreamOf(IntPredicate given) {

        boolean[] isFound = new boolean[reads.size()];
        int[] found = new int[isFound.length];
        int count = 0;
        for (int queue = 0; queue < found.length; queue++) {
            if (given.test(queue)) {
                isFound[queue] = true;
                found[count++] = queue;
            }
        }
        for (int next = 0; next < count && count < found.length; next++) {
            for (int[] queues : reads.get(found[next])) {
                for (int queue : queues) {
                    if (!isFound[queue]) {
                        isFound[queue] = true;
                        found[count++] = queue;
                    }
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The given queues, and up to this number the nearest that bear on them: by their distance, and then by the rate. */
    public int[] nearest(int[] given, int most) {
        Set<Integer> found = new LinkedHashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        Arrays.stream(given).filter(found::add).forEach(open::add);
        while (!open.isEmpty() && found.size() < most) {
            for (int[] queues : reads.get(open.remove())) {
                for (int queue : queues) {
                    if (found.size() < most && found.add(queue)) {
                        open.add(queue);
                    }
                }
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }
}
