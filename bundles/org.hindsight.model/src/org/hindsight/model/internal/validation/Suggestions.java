package org.hindsight.model.internal.validation;

import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int MOST_LISTED = 12;

    /** Thousands of wrong names among thousands of right ones must not take minutes; later ones go without a guess. */
    private long comparisonsLeft = 50_000_000;

    public Optional<String> nearest(String wrong, Collection<String> names) {
        String folded = wrong.toLowerCase(Locale.ROOT);
        int allowed = 1 + Math.min(2, folded.length() / 4);
        String best = null;
        for (Iterator<String> each = names.iterator(); each.hasNext() && comparisonsLeft > 0 && allowed >= 0; ) {
            String name = each.next();
            comparisonsLeft -= 20 + (long) name.length() * folded.length();
            int distance = new DamerauLevenshteinDistance(allowed).apply(folded, name.toLowerCase(Locale.ROOT));
            if (distance >= 0) {
                best = name;
                allowed = distance - 1;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * A sentence that offers the nearest name, or else lists them.
     *
     * @param plural what the names are, such as "queues"
     */
    public String mend(String wrong, Collection<String> names, String plural) {
        return nearest(wrong, names)
                .map(name -> "Did you mean " + Words.quote(name) + "?")
                .orElseGet(() -> {
                    if (names.isEmpty()) {
                        return "No " + plural + " are defined: add it.";
                    }
                    String listed = Words.list(
                            names.stream().limit(MOST_LISTED).map(Words::quote).toList(), MOST_LISTED);
                    return "The " + plural + " are " + listed + (names.size() > MOST_LISTED ? " and more." : ".");
                });
    }
}
