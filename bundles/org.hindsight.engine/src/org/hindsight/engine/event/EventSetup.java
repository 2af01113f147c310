package org.hindsight.engine.event;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** An event's queues and parameters, which fit its kind's declaration, with the defaults filled in. It is immutable. */
public final class EventSetup {
    private final List<Integer> capacities;
    private final Map<String, Double> numbers;
    private final Map<String, String> choices;

    private EventSetup(List<Integer> capacities, Map<String, Double> numbers, Map<String, String> choices) {
        this.capacities = capacities;
        this.numbers = numbers;
        this.choices = choices;
    }

    /** A setup with queues of these capacities and no parameters yet. */
    public static EventSetup of(int... capacities) {
        return new EventSetup(Arrays.stream(capacities).boxed().toList(), Map.of(), Map.of());
    }

    /** This setup with an integer or real parameter. */
    public EventSetup with(String name, double value) {
        return new EventSetup(capacities, extended(numbers, name, value), choices);
    }

    /** This setup with a choice parameter. */
    public EventSetup with(String name, String choice) {
        return new EventSetup(capacities, numbers, extended(choices, name, choice));
    }

    private static <V> Map<String, V> extended(Map<String, V> values, String name, V value) {
        Map<String, V> more = new HashMap<>(values);
        more.put(name, value);
        return Map.copyOf(more);
    }

    /** The number of queues that the event lists. */
    public int queues() {
        return capacities.size();
    }

    /** The capacity of the queue at this position of the event's list. */
    public int capacity(int position) {
        return capacities.get(position);
    }

    public int integer(String name) {
        return (int) real(name);
    }

    public double real(String name) {
        return declared(numbers, name);
    }

    /** One of the declared choices, spelled as declared. */
    public String choice(String name) {
        return declared(choices, name);
    }

    private static <V> V declared(Map<String, V> values, String name) {
        if (!values.containsKey(name)) {
            throw new IllegalStateException("no parameter '" + name + "' of this type is declared");
        }
        return values.get(name);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof EventSetup setup
                && capacities.equals(setup.capacities)
                && numbers.equals(setup.numbers)
                && choices.equals(setup.choices);
    }

    @Override
    public int hashCode() {
        return Objects.hash(capacities, numbers, choices);
    }

    @Override
    public String toString() {
        return "capacities " + capacities + " " + new TreeMap<>(numbers) + " " + new TreeMap<>(choices);
    }
}
