package org.hindsight.model.internal.results;

import java.util.Locale;
import java.util.Optional;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.model.internal.expression.TimeUnit;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Result;

/** The units of a result's numbers, for a model that names its unit of time. */
public final class Units {
    private Units() {}

    /** As the model has it, such as "min". */
    public static Optional<String> symbol(Result result) {
        return Optional.ofNullable(result.getNetwork())
                .map(Network::getTimeUnit)
                .map(String::strip);
    }

    private static Optional<String> name(Result result) {
        return symbol(result).flatMap(TimeUnit::of).map(unit -> unit.name().toLowerCase(Locale.ROOT));
    }

    /** Such as "Times are in minutes, and rates are per minute." */
    public static Optional<String> sentence(Result result) {
        return name(result).map(unit -> "Times are in " + unit + "s, and rates are per " + unit + ".");
    }

    /**
     * Such as "Minutes" or "Per minute", for an axis; empty for a count, a share or a number of unknown kind.
     *
     * @param measure as {@link Rows#name} gives it
     */
    public static String ofAxis(Result result, String measure) {
        return name(result)
                .map(unit -> isTime(result.getNetwork(), measure)
                        ? Character.toUpperCase(unit.charAt(0)) + unit.substring(1) + "s"
                        : isRate(measure) ? "Per " + unit : "")
                .orElse("");
    }

    /**
     * Such as "min" or "/min"; empty for a count, a share or a number of unknown kind.
     *
     * @param measure as {@link Rows#name} gives it
     */
    public static Optional<String> of(Result result, String measure) {
        return symbol(result)
                .map(unit -> isTime(result.getNetwork(), measure) ? unit : isRate(measure) ? "/" + unit : null);
    }

    /** The same for a measure that every queue, or every network, has. */
    public static Optional<String> of(Result result, Definition measure) {
        return of(result, "." + measure.key());
    }

    private static boolean isRate(String measure) {
        return measure.matches(".*\\.(throughput|arrivalRate|lossRate)");
    }

    private static boolean isTime(Network network, String measure) {
        return MeasureValues.expression(network, measure)
                .map(expression -> expression.matches("(percentile|mean)\\s*\\([^()]*\\)"))
                .orElseGet(() -> measure.matches(".*\\.(response|waiting)Time"));
    }
}
