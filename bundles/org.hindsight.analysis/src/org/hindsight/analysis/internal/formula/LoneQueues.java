package org.hindsight.analysis.internal.formula;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hindsight.analysis.internal.closedform.Figures;
import org.hindsight.analysis.internal.closedform.JointLengths;
import org.hindsight.analysis.internal.closedform.KnownLaws;
import org.hindsight.analysis.internal.closedform.Obstacle;
import org.hindsight.analysis.internal.closedform.QueueTimes;
import org.hindsight.analysis.internal.closedform.Station;
import org.hindsight.analysis.internal.closedform.Traffic;
import org.hindsight.analysis.internal.closedform.Work;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The steady state of queues that each stand alone, and so are independent. */
final class LoneQueues implements KnownLaws {
    private final List<LoneQueue> queues;
    private final Figures figures;
    private final Map<Integer, QueueFormula.Outcome> outcomes = new HashMap<>();
    private final Set<String> names = new LinkedHashSet<>();

    LoneQueues(CustomerNetwork network, Work work) {
        queues = LoneQueue.allOf(network);
        figures = new Figures(network, work);
        for (LoneQueue queue : queues) {
            QueueFormula formula = queue.formula();
            QueueFormula.Outcome outcome = formula.solve(figures, work);
            names.add(formula.name());
            outcomes.put(queue.station().queue(), outcome);
            for (int whose : queue.station().classes()) {
                Traffic traffic = outcome.traffic().apply(whose);
                figures.add(queue.station().queue(), whose, traffic);
                figures.addToNetwork(whose, Quantity.ENTERED, traffic.admitted());
                figures.addToNetwork(whose, Quantity.SERVED, traffic.completed());
                figures.addToNetwork(whose, Quantity.LOST, traffic.refused() + traffic.abandoned());
                figures.addToNetwork(whose, Quantity.UNDER_WAY, traffic.present());
            }
        }
    }

    ExactValues values() {
        String reason = names.isEmpty()
                ? "Nobody comes to any queue."
                : "The values follow from " + String.join(", and from ", names) + ".";
        return figures.values("formula", reason, this);
    }

    @Override
    public double valueOf(MeasureSpec timed, Work work) {
        MeasureSpec.Time time = timed.timed().orElseThrow();
        List<Integer> met = queues.stream()
                .map(LoneQueue::station)
                .filter(station -> station.classes().stream().anyMatch(whose -> QueueTimes.isAbout(time, whose)))
                .map(Station::queue)
                .filter(queue -> time.queue() == MeasureSpec.Time.NETWORK || time.queue() == queue)
                .toList();
        if (met.size() > 1) {
            throw new Obstacle("its customers are spread over several queues");
        }
        return met.isEmpty() ? Double.NaN : outcomes.get(met.get(0)).times().applyAsDouble(timed, work);
    }

    @Override
    public List<JointLengths> lengthsOf(List<Integer> read, Work work) {
        return read.stream()
                .map(queue -> JointLengths.of(queue, figures.lengths(queue), work))
                .toList();
    }
}
