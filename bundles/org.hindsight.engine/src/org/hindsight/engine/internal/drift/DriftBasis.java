package org.hindsight.engine.internal.drift;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Influence;

/**
 * The functions whose drifts are a network's controls, and where each stands among them. Threads may share it.
 *
 * <pre>
 * | for each queue: the drifts of x, x² and x³, and x as read | for each pair of queues: the drift of their product |
 * </pre>
 *
 * A length as read, less its exact time average, is a control too. It takes off the noise of reading now and then.
 */
public final class DriftBasis {
    static final int OF_A_QUEUE = 4;
    static final int AS_READ = 3;

    /** Up to so many queues, every two are a pair. */
    private static final int FEW = 6;

    /** A measure has the controls of so many queues, and of the second number where reading them is dear. */
    private static final int NEAR = 7;

    private static final int NEAR_IF_MANY = 5;
    private static final int MANY = 32;

    private final int queues;
    private final int[][] near;
    private final Map<Pair, Integer> pairs = new LinkedHashMap<>();

    /** The lower number first. */
    record Pair(int first, int second) {
        static Pair of(int one, int other) {
            return new Pair(Math.min(one, other), Math.max(one, other));
        }
    }

    public DriftBasis(EventTable table) {
        queues = table.queues();
        Influence influence = new Influence(table);
        near = new int[queues][];
        for (int queue = 0; queue < queues; queue++) {
            near[queue] = isWhole()
                    ? IntStream.range(0, queues).toArray()
                    : influence.nearest(new int[] {queue}, queues > MANY ? NEAR_IF_MANY : NEAR);
            for (int other : near[queue]) {
                if (other != queue) {
                    pairs.putIfAbsent(Pair.of(queue, other), OF_A_QUEUE * queues + pairs.size());
                }
            }
        }
    }

    /** Whether every measure has all the controls. */
    public boolean isWhole() {
        return queues <= FEW;
    }

    public int size() {
        return OF_A_QUEUE * queues + pairs.size();
    }

    public int asRead(int queue) {
        return OF_A_QUEUE * queue + AS_READ;
    }

    /** In the order of their positions. */
    List<Pair> pairs() {
        return List.copyOf(pairs.keySet());
    }

    /** The position of their product; empty if they are no pair. */
    OptionalInt productOf(int one, int other) {
        Integer position = pairs.get(Pair.of(one, other));
        return position == null ? OptionalInt.empty() : OptionalInt.of(position);
    }

    /** The positions of the controls of a queue and of those that bear most on it, the nearest first. */
    public int[] around(int queue) {
        IntStream.Builder controls = IntStream.builder();
        for (int rank = 0; rank < near[queue].length; rank++) {
            int member = near[queue][rank];
            for (int own = 0; own < OF_A_QUEUE; own++) {
                controls.add(OF_A_QUEUE * member + own);
            }
            for (int earlier = 0; earlier < rank; earlier++) {
                productOf(member, near[queue][earlier]).ifPresent(controls);
            }
        }
        return controls.build().toArray();
    }
}
