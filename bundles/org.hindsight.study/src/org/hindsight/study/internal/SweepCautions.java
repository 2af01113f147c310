package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.SweepPoint;

/** Gathers what a reader must know about single points of a sweep into notes on the whole, each said once. */
final class SweepCautions {
    private static final int MOST_NOTES = 8;
    private static final int MOST_NAMED = 4;

    private final List<String> parameters;
    private final Map<String, List<String>> places = new LinkedHashMap<>();

    SweepCautions(List<String> parameters) {
        this.parameters = parameters;
    }

    /** Moves the cautions from the point to here. A point holds them only so that a checkpoint keeps them. */
    void takeFrom(SweepPoint point) {
        String place = IntStream.range(0, parameters.size())
                .mapToObj(position -> parameters.get(position) + " = "
                        + Words.number(point.getValues().get(position)))
                .collect(Collectors.joining(" with "));
        point.getCautions().forEach(caution -> places.computeIfAbsent(caution, first -> new ArrayList<>())
                .add(place));
        point.getCautions().clear();
    }

    List<String> notes() {
        List<String> notes = places.entrySet().stream()
                .limit(MOST_NOTES)
                .map(entry -> entry.getKey() + " This holds at "
                        + Words.list(entry.getValue().stream().distinct().toList(), MOST_NAMED) + ".")
                .collect(Collectors.toCollection(ArrayList::new));
        if (places.size() > MOST_NOTES) {
            notes.add(Words.count(places.size() - MOST_NOTES)
                    + " more such notes are left out; run a single point for its own.");
        }
        return notes;
    }
}
