package org.hindsight.experiment.internal.measure;

import java.util.List;
import java.util.stream.Collectors;

/** A kind of measure, as {@link QueueMeasure} and {@link NetworkMeasure} list them. All that shows or names one asks here. */
public sealed interface Definition permits QueueMeasure, NetworkMeasure {
    /** The name in results and options. */
    String key();

    /** For a method that knows only the lengths, where nobody gives up and each customer is in one queue. */
    Formula formula();

    /** For a method that follows customers. */
    Formula customerFormula();

    /** Whether it counts what only a method that follows customers can have. For any other, it is 0. */
    default boolean needsCustomers() {
        return formula().first() == Quantity.ABANDONED || formula().first() == Quantity.BLOCKED;
    }

    /** Whether release 0.1.0 had it. Scripts and checkpoints know those by their positions, so they stay in front. */
    boolean isOriginal();

    /** @throws IllegalArgumentException if none has this key */
    static <D extends Definition> D named(String key, List<D> definitions) {
        return definitions.stream()
                .filter(definition -> definition.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no measure " + key + "; use one of "
                        + definitions.stream().map(Definition::key).collect(Collectors.joining(", "))));
    }
}
