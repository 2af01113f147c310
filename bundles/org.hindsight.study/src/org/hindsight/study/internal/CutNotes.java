package org.hindsight.study.internal;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Cut;

/** Says where the chains of one or more exact solutions were cut off. */
final class CutNotes {
    private static final int MOST_NAMED = 5;

    private CutNotes() {}

    /** Empty if there are no cuts. A place that was cut at several lengths is given with their range. */
    static Optional<String> of(List<Cut> cuts) {
        Map<String, IntSummaryStatistics> byPlace = cuts.stream()
                .collect(Collectors.groupingBy(
                        Cut::getPlace, LinkedHashMap::new, Collectors.summarizingInt(Cut::getCustomers)));
        List<String> places = byPlace.entrySet().stream()
                .map(place -> place.getKey() + " at " + range(place.getValue()) + " customers")
                .toList();
        return cuts.stream()
                .map(Cut::getProbability)
                .max(Double::compare)
                .map(greatest -> "The chain was cut off: " + Words.list(places, MOST_NAMED) + ". The share of time at "
                        + (cuts.size() == 1 ? "the cut is " : "any one cut is at most ") + Words.number(greatest, 2)
                        + ".");
    }

    private static String range(IntSummaryStatistics lengths) {
        return Words.count(lengths.getMin())
                + (lengths.getMax() == lengths.getMin() ? "" : " to " + Words.count(lengths.getMax()));
    }
}
