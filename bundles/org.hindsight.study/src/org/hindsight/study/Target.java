package org.hindsight.study;

import java.util.Objects;

/** What a sizing must achieve. The question checks it. */
public final class Target {
    private final String text;

    private Target(String text) {
        this.text = Objects.requireNonNull(text);
    }

    public static Target atMost(Measure measure, double threshold) {
        return new Target(measure + " <= " + Numbers.text(threshold));
    }

    public static Target atLeast(Measure measure, double threshold) {
        return new Target(measure + " >= " + Numbers.text(threshold));
    }

    /** In the words of {@code --until}, such as {@code network.lossProbability < 1e-6}. */
    public static Target ofText(String text) {
        return new Target(text);
    }

    /** As {@link #ofText} takes it. */
    @Override
    public String toString() {
        return text;
    }
}
