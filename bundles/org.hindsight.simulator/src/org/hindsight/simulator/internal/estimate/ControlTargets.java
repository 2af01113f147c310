package org.hindsight.simulator.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.control.Controls;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.steady.Possibilities;

/** A network's measures as control variates need them: by their variables and their ranges. */
public final class ControlTargets {
    private final Layout layout;
    private final Means means;
    private final int firstPool;

    /** @param firstPool in an observation. All classes together have theirs first, and then each that is named */
    public ControlTargets(Variables variables, Possibilities may, int firstPool) {
        layout = variables.layout();
        means = new Means(layout, may, variables.newMoments());
        this.firstPool = firstPool;
    }

    public static int pools(Layout layout) {
        return (int) layout.classes().count() * Controls.Target.POOLED.size();
    }

    /** @param queue or {@link MeasureSpec.Time#NETWORK}, which has the user's means of lengths too */
    public List<Controls.Target> at(int queue) {
        List<Controls.Target> targets = new ArrayList<>();
        layout.classes().forEach(customerClass -> {
            if (queue == MeasureSpec.Time.NETWORK) {
                NetworkMeasure.ALL.forEach(kind -> targets.add(of(new Measure.OfNetwork(customerClass, kind))));
            } else {
                QueueMeasure.ALL.forEach(kind -> targets.add(of(new Measure.OfQueue(queue, customerClass, kind))));
            }
        });
        List<MeasureSpec> measures = layout.network().measures();
        for (int position = 0; position < measures.size(); position++) {
            if (measures.get(position).timed().map(MeasureSpec.Time::queue).orElse(MeasureSpec.Time.NETWORK) == queue) {
                ofUser(position, measures.get(position)).ifPresent(targets::add);
            }
        }
        return targets;
    }

    private Controls.Target of(Measure.BuiltIn measure) {
        Formula formula = measure.customerFormula();
        return Controls.Target.of(
                measure,
                formula,
                quantity -> layout.of(quantity, measure.place(), measure.customerClass()),
                means.of(formula.first(), measure.place(), measure.customerClass())
                        .support(),
                firstPool + (measure.customerClass() + 1) * Controls.Target.POOLED.size());
    }

    /** A percentile is no mean, and a derived measure follows from others. */
    private Optional<Controls.Target> ofUser(int position, MeasureSpec spec) {
        if (spec instanceof MeasureSpec.Percentile || spec instanceof MeasureSpec.Derived) {
            return Optional.empty();
        }
        Range range = spec instanceof MeasureSpec.TimeAverage average
                ? new AverageRanges(
                                average.function(),
                                means,
                                new LengthShares(layout.network().queues().size()))
                        .support()
                : spec instanceof MeasureSpec.Share ? Range.UNIT : Range.NOT_NEGATIVE;
        return Optional.of(new Controls.Target(
                new Measure.OfReward(position),
                layout.measure(position),
                spec.timed().isPresent() ? new int[] {layout.total(position)} : new int[0],
                range,
                Controls.Target.NO_POOL));
    }
}
