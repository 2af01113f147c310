package org.hindsight.simulator.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.customer.JobLine;
import org.hindsight.simulator.internal.customer.LastComeRivals;
import org.hindsight.simulator.internal.customer.LayeredLine;
import org.hindsight.simulator.internal.customer.Line;
import org.hindsight.simulator.internal.customer.LinkedLine;
import org.hindsight.simulator.internal.customer.PriorityLine;
import org.hindsight.simulator.internal.customer.RandomLine;
import org.hindsight.simulator.internal.customer.RemainingRivals;
import org.hindsight.simulator.internal.customer.RingLine;
import org.hindsight.simulator.internal.customer.Rivals;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.QueueSpec;

/** Makes the line of a queue, and the rivals for its servers, by its order. */
record Lines(Shared shared, QueueSpec spec) {

    Line line() {
        QueueSpec.Order order = spec.innerOrder();
        if (order == QueueSpec.Order.SHORTEST_MEAN
                || order == QueueSpec.Order.LONGEST_MEAN
                || spec.heedsPriority() && order == QueueSpec.Order.FIRST_COME) {
            return new PriorityLine(levels());
        }
        return spec.heedsPriority() ? new LayeredLine(levels(), this::amongEquals) : amongEquals();
    }

    private Line amongEquals() {
        return switch (spec.innerOrder()) {
            case LAST_COME, LAST_COME_PREEMPTIVE -> new LinkedLine(true);
            case RANDOM -> new RandomLine(shared.draws);
            case SHORTEST_JOB, SHORTEST_REMAINING, LONGEST_JOB ->
                new JobLine(spec.innerOrder() == QueueSpec.Order.LONGEST_JOB);
            default -> spec.patience().stream().anyMatch(Optional::isPresent) ? new LinkedLine(false) : new RingLine();
        };
    }

    /** Null if nobody is ever displaced. */
    Rivals rivals() {
        if (!spec.interrupts()) {
            return null;
        }
        return switch (spec.innerOrder()) {
            case LAST_COME_PREEMPTIVE -> new LastComeRivals(levels());
            case SHORTEST_REMAINING -> new RemainingRivals(levels(), shared.agenda);
            default -> new PriorityLine(levels());
        };
    }

    /** For each class, by priority and then by mean where those count. 0 is the best. */
    private int[] levels() {
        int sign = spec.innerOrder() == QueueSpec.Order.SHORTEST_MEAN
                ? 1
                : spec.innerOrder() == QueueSpec.Order.LONGEST_MEAN ? -1 : 0;
        List<CustomerClass> classes = shared.network.classes();
        TreeSet<Integer> ranked = new TreeSet<>(Comparator.<Integer>comparingInt(
                        each -> spec.heedsPriority() ? classes.get(each).priority() : 0)
                .thenComparingDouble(
                        each -> sign * spec.serviceLaw(each).map(Law::mean).orElse(0.0)));
        IntStream.range(0, classes.size()).forEach(ranked::add);
        return IntStream.range(0, classes.size())
                .map(each -> ranked.headSet(each).size())
                .toArray();
    }
}
