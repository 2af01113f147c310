package org.hindsight.export.internal.content;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hindsight.drawing.internal.chart.ResultCharts;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.format.internal.Digits;
import org.hindsight.format.internal.Grid;
import org.hindsight.format.internal.Grid.Cell;
import org.hindsight.format.internal.Provenance;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.SteadyStateResult;

/** The sections about a run or an exact solution. */
final class SteadySections {
    private static final String OF_CUSTOMERS = "A queue's times are means over all who are let in, and its throughput"
            + " leaves out those who give up. A measure that is 0 or undefined at every queue is not shown.";

    private SteadySections() {}

    static void summary(SteadyStateResult result, boolean leads, Outline outline) {
        Contents.open("summary", leads ? "Summary" : "Summary of the run", result, outline)
                .say(Verdicts.bottleneck(result))
                .say(Verdicts.losses(result))
                .say(basis(result))
                .say(Units.sentence(result).orElse(""));
        result.getNotes().forEach(outline::say);
        outline.table("overall", "Overall", Grid.ofNetwork(result))
                .table("classes", "By class", Grid.ofClasses(result));
    }

    private static String basis(SteadyStateResult result) {
        return (result instanceof ExactResult exact
                        ? "The values are exact, " + Provenance.origin(exact) + " (method " + result.getMethod() + ")."
                        : "The estimates come from " + Provenance.observations(result) + " (method "
                                + result.getMethod()
                                + (Shown.followsCustomers(result.getGuarantee())
                                        ? ""
                                        : ", " + Provenance.estimator(result))
                                + "). "
                                + Contents.intervals(result))
                + " " + Provenance.guarantee(result);
    }

    static void details(SteadyStateResult result, Outline outline) {
        outline.section("queues", "Queues")
                .say("Lengths include the customers in service. Utilization and the full and empty probabilities are"
                        + " shares of time, and the response time is that of one visit.")
                .say(Shown.isOfCustomers(result) ? OF_CUSTOMERS : "")
                .table("queues", "Queues", Grid.ofQueues(result))
                .table("waits", Grid.ARRIVALS_AND_WAITS, Grid.ofArrivalsAndWaits(result));
        List<List<Cell>> proven = result.getQueues().stream()
                .filter(queue -> queue.getFullBound() != null)
                .map(queue -> List.of(
                        Cell.of(queue.getName()),
                        Cell.bound("upper", queue.getFullBound().getValue()),
                        Cell.of(queue.getFullBound().getId())))
                .toList();
        outline.table(
                "never-full",
                "Queues never seen full",
                new Grid(List.of("Queue", "Full probability", "Proven by the bound"), proven));
        List<List<Cell>> gains = result.getGains().stream()
                .map(gain -> List.of(Cell.of(gain.getMeasure()), rounded(gain.getFactor(), 3)))
                .toList();
        outline.table("gains", "Gain over plain samples", new Grid(List.of("Measure", "Factor"), gains));
        distributions(result, outline);
    }

    static Cell rounded(double value, int digits) {
        return new Cell(Double.isFinite(value) ? Words.number(value, digits) : Digits.of(value), value);
    }

    private static void distributions(SteadyStateResult result, Outline outline) {
        List<QueueResult> queues = result.getQueues().stream()
                .filter(queue -> queue.getDistribution() != null && queue.getDistribution().length > 0)
                .toList();
        if (queues.isEmpty()) {
            return;
        }
        outline.section("distributions", "Distributions")
                .say("The share of time for which a queue holds each number of customers"
                        + (Shown.followsCustomers(result.getGuarantee()) ? ", up to the most that were seen." : "."));
        List<QueueResult> shown = queues;
        if (queues.size() > Outline.MOST_CHARTS) {
            outline.say("These are the " + Outline.MOST_CHARTS + " queues with the greatest mean length, of "
                    + Words.count(queues.size()) + ".");
            shown = queues.stream()
                    .sorted(Comparator.comparingDouble(queue ->
                            -MeasureValues.of(queue, QueueMeasure.MEAN_LENGTH).getEstimate()))
                    .limit(Outline.MOST_CHARTS)
                    .toList();
        }
        shown.forEach(queue -> outline.chart("length " + queue.getName(), ResultCharts.distribution(queue)));
        TreeMap<Integer, QueueResult> starts = new TreeMap<>();
        int count = 0;
        for (QueueResult queue : queues) {
            starts.put(count, queue);
            count += queue.getDistribution().length;
        }
        int digits = result instanceof ExactResult ? 8 : 2;
        List<List<Cell>> rows = Lazy.list(count, row -> {
            Map.Entry<Integer, QueueResult> start = starts.floorEntry(row);
            int length = row - start.getKey();
            return List.of(
                    Cell.of(start.getValue().getName()),
                    Cell.of(length),
                    rounded(start.getValue().getDistribution()[length], digits));
        });
        outline.add(new Listing(
                "distributions", "Distributions", true, new Grid(List.of("Queue", "Length", "Probability"), rows)));
    }
}
