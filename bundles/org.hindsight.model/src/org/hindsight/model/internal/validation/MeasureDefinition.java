package org.hindsight.model.internal.validation;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.expression.Expression;

/** What one of the user's measures asks for. Parameters and units have become numbers. */
public sealed interface MeasureDefinition {

    /** Whether it rests on the time of each customer. */
    default boolean isOfTimes() {
        return !(this instanceof OfLengths || this instanceof Derived);
    }

    /** The steady-state mean of a function whose names are those of queues. */
    record OfLengths(Expression expression) implements MeasureDefinition {}

    /** The share of customers whose time is at most the limit. */
    record Share(Time time, double limit) implements MeasureDefinition {}

    /** The mean time of those who are served. In the network they count with the class with which they leave. */
    record Mean(Time time) implements MeasureDefinition {}

    /** @param share above 0 and below 1 */
    record Percentile(Time time, double share) implements MeasureDefinition {}

    /**
     * An expression over other results. These may be derived too, but never in a circle.
     *
     * @param inputs what each name in the expression stands for, by positions in the model
     */
    record Derived(Expression expression, Map<String, Measure> inputs) implements MeasureDefinition {
        public double value(ToDoubleFunction<Measure> results) {
            return expression.value(name -> results.applyAsDouble(inputs.get(name)));
        }
    }

    /**
     * A time that each customer has.
     *
     * @param queue its position, or {@link #NETWORK}
     * @param customerClass its position, or {@link Measure#ALL_CLASSES}
     * @param waitingOnly false for the response time
     */
    record Time(int queue, int customerClass, boolean waitingOnly) {
        public static final int NETWORK = -1;
    }
}
