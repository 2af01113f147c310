package org.hindsight.analysis.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;

/**
 * An order of elimination by nested dissection (George, 1973): a cut across one queue's lengths splits the states in
 * two, each half is ordered likewise, and the cut comes last. Its cost is known before any number is touched.
 */
final class Dissection {
    private static final int LEAF_STATES = 8;

    /**
     * One front.
     *
     * @param states its pivots, then the states of enclosing cuts that they or the halves are linked to
     */
    record Part(int[] states, int pivots, List<Part> halves) {}

    private final ClosedClass closed;
    private final Graph sources;
    private final Graph targets;
    private final double maxWork;
    private final long maxMultipliers;
    private final Monitor monitor;
    private final int[] longestJumps;
    private final boolean[] ordered;
    /** Scratch marks; a mark counts only while it equals a stamp in use. */
    private final int[] marks;

    private int stamp;
    private double work;
    private long multipliers;
    private final Part root;

    /** Gives up as soon as the elimination would need more multiplications, or keep more numbers, than given. */
    Dissection(ClosedClass closed, double maxWork, long maxMultipliers, Monitor monitor) {
        this.closed = closed;
        this.maxWork = maxWork;
        this.maxMultipliers = maxMultipliers;
        this.monitor = monitor;
        sources = closed.chain().sources();
        targets = sources.reversed();
        ordered = new boolean[sources.size()];
        marks = new int[sources.size()];
        longestJumps = longestJumps();
        root = dissect(IntStream.range(0, sources.size()).toArray());
    }

    boolean isAffordable() {
        return work <= maxWork && multipliers <= maxMultipliers;
    }

    Part root() {
        return root;
    }

    double work() {
        return work;
    }

    /** For each state, the states that it jumps to. */
    Graph targets() {
        return targets;
    }

    /** A few thousand states show how thick each queue's cuts are; a miss costs time alone. */
    private int[] longestJumps() {
        int[] longest = new int[closed.space().axes()];
        Arrays.fill(longest, 1);
        for (int state = 0; state < sources.size(); state += 1 + sources.size() / 4001) {
            for (int link = targets.start(state); link < targets.end(state); link++) {
                for (int queue = 0; queue < longest.length; queue++) {
                    int jump = closed.length(state, queue) - closed.length(targets.node(link), queue);
                    longest[queue] = Math.max(longest[queue], Math.abs(jump));
                }
            }
        }
        return longest;
    }

    private Part dissect(int[] region) {
        monitor.checkCancelled();
        int[] pivots = region;
        List<Part> halves = new ArrayList<>();
        if (region.length > LEAF_STATES) {
            int[][] split = split(region);
            pivots = split[2];
            work += Front.work(pivots.length, pivots.length);
            for (int side = 0; side < 2 && isAffordable(); side++) {
                if (split[side].length > 0) {
                    halves.add(dissect(split[side]));
                }
            }
            if (!isAffordable()) {
                return new Part(pivots, pivots.length, List.of());
            }
            work -= Front.work(pivots.length, pivots.length);
        }
        int[] states = withBorder(pivots, halves);
        work += Front.work(states.length, pivots.length);
        multipliers += Front.multipliers(states.length, pivots.length);
        return new Part(states, pivots.length, halves);
    }

    /** The lower half, the upper half, and the cut without which no link joins them. */
    private int[][] split(int[] region) {
        int lower = ++stamp;
        int upper = ++stamp;
        markSides(region, lower, upper);
        int[] lowerEdge = select(region, state -> marks[state] == lower && touches(state, upper));
        int[] upperEdge = select(region, state -> marks[state] == upper && touches(state, lower));
        int[] cut = lowerEdge.length < upperEdge.length ? lowerEdge : upperEdge;
        for (int state : cut) {
            marks[state] = 0;
        }
        return new int[][] {
            select(region, state -> marks[state] == lower), select(region, state -> marks[state] == upper), cut
        };
    }

    private static int[] select(int[] states, IntPredicate wanted) {
        int[] selected = new int[states.length];
        int count = 0;
        for (int state : states) {
            if (wanted.test(state)) {
                selected[count++] = state;
            }
        }
        return Arrays.copyOf(selected, count);
    }

    /** Halves the queue whose lengths take the most jumps to cross. */
    private void markSides(int[] region, int lower, int upper) {
        int widest = 0;
        int middle = 0;
        double mostJumps = 0;
        // A sample shows the extent of a large region; a prime step keeps out of time with the grid.
        int step = region.length < 20_000 ? 1 : 37;
        for (int queue = 0; queue < longestJumps.length; queue++) {
            int least = Integer.MAX_VALUE;
            int most = 0;
            for (int at = 0; at < region.length; at += step) {
                int length = closed.length(region[at], queue);
                least = Math.min(least, length);
                most = Math.max(most, length);
            }
            double jumps = (double) (most - least) / longestJumps[queue];
            if (jumps > mostJumps) {
                mostJumps = jumps;
                widest = queue;
                middle = (least + most + 1) / 2;
            }
        }
        for (int at = 0; at < region.length; at++) {
            // States that differ in no length, but in phases or orders, are halved as they are numbered.
            boolean below = mostJumps == 0 ? 2 * at < region.length : closed.length(region[at], widest) < middle;
            marks[region[at]] = below ? lower : upper;
        }
    }

    private boolean touches(int state, int side) {
        return touches(sources, state, side) || touches(targets, state, side);
    }

    private boolean touches(Graph graph, int state, int side) {
        for (int link = graph.start(state); link < graph.end(state); link++) {
            if (marks[graph.node(link)] == side) {
                return true;
            }
        }
        return false;
    }

    private int[] withBorder(int[] pivots, List<Part> halves) {
        IntStream.Builder states = IntStream.builder();
        for (int pivot : pivots) {
            ordered[pivot] = true;
            states.add(pivot);
        }
        stamp++;
        for (Part half : halves) {
            addUnordered(half.states(), half.pivots(), half.states().length, states);
        }
        for (int pivot : pivots) {
            addUnordered(sources.nodes(), sources.start(pivot), sources.end(pivot), states);
            addUnordered(targets.nodes(), targets.start(pivot), targets.end(pivot), states);
        }
        int[] front = states.build().toArray();
        // Neighbours in the grid have rates of like size, and so mostly share a tier.
        Arrays.sort(front, pivots.length, front.length);
        return front;
    }

    private void addUnordered(int[] candidates, int from, int to, IntStream.Builder states) {
        for (int at = from; at < to; at++) {
            int state = candidates[at];
            if (!ordered[state] && marks[state] != stamp) {
                marks[state] = stamp;
                states.add(state);
            }
        }
    }
}
