package org.hindsight.model.internal.expression;

import java.util.List;
import java.util.Set;

/**
 * A function that is the whole of a text and is no arithmetic: a law, or a measure of times.
 *
 * @param function in lower case
 * @param splitsNumber whether a comma stands between digits while others have a space after them, as decimal commas do
 */
public record Call(String function, List<Expression> arguments, boolean splitsNumber) {
    public static final String SHARE = "share";
    public static final String PERCENTILE = "percentile";
    public static final String MEAN = "mean";

    /** The functions that a measure may apply to customers' times. */
    public static final Set<String> OF_TIMES = Set.of(SHARE, PERCENTILE, MEAN);
}
