package org.hindsight.experiment.internal.run;

import java.util.Arrays;

/** What is promised of a steady state's numbers, from the strongest down. */
public enum Guarantee {
    EXACT("exact", "right to rounding", "states"),
    EXACT_START("exact-start", "unbiased, from exact samples", "exact samples"),
    UNBIASED("unbiased", "unbiased, by a correction that two runs measure", "pairs of runs"),
    WARM_UP("warm-up", "from independent runs after a warm-up; some bias may remain", "runs");

    private final String key;
    private final String meaning;
    private final String observations;

    Guarantee(String key, String meaning, String observations) {
        this.observations = observations;
        this.key = key;
        this.meaning = meaning;
    }

    /** @throws java.util.NoSuchElementException if there is none with this key */
    public static Guarantee of(String key) {
        return Arrays.stream(values())
                .filter(guarantee -> guarantee.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** The name in results. */
    public String key() {
        return key;
    }

    /** Completes "The numbers are". */
    public String meaning() {
        return meaning;
    }

    /** Whether it is one of those that come from following customers, and not from the lengths alone. */
    public boolean followsCustomers() {
        return compareTo(EXACT_START) > 0;
    }

    /** What its observations are called, in the plural. */
    public String observations() {
        return observations;
    }
}
