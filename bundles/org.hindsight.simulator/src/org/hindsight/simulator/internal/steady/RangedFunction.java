package org.hindsight.simulator.internal.steady;

import java.util.function.ToDoubleFunction;
import org.hindsight.experiment.internal.measure.Range;

/** A function of the lengths that can bound its own values. Of any other, the checks know only that it is not negative. */
public interface RangedFunction extends ToDoubleFunction<int[]> {
    /** A range that holds the value of every state from low to high. */
    Range rangeOver(int[] low, int[] high);
}
