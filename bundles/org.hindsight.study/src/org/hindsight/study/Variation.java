package org.hindsight.study;

import java.util.Objects;

/** A parameter and the values that a sweep or a sizing gives it in turn. The question checks them. */
public final class Variation {
    private final String text;

    private Variation(String text) {
        this.text = Objects.requireNonNull(text);
    }

    /** The whole numbers from one to the other, both included. */
    public static Variation range(String parameter, long from, long to) {
        return new Variation(parameter + "=" + from + ":" + to);
    }

    /** The steps are taken in decimal, so that 0.1 to 0.3 by 0.1 ends at 0.3 itself. */
    public static Variation range(String parameter, double from, double to, double step) {
        return new Variation(parameter + "=" + String.join(":", Numbers.texts(from, to, step)));
    }

    public static Variation of(String parameter, double... values) {
        return new Variation(parameter + "=" + String.join(",", Numbers.texts(values)));
    }

    /** In the words of {@code --vary}: NAME=FROM:TO, NAME=FROM:TO:STEP or NAME=a,b,c. */
    public static Variation ofText(String text) {
        return new Variation(text);
    }

    /** As {@link #ofText} takes it. */
    @Override
    public String toString() {
        return text;
    }
}
