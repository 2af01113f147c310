package org.hindsight.study.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.MeasureNames;

/** What the exact methods gave for a wish, and what stood in the way of the others. The first to give a value keeps it. */
public final class ExactFindings {
    private static final int MOST_NAMED = 3;

    private final CompiledModel model;
    private final Wish wish;
    private final List<Part> parts = new ArrayList<>();
    private final List<Setback> setbacks = new ArrayList<>();

    /** @param added the names of what it gave that none before it did; empty for the first */
    private record Part(Approach approach, ExactValues values, List<String> added) {}

    ExactFindings(CompiledModel model, Wish wish) {
        this.model = model;
        this.wish = wish;
    }

    void add(Setback setback) {
        setbacks.add(setback);
    }

    void add(Approach approach, ExactValues values) {
        List<String> added = isEmpty() ? List.of() : addedBy(values);
        if (isEmpty() || !added.isEmpty()) {
            parts.add(new Part(approach, values, added));
        }
    }

    private List<String> addedBy(ExactValues values) {
        MeasureNames names = new MeasureNames(model);
        return Stream.concat(
                        Stream.concat(lacking(wish.needed()).stream(), lacking(wish.welcome()).stream())
                                .distinct()
                                .filter(measure -> values.whyMissing(measure).isEmpty())
                                .map(measure -> Words.quote(names.name(measure))),
                        withoutDistribution()
                                .filter(queue -> values.distribution(queue).length > 0)
                                .mapToObj(queue -> "the distribution of " + Words.quote(model.queueName(queue))))
                .toList();
    }

    /** Whether no method took the model. */
    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Whether every needed measure has its value. */
    public boolean suffices() {
        return !isEmpty() && lacking(wish.needed()).isEmpty();
    }

    boolean isComplete() {
        return suffices() && !lacksWhatIsWelcome();
    }

    boolean lacksWhatIsWelcome() {
        return !lacking(wish.welcome()).isEmpty()
                || withoutDistribution().findAny().isPresent();
    }

    List<Measure> lacking(List<Measure> measures) {
        return measures.stream().filter(measure -> giving(measure).isEmpty()).toList();
    }

    private IntStream withoutDistribution() {
        boolean mayLack = wish.extent() == Wish.Extent.MEASURES_AND_DISTRIBUTIONS
                && chains().findAny().isEmpty();
        return IntStream.range(0, mayLack ? model.queueCount() : 0).filter(queue -> distribution(queue).length == 0);
    }

    private Optional<ExactValues> giving(Measure measure) {
        return parts.stream()
                .map(Part::values)
                .filter(values -> values.whyMissing(measure).isEmpty())
                .findFirst();
    }

    /** Of an observed measure; undefined if it is missing. */
    public Interval value(Measure measure) {
        return giving(measure).map(values -> values.value(measure)).orElse(Interval.UNDEFINED);
    }

    /** Empty if no method gave it. */
    public double[] distribution(int queue) {
        return parts.stream()
                .map(part -> part.values().distribution(queue))
                .filter(law -> law.length > 0)
                .findFirst()
                .orElse(new double[0]);
    }

    /** Why an observed measure has no value, to follow "since". The findings must not be empty. */
    public Optional<String> whyMissing(Measure measure) {
        if (giving(measure).isPresent()) {
            return Optional.empty();
        }
        Stream<String> limits = setbacks.stream().filter(Setback::isOfSize).map(Setback::clause);
        String own = parts.get(parts.size() - 1).values().whyMissing(measure).orElseThrow();
        return Optional.of(Stream.concat(Stream.of(own), limits.limit(1)).collect(Collectors.joining(", and ")));
    }

    /** That of the first method, which gave all that it could. */
    public String method() {
        return parts.get(0).values().method();
    }

    /** The same as a check names it. */
    public String approach() {
        return parts.get(0).approach().key();
    }

    /** Why the values are exact, in sentences. */
    public String reason() {
        return parts.stream().map(ExactFindings::reasonOf).collect(Collectors.joining(" "));
    }

    private static String reasonOf(Part part) {
        ExactValues values = part.values();
        return part.added().isEmpty()
                ? values.reason()
                : "The method " + values.method() + " added " + Words.list(part.added(), MOST_NAMED) + ". "
                        + values.reason();
    }

    /** Whether the values are more than the lengths alone can give. */
    public boolean areOfCustomers() {
        return parts.stream().anyMatch(part -> part.approach() != Approach.LENGTHS);
    }

    /** That of the first method, if it wrote one out. */
    public Optional<ExactValues.ChainFacts> chain() {
        return parts.get(0).values().chain();
    }

    /** Those of all methods. */
    public Stream<ExactValues.ChainFacts> chains() {
        return parts.stream().flatMap(part -> part.values().chain().stream());
    }

    boolean hasTooManyLengths() {
        return isEmpty()
                && setbacks.stream().anyMatch(setback -> setback.approach() == Approach.LENGTHS && setback.isOfSize());
    }

    /** Whether a method that could take the model was stopped by its size. */
    public boolean metALimit() {
        return setbacks.stream().anyMatch(Setback::isOfSize);
    }

    /** Whether more patience might find more. */
    public boolean ranOutOfPatience() {
        return setbacks.stream().anyMatch(setback -> setback.kind() == Setback.Kind.PATIENCE);
    }

    /** What keeps the needed measures from their values, as a clause: of all methods, the most general one's reason. */
    public String obstacle() {
        return isEmpty()
                ? byWeight().findFirst().orElseThrow()
                : whyMissing(lacking(wish.needed()).get(0)).orElseThrow();
    }

    /** Each method's reason for giving nothing, as clauses in a row. */
    public String obstacles() {
        return byWeight().collect(Collectors.joining("; "));
    }

    /** A method that took the model and was stopped comes first, and then the more general ones. */
    private Stream<String> byWeight() {
        return setbacks.stream()
                .sorted(Comparator.comparing(Setback::isOfSize)
                        .thenComparing(Setback::approach)
                        .reversed())
                .map(Setback::clause)
                .distinct();
    }
}
