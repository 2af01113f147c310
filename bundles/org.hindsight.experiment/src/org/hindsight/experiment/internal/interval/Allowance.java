package org.hindsight.experiment.internal.interval;

import java.util.Optional;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.run.Rarity;

/**
 * How far the truth could lie below and above an interval, for the sake of what was seen seldom or never.
 *
 * @param cause that of the largest part; empty if everything that bears on the measure was seen often
 * @param largest the size of that part
 */
public record Allowance(double below, double above, Optional<Rarity> cause, double largest) {
    public static final Allowance NONE = new Allowance(0, 0, Optional.empty(), 0);

    public static Allowance of(double below, double above, Rarity cause) {
        return new Allowance(below, above, Optional.of(cause), below + above);
    }

    public Allowance plus(Allowance other) {
        Allowance larger = other.cause.isPresent() && (cause.isEmpty() || other.largest > largest) ? other : this;
        return new Allowance(below + other.below, above + other.above, larger.cause, larger.largest);
    }

    /** That of the measure times a factor of either sign. */
    public Allowance times(double factor) {
        double size = Math.abs(factor);
        return factor == 0
                ? NONE
                : new Allowance(
                        size * (factor < 0 ? above : below),
                        size * (factor < 0 ? below : above),
                        cause,
                        size * largest);
    }

    public Allowance atMost(double mostBelow, double mostAbove) {
        double down = Math.min(below, mostBelow);
        double up = Math.min(above, mostAbove);
        return new Allowance(down, up, cause, Math.min(largest, down + up));
    }

    public Interval widen(Interval interval) {
        return new Interval(interval.estimate(), interval.low() - below, interval.high() + above);
    }
}
