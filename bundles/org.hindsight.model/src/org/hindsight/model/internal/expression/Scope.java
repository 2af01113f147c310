package org.hindsight.model.internal.expression;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the parser must know of a model to tell units from names.
 *
 * @param unit the model's unit of time
 * @param defines whether a name means something where the expression stands
 */
public record Scope(Optional<TimeUnit> unit, Predicate<String> defines) {
    /** With no units, so that every word is a name. */
    public static final Scope PLAIN = new Scope(Optional.empty(), name -> true);
}
