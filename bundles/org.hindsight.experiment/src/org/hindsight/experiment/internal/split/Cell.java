package org.hindsight.experiment.internal.split;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;

/**
 * A piece of a terrain's part. There may be two ways to the rare states, one with some other queue long and one with it
 * short, and no one score suits both. So the states are sorted by the first such <i>rival</i> that is over half full.
 *
 * @param position that rival's among them, or their number for the states in which none is
 * @param accepted a bit for each position whose states it counts
 */
record Cell<S>(Terrain<S> terrain, int position, int accepted) {
    private static final int MOST_RIVALS = 3;

    /** A shorter queue is long often enough for any score. */
    private static final int LEAST_CAPACITY = 5;

    /** Together they count every state once. */
    static <S> List<Cell<S>> of(Terrain<S> terrain) {
        return IntStream.rangeClosed(0, rivals(terrain).length)
                .mapToObj(position -> new Cell<>(terrain, position, 1 << position))
                .toList();
    }

    private static int[] rivals(Terrain<?> terrain) {
        int[] keys = terrain.keys();
        int[] capacities = terrain.landscape().capacities();
        IntStream others = IntStream.of(keys)
                .flatMap(terrain.landscape()::rivalsOf)
                .filter(queue -> IntStream.of(keys).noneMatch(key -> key == queue));
        return IntStream.concat(
                        terrain.needsAllKeys() || keys.length < 2 ? IntStream.empty() : IntStream.of(keys), others)
                .distinct()
                .filter(queue -> capacities[queue] >= LEAST_CAPACITY)
                .limit(MOST_RIVALS)
                .toArray();
    }

    /** It takes on the states of another of its terrain. */
    Cell<S> with(Cell<?> other) {
        return new Cell<>(terrain, position, accepted | other.accepted);
    }

    /** The terrain's, and its long rival. The first is one that must move far. */
    int[] keys() {
        int[] rivals = rivals(terrain);
        IntStream own = IntStream.of(rivals).skip(position).limit(1);
        return (terrain.needsAllKeys()
                        ? IntStream.concat(IntStream.of(terrain.keys()), own)
                        : IntStream.concat(own, IntStream.of(terrain.keys())))
                .distinct()
                .toArray();
    }

    boolean hasLongRival() {
        return position < rivals(terrain).length;
    }

    /** The rivals that are short in its states. */
    int[] shortRivals() {
        return Arrays.copyOf(rivals(terrain), position);
    }

    /** As in {@link Terrain#mayYield}. */
    boolean mayYield(int[] low, int[] high) {
        int[] rivals = rivals(terrain);
        int[] capacities = terrain.landscape().capacities();
        int[] from = low.clone();
        int[] to = high.clone();
        for (int rival = 0; rival <= position && rival < rivals.length; rival++) {
            int queue = rivals[rival];
            from[queue] = rival == position ? Math.max(from[queue], capacities[queue] / 2 + 1) : from[queue];
            to[queue] = rival == position ? to[queue] : Math.min(to[queue], capacities[queue] / 2);
            if (from[queue] > to[queue]) {
                return false;
            }
        }
        return terrain.mayYield(from, to);
    }

    Walker<S> newWalker(Monitor monitor) {
        int[] rivals = rivals(terrain);
        int[] capacities = terrain.landscape().capacities();
        Predicate<int[]> counts = lengths -> {
            int first = 0;
            while (first < rivals.length && lengths[rivals[first]] <= capacities[rivals[first]] / 2) {
                first++;
            }
            return (accepted >> first & 1) == 1;
        };
        return terrain.newWalker(counts, position, monitor);
    }
}
