package org.hindsight.analysis.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hindsight.analysis.internal.chain.rules.Pile;
import org.hindsight.analysis.internal.chain.rules.State;
import org.hindsight.analysis.internal.exact.ExactValues;

/** How high each pile may get. A transition that would pass a cut does not happen, so nobody is lost to it. */
final class Cuts {
    static final int NONE = -1;

    /** No cut is lower. */
    static final int LOWEST = 2;

    /** The first chain should be small, since it only shows how fast each tail falls. */
    private static final double FIRST_STATES = 3000;

    private static final int HIGHEST_FIRST_CUT = 16;

    private final List<Pile> piles;
    private final int[] heights;

    private Cuts(List<Pile> piles, int[] heights) {
        this.piles = piles;
        this.heights = heights;
    }

    static Cuts first(List<Pile> piles) {
        int[] heights = new int[piles.size()];
        Arrays.fill(heights, (int)
                Math.max(LOWEST, Math.min(HIGHEST_FIRST_CUT, Math.pow(FIRST_STATES, 1.0 / heights.length))));
        return new Cuts(piles, heights);
    }

    /** @param height of each cut, by its position */
    Cuts moved(IntUnaryOperator height) {
        return new Cuts(piles, IntStream.range(0, size()).map(height).toArray());
    }

    int size() {
        return heights.length;
    }

    Pile pile(int cut) {
        return piles.get(cut);
    }

    int height(int cut) {
        return heights[cut];
    }

    /** The position of a cut that the state lies beyond, or {@link #NONE}. */
    int firstPassedBy(State state) {
        for (int cut = 0; cut < heights.length; cut++) {
            if (isPassed(cut, state)) {
                return cut;
            }
        }
        return NONE;
    }

    /** @return whether the state lies beyond any */
    boolean markPassedBy(State state, boolean[] marks) {
        boolean any = false;
        for (int cut = 0; cut < heights.length; cut++) {
            if (isPassed(cut, state)) {
                marks[cut] = true;
                any = true;
            }
        }
        return any;
    }

    private boolean isPassed(int cut, State state) {
        Pile pile = piles.get(cut);
        return (pile.queue() == Pile.NO_QUEUE || state.lengths()[pile.queue()] > heights[cut])
                && pile.heightIn(state) > heights[cut];
    }

    /** Whether the steady state comes to this cut, however seldom. */
    boolean isReached(int cut, Means means) {
        return means.atCut(cut) > 0 || means.heights(cut).toArray().length > heights[cut];
    }

    List<ExactValues.Cut> facts(Means means) {
        return IntStream.range(0, size())
                .filter(cut -> isReached(cut, means))
                .mapToObj(cut -> new ExactValues.Cut(
                        pile(cut).name(),
                        pile(cut).below() + heights[cut],
                        Math.max(means.atCut(cut), means.heights(cut).sum(heights[cut], heights[cut] + 1))))
                .toList();
    }
}
