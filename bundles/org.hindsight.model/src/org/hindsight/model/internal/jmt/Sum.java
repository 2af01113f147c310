package org.hindsight.model.internal.jmt;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A sum of results with constant factors, as part of a measure's expression. Equal terms add up, and may cancel. */
record Sum(Map<String, Double> terms) {
    static final Sum ZERO = new Sum(Map.of());

    /** @param term a name, a path or a product */
    static Sum of(String term) {
        return new Sum(Map.of(term, 1.0));
    }

    static <T> Sum over(Collection<T> items, Function<T, Sum> each) {
        Map<String, Double> all = new LinkedHashMap<>();
        items.forEach(item -> each.apply(item).terms.forEach((term, factor) -> all.merge(term, factor, Double::sum)));
        all.values().removeIf(factor -> Math.abs(factor) < Double.MIN_NORMAL);
        return new Sum(all);
    }

    Sum plus(Sum other) {
        return over(List.of(this, other), sum -> sum);
    }

    Sum minus(Sum other) {
        return plus(other.times(-1));
    }

    Sum times(double factor) {
        Map<String, Double> scaled = new LinkedHashMap<>();
        terms.forEach((term, own) -> scaled.put(term, own * factor));
        return factor == 0 ? ZERO : new Sum(scaled);
    }

    Sum times(Sum other) {
        return isZero() || other.isZero() ? ZERO : of(bracketed() + " * " + other.bracketed());
    }

    /** @throws LeftOut if nothing is there to divide by */
    Sum per(Sum other) {
        if (other.isZero()) {
            throw new LeftOut("no customer that it counts ever comes there");
        }
        return isZero() ? ZERO : of(bracketed() + " / " + other.bracketed());
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    private String bracketed() {
        String text = toString();
        return text.replaceAll("`[^`]*`", "").contains(" ") ? "(" + text + ")" : text;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.forEach((term, factor) -> {
            double size = Math.abs(factor);
            text.append(factor < 0 ? text.isEmpty() ? "-" : " - " : text.isEmpty() ? "" : " + ");
            text.append(size == 1 ? term : term.equals("1") ? Draft.number(size) : Draft.number(size) + " * " + term);
        });
        return isZero() ? "0" : text.toString();
    }
}
