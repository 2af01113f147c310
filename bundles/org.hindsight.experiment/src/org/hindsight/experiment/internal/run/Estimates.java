package org.hindsight.experiment.internal.run;

import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.SteadyState;

/** The steady-state measures as a method estimates them from its observations so far. */
public interface Estimates extends SteadyState {
    /** The number of independent observations. */
    long samples();

    /** The interval that the variance alone gives, with no allowance for what was not seen. */
    Interval plain(Measure measure);

    /** The whole interval, before it is cut to what proven bounds allow. */
    default Interval uncut(Measure measure) {
        return value(measure);
    }

    /** The relative error of the plain interval: 0 for a measure that no number of samples could define. */
    double plainError(Measure measure);

    /** The same for the whole interval. It is never smaller, and may cost more to find. */
    default double relativeError(Measure measure) {
        Interval value = value(measure);
        return Math.max(plainError(measure), value.isDefined() ? value.relativeError() : 0);
    }

    /** What was seen too seldom, if the allowance for it makes the measure's interval notably wider. */
    Optional<Rarity> rarity(Measure measure);

    /** Whether some measures are left out, since the first observations came from a checkpoint that lacks them. */
    default boolean lacksNewerMeasures() {
        return false;
    }

    /** For each target, how many times the work plain samples would have needed; empty unless the method measures that. */
    default Map<Measure, Double> gains(Monitor monitor) {
        return Map.of();
    }

    /** Whether control variates correct some of the measures. */
    default boolean usesControls() {
        return false;
    }

    /** Whether the measure is estimated by splitting. */
    default boolean isSplit(Measure measure) {
        return false;
    }
}
