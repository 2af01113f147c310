package org.hindsight.study;

import java.util.Objects;
import java.util.Optional;
import org.hindsight.model.results.Row;

/**
 * Which number is meant: a place, a class of customers and a name, such as the {@code meanLength} of one queue. Names
 * are those of JSON results, and {@link Estimates#measures()} lists the ones that an answer has.
 */
public final class Measure {
    /** What a measure is about. Later releases may add constants. */
    public enum Place {
        QUEUE,
        NETWORK,
        /** One of the model's own {@code measures}. */
        USER
    }

    private static final String NETWORK = "network";

    private final Place place;
    private final Optional<String> queue;
    private final Optional<String> customerClass;
    private final String name;

    private Measure(Place place, Optional<String> queue, Optional<String> customerClass, String name) {
        this.place = place;
        this.queue = queue;
        this.customerClass = customerClass;
        this.name = Objects.requireNonNull(name);
    }

    /** Such as {@code ofQueue("front", "responseTime")}. */
    public static Measure ofQueue(String queue, String name) {
        return new Measure(Place.QUEUE, Optional.of(queue), Optional.empty(), name);
    }

    /** Such as {@code ofNetwork("lossProbability")}. */
    public static Measure ofNetwork(String name) {
        return new Measure(Place.NETWORK, Optional.empty(), Optional.empty(), name);
    }

    /** One that the model defines. */
    public static Measure ofUser(String name) {
        return new Measure(Place.USER, Optional.empty(), Optional.empty(), name);
    }

    /** Empty for a row that tells of the estimator and not of the model. */
    static Optional<Measure> of(Row row) {
        Optional<Measure> ofAll =
                switch (row.getScope()) {
                    case QUEUE -> Optional.of(ofQueue(row.getName(), row.getMeasure()));
                    case NETWORK -> Optional.of(ofNetwork(row.getMeasure()));
                    case MEASURE -> Optional.of(ofUser(row.getName()));
                    case GAIN -> Optional.empty();
                };
        return row.getCustomerClass() == null ? ofAll : ofAll.map(measure -> measure.forClass(row.getCustomerClass()));
    }

    /** The same for one class of customers. A model without classes has no such measure, and a user's has none. */
    public Measure forClass(String customers) {
        return new Measure(place, queue, Optional.of(customers), name);
    }

    public Place place() {
        return place;
    }

    /** Empty unless the place is a queue. */
    public Optional<String> queue() {
        return queue;
    }

    /** Empty for all customers together. */
    public Optional<String> customerClass() {
        return customerClass;
    }

    public String name() {
        return name;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Measure that
                && place == that.place
                && queue.equals(that.queue)
                && customerClass.equals(that.customerClass)
                && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, queue, customerClass, name);
    }

    /** As {@code --measure} takes it, such as {@code front.meanLength}: its whole JSON path only if less is ambiguous. */
    @Override
    public String toString() {
        return text(queue.filter(NETWORK::equals).isPresent() || name.contains(".") && place == Place.USER);
    }

    /** As results name it. */
    String shortName() {
        return text(false);
    }

    private String text(boolean isAmbiguous) {
        boolean inFull = isAmbiguous || customerClass.isPresent();
        return customerClass.map(customers -> "classes." + customers + ".").orElse("")
                + switch (place) {
                    case QUEUE -> (inFull ? "queues." : "") + queue.orElseThrow() + ".";
                    case NETWORK -> NETWORK + ".";
                    case USER -> inFull ? "measures." : "";
                }
                + name;
    }
}
