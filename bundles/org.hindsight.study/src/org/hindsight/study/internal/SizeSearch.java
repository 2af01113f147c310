package org.hindsight.study.internal;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.Verdict;

/**
 * The order in which a sizing tries its values, which it knows by their positions from the least. It goes upward one by
 * one, which assumes nothing. Only where that would be long or costly, and for as long as every measure has moved one
 * way over all values tried, does it take strides and bisect.
 */
final class SizeSearch {
    private static final int LEAST_FOR_A_DIRECTION = 3;

    /** So many are tried in a row before any stride, unless the budget is spent. */
    private static final int FIRST_IN_A_ROW = 8;

    /** No more than so many are left to try one by one. */
    private static final int MOST_IN_A_ROW = 200;

    private final int values;
    private final double budget;
    private final NavigableMap<Integer, SizeTrial> trials = new TreeMap<>();

    /** Those that may meet the targets, decided or not. */
    private final BitSet promising = new BitSet();

    private final BitSet tried = new BitSet();
    private double work;
    private double dearest;

    /** The position at which a bound meets the targets; past the last value if there is none. */
    private int guaranteed;

    private SizeTrial guarantee;

    /** Whether the values above the first promising one can only be decided by bounds. */
    private boolean boundsAlone;

    /** @param budget the work, in events, that trying one by one may take; infinite to try every value */
    SizeSearch(int values, double budget) {
        this.values = values;
        this.budget = budget;
        guaranteed = values;
    }

    /** The bound's trial is the answer until the search has tried that value or found a smaller one. */
    void guarantee(int position, SizeTrial byBound) {
        guaranteed = position;
        guarantee = byBound;
    }

    void add(int position, SizeTrial trial, boolean isPromising, double cost) {
        trials.put(position, trial);
        tried.set(position);
        promising.set(position, isPromising);
        work += cost;
        dearest = Math.max(dearest, cost);
        if (position == guaranteed && trial.getVerdict() != Verdict.MEETS) {
            guarantee(values, null);
        }
    }

    /** Nothing between here and the guaranteed value can be shown to meet the targets. */
    void leaveToBounds() {
        boundsAlone = true;
    }

    /** In rising order, with the guarantee among them if it is the best so far. */
    NavigableMap<Integer, SizeTrial> trials() {
        NavigableMap<Integer, SizeTrial> all = new TreeMap<>(trials);
        if (guarantee != null && guaranteed == answer()) {
            all.putIfAbsent(guaranteed, guarantee);
        }
        return all;
    }

    /** The least position shown to meet the targets; past the end if there is none yet. */
    int answer() {
        return Math.min(
                guaranteed,
                promising.stream()
                        .filter(position -> trials.get(position).getVerdict() == Verdict.MEETS)
                        .findFirst()
                        .orElse(values));
    }

    OptionalInt next() {
        int answer = answer();
        int position = tried.nextClearBit(0);
        if (isTooLongOneByOne(answer) && movesOneWay(trials.values())) {
            int ceiling = promising.isEmpty() ? answer : Math.min(answer, promising.nextSetBit(0));
            int floor = tried.previousSetBit(ceiling - 1);
            if (floor + 1 < ceiling) {
                return OptionalInt.of(
                        ceiling == values ? Math.min(values - 1, floor + 1 + floor / 2) : (floor + ceiling) / 2);
            }
            // A promising value that could not be decided is no answer, so go on upward from it.
            position = boundsAlone && guarantee != null ? answer : tried.nextClearBit(ceiling);
        }
        position = Math.min(position, answer);
        return position < values && !tried.get(position) ? OptionalInt.of(position) : OptionalInt.empty();
    }

    private boolean isTooLongOneByOne(int answer) {
        int left = answer - tried.get(0, answer).cardinality();
        return Double.isFinite(budget)
                && (work > budget
                        || settled() >= FIRST_IN_A_ROW && (left > MOST_IN_A_ROW || work + left * dearest > budget));
    }

    /** Values with no steady state cost next to nothing, so they do not count towards a row. */
    private long settled() {
        return trials.values().stream()
                .filter(trial -> !SizingReport.hasNoSteadyState(trial))
                .limit(FIRST_IN_A_ROW)
                .count();
    }

    /** Whether no measure has both clearly risen and clearly fallen over the values tried. */
    private static boolean movesOneWay(Collection<SizeTrial> trials) {
        List<SizeTrial> measured =
                trials.stream().filter(trial -> !trial.getMeasures().isEmpty()).toList();
        return measured.size() >= LEAST_FOR_A_DIRECTION
                && IntStream.range(0, measured.get(0).getMeasures().size())
                        .allMatch(goal -> isMonotone(measured.stream()
                                .map(trial -> trial.getMeasures().get(goal))
                                .toList()));
    }

    private static boolean isMonotone(List<NamedEstimate> series) {
        double highestLow = Double.NEGATIVE_INFINITY;
        double lowestHigh = Double.POSITIVE_INFINITY;
        boolean rose = false;
        boolean fell = false;
        for (NamedEstimate value : series) {
            if (!Double.isNaN(value.getEstimate())) {
                double rounding = 1e-9 * Math.abs(value.getEstimate());
                rose |= value.getLow() - rounding > lowestHigh;
                fell |= value.getHigh() + rounding < highestLow;
                highestLow = Math.max(highestLow, value.getLow());
                lowestHigh = Math.min(lowestHigh, value.getHigh());
            }
        }
        return !(rose && fell);
    }
}
