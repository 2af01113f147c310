package org.hindsight.experiment.internal.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;

/**
 * How far a run's targets are from the precision of its stop rule. A rule that nobody asked for may spare the queues
 * that are nearly always empty: a percent of next to nothing can take minutes, and tells the user no more. It may also
 * give up on its optional targets.
 */
public final class Precision {
    /** A mean length below this is held to the precision of this length. */
    public static final double NEARLY_EMPTY = 0.05;

    /** Nothing is spared before so many events: from a fraction of a second to a few seconds, by the method. */
    private static final double PATIENCE = 1 << 26;

    private final List<Measure> targets;
    private final StopRule stop;
    private final double eventsPerSample;

    Precision(List<Measure> targets, StopRule stop, double eventsPerSample) {
        this.targets = targets;
        this.stop = stop;
        this.eventsPerSample = eventsPerSample;
    }

    /** The largest relative error, or a smaller one that is already above the precision. */
    public double worstError(Estimates estimates) {
        double plain = targets.stream()
                .mapToDouble(
                        target -> isSpared(target, estimates) ? error(target, estimates) : estimates.plainError(target))
                .max()
                .orElse(0);
        return plain > stop.precision()
                ? plain
                : targets.stream()
                        .mapToDouble(target -> error(target, estimates))
                        .max()
                        .orElse(0);
    }

    /** The target that is furthest from the precision. There must be one. */
    public Measure worst(Estimates estimates) {
        return Collections.max(targets, Comparator.comparingDouble(target -> error(target, estimates)));
    }

    /** The targets that fall short of the precision, and are let off. */
    public List<Measure> spared(Estimates estimates) {
        return targets.stream()
                .filter(target -> isSpared(target, estimates) && estimates.relativeError(target) > stop.precision())
                .toList();
    }

    public double error(Measure target, Estimates estimates) {
        if (!isSpared(target, estimates)) {
            return estimates.relativeError(target);
        }
        if (stop.optional().contains(target)) {
            return 0;
        }
        Interval plain = estimates.plain(target);
        return (plain.high() - plain.estimate()) / NEARLY_EMPTY;
    }

    private boolean isSpared(Measure target, Estimates estimates) {
        return stop.sparesEmptyQueues()
                && estimates.samples() * eventsPerSample >= PATIENCE
                && (stop.optional().contains(target)
                        || target instanceof Measure.OfQueue of
                                && of.kind() == QueueMeasure.MEAN_LENGTH
                                && estimates.plain(target).estimate() < NEARLY_EMPTY);
    }
}
