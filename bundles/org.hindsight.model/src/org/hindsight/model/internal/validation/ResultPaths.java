package org.hindsight.model.internal.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;

/** Finds what a path such as {@code classes.gold.queues.desk.waitingTime} names. Names may hold dots themselves. */
public final class ResultPaths {
    private static final String NETWORK = "network";
    private static final String QUEUES = "queues.";
    private static final String CLASSES = "classes.";
    private static final String MEASURES = "measures.";

    private final Map<String, Integer> queues;
    private final Map<String, Integer> classes;
    private final Map<String, Integer> measures;

    /**
     * A path taken apart. Its key need not be that of a measure.
     *
     * @param queue as in {@link MeasureDefinition.Time}, as is the class
     */
    record Place(int queue, int customerClass, String key) {
        boolean isNetwork() {
            return queue == MeasureDefinition.Time.NETWORK;
        }

        List<? extends Definition> kinds() {
            return isNetwork() ? NetworkMeasure.ALL : QueueMeasure.ALL;
        }

        Optional<Measure> measure() {
            return kinds().stream()
                    .filter(kind -> kind.key().equals(key))
                    .findFirst()
                    .map(kind -> kind instanceof QueueMeasure ofQueue
                            ? new Measure.OfQueue(queue, customerClass, ofQueue)
                            : new Measure.OfNetwork(customerClass, (NetworkMeasure) kind));
        }
    }

    public ResultPaths(Network network) {
        queues = positions(network.getQueues());
        classes = positions(network.getClasses());
        measures = positions(network.getMeasures());
    }

    private static Map<String, Integer> positions(List<? extends Named> elements) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        IntStream.range(0, elements.size())
                .forEach(
                        position -> positions.putIfAbsent(elements.get(position).getName(), position));
        positions.remove(null);
        return positions;
    }

    Set<String> queues() {
        return queues.keySet();
    }

    Set<String> measures() {
        return measures.keySet();
    }

    /** As on the command line, a user's measure that is named like a path gives way only to the original measures. */
    public Optional<Measure> measure(String path) {
        Optional<Measure> builtIn = place(path).flatMap(Place::measure);
        return builtIn.filter(Measure::isOriginal)
                .or(() -> own(path))
                .or(() -> builtIn)
                .or(() -> path.startsWith(MEASURES) ? own(path.substring(MEASURES.length())) : Optional.empty());
    }

    private Optional<Measure> own(String name) {
        return Optional.ofNullable(measures.get(name)).map(Measure.OfReward::new);
    }

    Optional<Place> place(String path) {
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            return Optional.empty();
        }
        String key = path.substring(dot + 1);
        String where = path.substring(0, dot);
        return place(where, Measure.ALL_CLASSES, key).or(() -> classes.entrySet().stream()
                .filter(each -> where.startsWith(prefix(each.getKey())))
                .flatMap(each -> place(where.substring(prefix(each.getKey()).length()), each.getValue(), key).stream())
                .findFirst());
    }

    private static String prefix(String className) {
        return CLASSES + className + ".";
    }

    private Optional<Place> place(String where, int customerClass, String key) {
        if (where.equals(NETWORK)) {
            return Optional.of(new Place(MeasureDefinition.Time.NETWORK, customerClass, key));
        }
        return Optional.of(where)
                .filter(text -> text.startsWith(QUEUES))
                .map(text -> queues.get(text.substring(QUEUES.length())))
                .or(() -> Optional.ofNullable(queues.get(where)))
                .map(queue -> new Place(queue, customerClass, key));
    }

    /** What to do about a path that names nothing. */
    public String mend(String path, Suggestions suggestions) {
        Optional<Place> place = place(path);
        if (place.isPresent()) {
            return suggestions.mend(
                    place.get().key(),
                    place.get().kinds().stream().map(Definition::key).toList(),
                    "results there");
        }
        if (path.startsWith(MEASURES)) {
            return suggestions.mend(path.substring(MEASURES.length()), measures.keySet(), "measures");
        }
        String rest = path;
        if (path.startsWith(CLASSES)) {
            String name = path.substring(CLASSES.length()).replaceFirst("\\..*", "");
            if (!classes.containsKey(name)) {
                return suggestions.mend(name, classes.keySet(), "classes");
            }
            rest = path.substring(Math.min(path.length(), prefix(name).length()));
        }
        List<String> places = new ArrayList<>(queues.keySet());
        places.add(NETWORK);
        return suggestions
                .nearest(rest.replaceFirst("\\.[^.]*$", "").replaceFirst("^queues\\.", ""), places)
                .map(name -> "Did you mean " + Words.quote(name) + "?")
                .orElse(
                        "Name a result like QUEUE.waitingTime, network.lossRate or classes.CLASS.queues.QUEUE.throughput.");
    }
}
