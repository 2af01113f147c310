package org.hindsight.model.internal.expression;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The units in which a model may count time. */
public enum TimeUnit {
    MILLISECOND("ms", 1),
    SECOND("s", 1000),
    MINUTE("min", 60_000),
    HOUR("h", 3_600_000),
    DAY("d", 86_400_000);

    /** The symbols, for messages. */
    public static final String LISTED = "ms, s, min, h and d";

    private final String symbol;
    private final double milliseconds;

    TimeUnit(String symbol, double milliseconds) {
        this.symbol = symbol;
        this.milliseconds = milliseconds;
    }

    public static Optional<TimeUnit> of(String symbol) {
        return Stream.of(values()).filter(unit -> unit.symbol.equals(symbol)).findFirst();
    }

    /** The unit that a word such as "sec" or "Hours" was meant to be. */
    public static Optional<TimeUnit> meantBy(String word) {
        String singular = word.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "");
        return Stream.of(values())
                .filter(unit -> unit.symbol.equals(singular) || unit.name().equalsIgnoreCase(singular))
                .findFirst()
                .or(() -> Optional.ofNullable(
                        Map.of("msec", MILLISECOND, "sec", SECOND, "hr", HOUR).get(singular)));
    }

    public String symbol() {
        return symbol;
    }

    /** So many of this unit, counted in the other. It rounds once, so 90s is the very same number as 1.5min. */
    public double in(TimeUnit other, double count) {
        return milliseconds >= other.milliseconds
                ? count * (milliseconds / other.milliseconds)
                : count / (other.milliseconds / milliseconds);
    }
}
