package org.hindsight.engine;

import java.util.Objects;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.SteadyState;

/** A steady state as the library shows it. */
record NamedMeasures(SteadyState values, int queues) implements Measures {
    @Override
    public Value ofQueue(int queue, String name) {
        return value(new Measure.OfQueue(Objects.checkIndex(queue, queues), Definition.named(name, QueueMeasure.ALL)));
    }

    @Override
    public Value ofNetwork(String name) {
        return value(new Measure.OfNetwork(Definition.named(name, NetworkMeasure.ALL)));
    }

    @Override
    public double[] distribution(int queue) {
        return values.distribution(Objects.checkIndex(queue, queues));
    }

    private Value value(Measure measure) {
        Interval interval = values.value(measure);
        return new Value(interval.estimate(), interval.low(), interval.high());
    }
}
