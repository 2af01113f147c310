package org.hindsight.study.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.model.internal.expression.Operator;
import org.hindsight.study.internal.compile.RangeArithmetic;

/**
 * One derived measure's range while each result that it reads stays in its interval. Interval arithmetic gives just that
 * if each is used once. One that is used more often would take different values at its uses, so it is pinned to an end of
 * its interval where the measure moves one way with it, and elsewhere its interval is halved.
 */
final class Enclosure {
    /** How often intervals are halved in a row. */
    private static final int MOST_HALVINGS = 8;

    private final List<Step> steps;
    private final int last;

    /** The positions of the steps that the measure needs, in rising order. */
    private final int[] needed;

    /** The positions of the results that it uses more than once. */
    private final int[] repeated;

    /** @param last the position of the step that gives the measure */
    Enclosure(List<Step> steps, int last) {
        this.steps = steps;
        this.last = last;
        int[] uses = new int[last + 1];
        uses[last] = 1;
        for (int position = last; position >= 0; position--) {
            if (steps.get(position) instanceof Step.Operation operation) {
                for (int operand : operation.operands()) {
                    uses[operand] = Math.min(2, uses[operand] + uses[position]);
                }
            }
        }
        needed = IntStream.rangeClosed(0, last)
                .filter(position -> uses[position] > 0)
                .toArray();
        repeated = IntStream.of(needed)
                .filter(position -> uses[position] > 1 && steps.get(position) instanceof Step.Read)
                .toArray();
    }

    /** The observed results that it rests on, through other derived measures too. */
    Stream<Measure> reads() {
        return IntStream.of(needed)
                .mapToObj(steps::get)
                .flatMap(step -> step instanceof Step.Read read ? Stream.of(read.measure()) : Stream.empty());
    }

    Interval over(Function<Measure, Interval> results) {
        double[] values = new double[last + 1];
        Range[] box = new Range[last + 1];
        boolean isExact = true;
        for (int position : needed) {
            Step step = steps.get(position);
            if (step instanceof Step.Operation operation) {
                values[position] = operation.value(values);
                continue;
            }
            Interval given = step instanceof Step.Read read
                    ? results.apply(read.measure())
                    : Interval.exactly(((Step.Fixed) step).value());
            values[position] = given.isDefined() ? given.estimate() : Double.NaN;
            box[position] = given.isDefined() ? new Range(given.low(), given.high()) : Range.ANYTHING;
            isExact &= !given.isDefined() || box[position].isPoint();
        }
        double estimate = values[last];
        if (!Double.isFinite(estimate)) {
            return Interval.UNDEFINED;
        }
        return isExact
                ? Interval.exactly(estimate)
                : new Interval(
                        estimate,
                        Math.min(estimate, extreme(box, false, MOST_HALVINGS)),
                        Math.max(estimate, extreme(box, true, MOST_HALVINGS)));
    }

    /** A bound on the highest or lowest value over the box, which has the ranges of the steps without operands. */
    private double extreme(Range[] box, boolean highest, int halvings) {
        Range[] ranges = box.clone();
        Range[] slopes = slopes(filled(ranges));
        List<Integer> open = new ArrayList<>();
        for (int read : repeated) {
            Range own = ranges[read];
            boolean rises = slopes[read].low() >= 0;
            if (own.isPoint() || !Double.isFinite(own.high() - own.low())) {
                continue;
            }
            if (rises || slopes[read].high() <= 0) {
                ranges[read] = Slopes.point(rises == highest ? own.high() : own.low());
            } else {
                open.add(read);
            }
        }
        if (open.isEmpty() || halvings == 0) {
            Range whole = filled(ranges)[last];
            return highest ? whole.high() : whole.low();
        }
        int read = open.get(halvings % open.size());
        Range own = ranges[read];
        double middle = own.low() + (own.high() - own.low()) / 2;
        ranges[read] = new Range(own.low(), middle);
        double below = extreme(ranges, highest, halvings - 1);
        ranges[read] = new Range(middle, own.high());
        double above = extreme(ranges, highest, halvings - 1);
        return highest ? Math.max(below, above) : Math.min(below, above);
    }

    private Range[] filled(Range[] ranges) {
        for (int position : needed) {
            if (steps.get(position) instanceof Step.Operation operation) {
                ranges[position] = operation.range(ranges);
            }
        }
        return ranges;
    }

    /** The measure's slope in each step, by the chain rule from the last step back. */
    private Range[] slopes(Range[] ranges) {
        Range[] slopes = new Range[last + 1];
        Arrays.fill(slopes, Slopes.ZERO);
        slopes[last] = Slopes.ONE;
        for (int back = needed.length - 1; back >= 0; back--) {
            int position = needed[back];
            if (steps.get(position) instanceof Step.Operation operation && !ranges[position].isPoint()) {
                int[] operands = operation.operands();
                for (int place = 0; place < operands.length; place++) {
                    slopes[operands[place]] = RangeArithmetic.apply(
                            Operator.PLUS,
                            slopes[operands[place]],
                            Slopes.times(slopes[position], operation.slope(place, ranges)));
                }
            }
        }
        return slopes;
    }
}
