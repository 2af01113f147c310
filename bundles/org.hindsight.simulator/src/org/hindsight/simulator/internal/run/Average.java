package org.hindsight.simulator.internal.run;

import org.hindsight.simulator.internal.clock.Alarm;
import org.hindsight.simulator.internal.meter.Level;
import org.hindsight.simulator.internal.network.LengthFunction;

/** Reads a user's function of the lengths after each event that changed one. It is an alarm for that alone, and never rings. */
final class Average extends Alarm {
    private final LengthFunction function;
    private final int[] lengths;
    private final Level level;

    Average(Shared shared, LengthFunction function, Level level) {
        super(shared.agenda);
        this.function = function;
        this.level = level;
        lengths = shared.lengths;
    }

    @Override
    protected double due() {
        level.set(function.valueAt(lengths), agenda.now());
        return Double.POSITIVE_INFINITY;
    }

    @Override
    protected void ring() {
        throw new IllegalStateException("it is never due");
    }
}
