package org.hindsight.analysis.internal.formula;

import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.hindsight.analysis.internal.closedform.Figures;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** A formula for a lone queue. Its constructor throws an {@link Obstacle} if it does not hold. */
interface QueueFormula {
    /** As a sentence names it. */
    String name();

    /** Sets the queue's laws in the figures. */
    Outcome solve(Figures figures, Work work);

    /**
     * @param traffic of each class
     * @param times the value of a share or a percentile at the queue, for a class that comes or for all; it throws an
     *     {@link Obstacle} if no formula gives it
     */
    record Outcome(IntFunction<Traffic> traffic, ToDoubleBiFunction<MeasureSpec, Work> times) {}
}
