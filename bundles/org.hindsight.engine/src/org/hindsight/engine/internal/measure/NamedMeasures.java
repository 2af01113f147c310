package org.hindsight.engine.internal.measure;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.engine.Measures;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.SteadyState;

/** A steady state as the library shows it. */
public record NamedMeasures(SteadyState values, int queues) implements Measures {
    @Override
    public Value ofQueue(int queue, String name) {
        return value(new Measure.OfQueue(
                Objects.checkIndex(queue, queues), named(name, QueueMeasure.values(), QueueMeasure::key)));
    }

    @Override
    public Value ofNetwork(String name) {
        return value(new Measure.OfNetwork(named(name, NetworkMeasure.values(), NetworkMeasure::key)));
    }

    @Override
    public double[] distribution(int queue) {
        return values.distribution(Objects.checkIndex(queue, queues));
    }

    private Value value(Measure measure) {
        Interval interval = values.value(measure);
        return new Value(interval.estimate(), interval.low(), interval.high());
    }

    private static <K> K named(String name, K[] kinds, Function<K, String> key) {
        return Stream.of(kinds)
                .filter(kind -> key.apply(kind).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no measure " + name + "; use one of "
                        + Stream.of(kinds).map(key).collect(Collectors.joining(", "))));
    }
}
