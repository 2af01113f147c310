package org.hindsight.report.internal.print;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.Quantile;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;

/**
 * One measure of a result, in the same shape whatever the command.
 *
 * @param scope "queue", "network" or "measure"
 * @param name the queue's or the user's measure's; empty for the network
 */
public record TidyRow(String scope, String name, String measure, Estimate value) {
    static final List<String> COLUMNS = List.of("scope", "name", "measure", "estimate", "low", "high");

    public static List<TidyRow> of(SteadyStateResult result) {
        List<TidyRow> rows = new ArrayList<>();
        for (QueueResult queue : result.getQueues()) {
            Labels.QUEUE_MEASURES.forEach(measure ->
                    rows.add(new TidyRow("queue", queue.getName(), measure.getName(), Labels.value(queue, measure))));
        }
        Labels.NETWORK_MEASURES.forEach(
                measure -> rows.add(new TidyRow("network", "", measure.getName(), Labels.value(result, measure))));
        result.getMeasures().forEach(measure -> rows.add(new TidyRow("measure", measure.getName(), "mean", measure)));
        return rows;
    }

    public static List<TidyRow> of(CouplingResult result) {
        List<TidyRow> rows =
                new ArrayList<>(List.of(new TidyRow("network", "", "couplingTime", result.getCouplingTime())));
        for (Quantile quantile : result.getQuantiles()) {
            Estimate events = ResultsFactory.eINSTANCE.createEstimate();
            events.setEstimate(quantile.getEvents());
            events.setLow(Double.NaN);
            events.setHigh(Double.NaN);
            rows.add(new TidyRow("network", "", "quantile" + Digits.inFull(quantile.getProbability()), events));
        }
        result.getQueues().forEach(queue -> rows.add(new TidyRow("queue", queue.getName(), "couplingTime", queue)));
        return rows;
    }

    List<String> cells() {
        return List.of(
                scope,
                Csv.text(name),
                measure,
                Csv.number(value.getEstimate()),
                Csv.number(value.getLow()),
                Csv.number(value.getHigh()));
    }
}
