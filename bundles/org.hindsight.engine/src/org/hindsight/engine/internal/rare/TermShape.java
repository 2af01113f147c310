package org.hindsight.engine.internal.rare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.internal.measure.Term;
import org.hindsight.experiment.internal.measure.Range;

/**
 * How high and how low a term of a reward can be, over all states and as its queues fill. A sign of -1 asks the same of
 * the term's negative, so that one rule serves both ends.
 */
final class TermShape {
    private static final int FINENESS = 64;

    /** A search for the true range gives up after so many boxes, or at once with more queues than this. */
    private static final int MOST_BOXES = 4000;

    private static final int MOST_SEARCHED_QUEUES = 8;

    private final Term term;
    private final TailBounds bounds;
    private final int[] capacities;
    private final int largest;
    private final int[] low;
    private final int[] high;
    private final Range range;
    private final Ladder[] ladders = new Ladder[2];

    /** Lengths are by position among the term's queues. */
    private record Box(int[] low, int[] high, double bound, int depth) {}

    TermShape(Term term, EventTable table, TailBounds bounds) {
        this.term = term;
        this.bounds = bounds;
        capacities = Arrays.stream(term.queues()).map(table::capacity).toArray();
        largest = Arrays.stream(capacities).max().orElse(0);
        int size = Arrays.stream(term.queues()).max().orElse(-1) + 1;
        low = new int[size];
        high = new int[size];
        range = new Range(-search(-1), search(1));
    }

    Range range() {
        return range;
    }

    double highest(int sign) {
        return sign > 0 ? range.high() : -range.low();
    }

    /** @param longest gives for each of the term's queues the length up to which to look */
    double highestUpTo(int sign, IntUnaryOperator longest) {
        int[] top = new int[capacities.length];
        Arrays.setAll(top, position -> Math.min(capacities[position], longest.applyAsInt(term.queues()[position])));
        return Math.min(highest(sign), bound(sign, new int[top.length], top));
    }

    /** Its rungs are the same share of each queue's capacity. */
    Ladder ladder(int sign) {
        int end = sign > 0 ? 0 : 1;
        if (ladders[end] == null) {
            ladders[end] = new Ladder(
                    largest,
                    FINENESS,
                    length -> Math.min(highest(sign), bound(sign, new int[capacities.length], rung(length))),
                    length -> shareOutside(rung(length)));
        }
        return ladders[end];
    }

    private int[] rung(int lengthOfLargest) {
        return Arrays.stream(capacities)
                .map(capacity -> (int) ((long) capacity * lengthOfLargest / Math.max(1, largest)))
                .toArray();
    }

    private double shareOutside(int[] top) {
        return IntStream.range(0, top.length)
                .filter(position -> top[position] < capacities[position])
                .mapToDouble(position -> bounds.atLeast(term.queues()[position], top[position] + 1))
                .sum();
    }

    /** Interval arithmetic overstates a range, as of a * (10 - a), so the boxes with the highest bound are split in turn. */
    private double search(int sign) {
        PriorityQueue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(Box::bound)
                .thenComparingInt(Box::depth)
                .reversed());
        open.add(box(sign, new int[capacities.length], capacities, 0));
        for (int boxes = 0; boxes < MOST_BOXES && capacities.length <= MOST_SEARCHED_QUEUES; boxes++) {
            Box best = open.element();
            if (Arrays.equals(best.low(), best.high())) {
                break;
            }
            open.remove();
            open.addAll(Arrays.asList(bestHalves(sign, best)));
        }
        return open.element().bound();
    }

    /** Splits along the queue that lowers a bound the most, and of equals the longest. */
    private Box[] bestHalves(int sign, Box box) {
        return IntStream.range(0, capacities.length)
                .filter(position -> box.low()[position] < box.high()[position])
                .boxed()
                .sorted(Comparator.comparingInt(position -> box.low()[position] - box.high()[position]))
                .map(position -> halves(sign, box, position))
                .min(Comparator.comparingDouble(halves -> Math.min(halves[0].bound(), halves[1].bound())))
                .orElseThrow();
    }

    private Box[] halves(int sign, Box box, int position) {
        int[] lowerTop = box.high().clone();
        int[] upperBottom = box.low().clone();
        lowerTop[position] = (box.low()[position] + box.high()[position]) >>> 1;
        upperBottom[position] = lowerTop[position] + 1;
        return new Box[] {
            box(sign, box.low(), lowerTop, box.depth() + 1), box(sign, upperBottom, box.high(), box.depth() + 1)
        };
    }

    private Box box(int sign, int[] bottom, int[] top, int depth) {
        return new Box(bottom, top, bound(sign, bottom, top), depth);
    }

    /** A single state in which the term is undefined bounds nothing: if it ever occurs, the measure has no value. */
    private double bound(int sign, int[] bottom, int[] top) {
        for (int position = 0; position < bottom.length; position++) {
            low[term.queues()[position]] = bottom[position];
            high[term.queues()[position]] = top[position];
        }
        if (Arrays.equals(bottom, top)) {
            double value = sign * term.function().valueAt(low);
            return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
        }
        Range over = term.function().rangeOver(low, high);
        return sign > 0 ? over.high() : -over.low();
    }
}
