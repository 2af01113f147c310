package org.hindsight.study.internal.compile;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.ResultPaths;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;

/**
 * How users name measures: {@code front.meanLength}, {@code network.lossRate}, {@code classes.gold.network.throughput}, or
 * a measure of their own.
 */
public final class MeasureNames {
    private static final String CLASSES = "classes.";

    private final CompiledModel model;

    public MeasureNames(CompiledModel model) {
        this.model = model;
    }

    public List<Measure> ofEachQueue(QueueMeasure kind) {
        return IntStream.range(0, model.queueCount())
                .<Measure>mapToObj(queue -> new Measure.OfQueue(queue, kind))
                .toList();
    }

    /** The queues' measures, then the network's, then the user's; after those the ones that are not original, and last those of classes. */
    public Stream<Measure> all() {
        return Stream.concat(
                ofAllClasses(),
                IntStream.range(0, model.classNames().size()).boxed().flatMap(this::ofClass));
    }

    private Stream<Measure> ofAllClasses() {
        return Stream.concat(byPlace().filter(Measure::isOriginal), byPlace().filter(measure -> !measure.isOriginal()));
    }

    private Stream<Measure> ofClass(int customerClass) {
        return Stream.concat(
                QueueMeasure.ALL.stream().flatMap(kind -> IntStream.range(0, model.queueCount())
                        .<Measure>mapToObj(queue -> new Measure.OfQueue(queue, customerClass, kind))),
                NetworkMeasure.ALL.stream().map(kind -> new Measure.OfNetwork(customerClass, kind)));
    }

    private Stream<Measure> byPlace() {
        return Stream.of(
                        Arrays.stream(QueueMeasure.values()).flatMap(kind -> ofEachQueue(kind).stream()),
                        Arrays.stream(NetworkMeasure.values()).<Measure>map(Measure.OfNetwork::new),
                        IntStream.range(0, model.measureCount()).<Measure>mapToObj(Measure.OfReward::new))
                .flatMap(Function.identity());
    }

    public String name(Measure measure) {
        if (measure instanceof Measure.OfQueue of) {
            return (of.customerClass() == Measure.ALL_CLASSES ? "" : prefix(of.customerClass()) + "queues.")
                    + model.queueName(of.queue()) + "." + of.kind().key();
        }
        return measure instanceof Measure.OfNetwork of
                ? (of.customerClass() == Measure.ALL_CLASSES ? "" : prefix(of.customerClass())) + "network."
                        + of.kind().key()
                : model.rewardName(((Measure.OfReward) measure).position());
    }

    private String prefix(int customerClass) {
        return CLASSES + model.classNames().get(customerClass) + ".";
    }

    /** The path in a JSON result of a measure of all classes, which no other shares. */
    private String path(Measure measure) {
        return (measure instanceof Measure.OfQueue ? "queues." : measure instanceof Measure.OfReward ? "measures." : "")
                + name(measure);
    }

    /** The kind alone, which for a queue's measure means that of every queue. */
    private static String kind(Measure measure) {
        if (measure instanceof Measure.OfQueue of) {
            return of.kind().key();
        }
        return measure instanceof Measure.OfNetwork of && of.kind() != NetworkMeasure.THROUGHPUT
                ? of.kind().key()
                : "";
    }

    /** @throws InputException if the text names no measure */
    public List<Measure> resolve(String text) {
        // A name that meant an original measure keeps its meaning: lossRate alone is the network's.
        List<Measure> original =
                find(text, byPlace().filter(Measure::isOriginal).toList());
        List<Measure> found = original.isEmpty() ? find(text, byPlace().toList()) : original;
        if (!found.isEmpty()) {
            return found;
        }
        String path = text.replace("`", "").strip();
        if (path.startsWith(CLASSES)) {
            return List.of(ofClass(path));
        }
        List<String> names = ofAllClasses()
                .flatMap(measure -> Stream.of(name(measure), kind(measure)))
                .distinct()
                .toList();
        String mend = new Suggestions()
                .nearest(text, names)
                .map(name -> "Did you mean " + Words.quote(name) + "?")
                .orElse("Name one like " + name(new Measure.OfQueue(0, QueueMeasure.FULL_PROBABILITY))
                        + " or network.lossProbability, or one under the model's measures.");
        throw unknown(text, mend);
    }

    private Measure ofClass(String path) {
        ResultPaths paths = new ResultPaths(model.file().network());
        return paths.measure(path).orElseThrow(() -> unknown(path, paths.mend(path, new Suggestions())));
    }

    private static InputException unknown(String text, String mend) {
        return InputException.usage("there is no measure " + Words.quote(text), mend);
    }

    private List<Measure> find(String text, List<Measure> among) {
        for (String name :
                new LinkedHashSet<>(List.of(text, text.replace("`", "").strip()))) {
            for (Function<Measure, String> naming :
                    List.<Function<Measure, String>>of(this::path, this::name, MeasureNames::kind)) {
                List<Measure> found = among.stream()
                        .filter(measure ->
                                !name.isEmpty() && naming.apply(measure).equals(name))
                        .toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }
}
