package org.hindsight.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Row;

/** The values of an answer, by measure. */
public final class Estimates {
    private final Map<Measure, Estimate> values = new LinkedHashMap<>();

    /** Rows of bounds are left to {@link Bounds}. */
    Estimates(List<Row> rows) {
        rows.stream().filter(row -> row.getBound() == null).forEach(row -> Measure.of(row)
                .ifPresent(measure -> values.put(measure, new Estimate(row))));
    }

    /** All that have a value here, in the order of reports. */
    public List<Measure> measures() {
        return List.copyOf(values.keySet());
    }

    /** Empty if there is no such measure here. */
    public Optional<Estimate> find(Measure measure) {
        return Optional.ofNullable(values.get(measure));
    }

    /** @throws StudyException if there is no such measure here */
    public Estimate get(Measure measure) {
        return find(measure)
                .orElseThrow(() -> StudyException.usage(
                        "there is no measure " + Words.quote(measure.toString()),
                        new Suggestions()
                                .nearest(
                                        measure.toString(),
                                        values.keySet().stream()
                                                .map(Measure::toString)
                                                .toList())
                                .map(name -> "Did you mean " + Words.quote(name) + "?")
                                .orElse("Take one of those that measures() lists.")));
    }

    /** Short for {@code get(Measure.ofQueue(queue, name))}. */
    public Estimate ofQueue(String queue, String name) {
        return get(Measure.ofQueue(queue, name));
    }

    /** Short for {@code get(Measure.ofNetwork(name))}. */
    public Estimate ofNetwork(String name) {
        return get(Measure.ofNetwork(name));
    }
}
