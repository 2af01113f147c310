package org.hindsight.model.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.Gain;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.ResultsPackage.Literals;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.RowScope;
import org.hindsight.model.results.SteadyStateResult;

/** Flattens a result into tidy rows, one for each measure. */
public final class Rows {
    /** The features of a queue's result that are measures, in the order in which they are shown. */
    public static final List<EReference> QUEUE_MEASURES = measuresOf(Literals.QUEUE_RESULT);

    public static final List<EReference> NETWORK_MEASURES = measuresOf(Literals.STEADY_STATE_RESULT);

    private Rows() {}

    private static List<EReference> measuresOf(EClass owner) {
        return owner.getEReferences().stream()
                .filter(reference -> reference.getEReferenceType() == Literals.ESTIMATE)
                .toList();
    }

    public static Estimate value(EObject owner, EReference measure) {
        return (Estimate) owner.eGet(measure);
    }

    public static List<Row> of(SteadyStateResult result) {
        List<Row> rows = new ArrayList<>();
        for (QueueResult queue : result.getQueues()) {
            QUEUE_MEASURES.forEach(measure -> rows.add(row(queue.getName(), measure.getName(), value(queue, measure))));
        }
        NETWORK_MEASURES.forEach(measure -> rows.add(row(null, measure.getName(), value(result, measure))));
        for (NamedEstimate measure : result.getMeasures()) {
            Row row = row(measure.getName(), "mean", measure);
            row.setScope(RowScope.MEASURE);
            rows.add(row);
        }
        for (Gain gain : result.getGains()) {
            Row row = row(gain.getMeasure(), "gain", gain.getFactor());
            row.setScope(RowScope.GAIN);
            rows.add(row);
        }
        return rows;
    }

    public static List<Row> of(CouplingResult result) {
        List<Row> rows = new ArrayList<>(List.of(row(null, "couplingTime", result.getCouplingTime())));
        result.getQuantiles()
                .forEach(quantile -> rows.add(
                        row(null, "quantile" + Words.number(quantile.getProbability()), quantile.getEvents())));
        result.getQueues().forEach(queue -> rows.add(row(queue.getName(), "couplingTime", queue)));
        return rows;
    }

    /** A row for each bound, then one for each queue's share of it, whose measure ends in "Share". */
    public static List<Row> of(BoundsResult result) {
        List<Row> rows = new ArrayList<>();
        for (BoundEntry bound : result.getBounds()) {
            rows.add(about(bound, row(bound.getQueue(), bound.getQuantity(), bound.getValue())));
            bound.getShares()
                    .forEach(share -> rows.add(
                            about(bound, row(share.getQueue(), bound.getQuantity() + "Share", share.getValue()))));
        }
        return rows;
    }

    /** The row's measure as options name it, such as front.meanLength. */
    public static String name(Row row) {
        return switch (row.getScope()) {
            case MEASURE -> row.getName();
            case QUEUE, GAIN -> row.getName() + "." + row.getMeasure();
            case NETWORK -> "network." + row.getMeasure();
        };
    }

    private static Row about(BoundEntry bound, Row row) {
        row.setBound(bound.getId());
        row.setSide(bound.getSide());
        row.setStatus(bound.getStatus());
        row.setReason(bound.getReason());
        return row;
    }

    private static Row row(String queue, String measure, Estimate value) {
        Row row = row(queue, measure, value.getEstimate());
        row.setLow(value.getLow());
        row.setHigh(value.getHigh());
        return row;
    }

    /** @param queue null for the network */
    private static Row row(String queue, String measure, double value) {
        Row row = ResultsFactory.eINSTANCE.createRow();
        row.setScope(queue == null ? RowScope.NETWORK : RowScope.QUEUE);
        row.setName(queue == null ? "" : queue);
        row.setMeasure(measure);
        row.setEstimate(value);
        row.setLow(Double.NaN);
        row.setHigh(Double.NaN);
        return row;
    }
}
