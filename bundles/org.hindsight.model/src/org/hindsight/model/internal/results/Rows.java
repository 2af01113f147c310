package org.hindsight.model.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.Gain;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.RowScope;
import org.hindsight.model.results.SteadyStateResult;

/** Flattens a result into tidy rows, one for each measure. */
public final class Rows {
    private Rows() {}

    /** The rows of each release come after those of the ones before, so that no row changes its place. */
    public static List<Row> of(SteadyStateResult result) {
        List<Row> rows = measures(result, Definition::isOriginal);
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
        rows.addAll(measures(result, measure -> !measure.isOriginal() && !measure.needsCustomers()));
        rows.addAll(measures(result, Definition::needsCustomers));
        Stream.concat(
                        result.getQueues().stream().flatMap(queue -> Slice.ofQueue(queue).stream()),
                        Slice.ofNetwork(result).stream())
                .filter(Slice::isOfClass)
                .forEach(slice -> slice.values().forEach(value -> {
                    Row row = row(slice.queue(), value.getName(), value);
                    row.setCustomerClass(slice.customerClass());
                    rows.add(row);
                }));
        return rows;
    }

    private static List<Row> measures(SteadyStateResult result, Predicate<Definition> wanted) {
        List<Row> rows = new ArrayList<>();
        List<QueueMeasure> ofQueues =
                MeasureValues.ofQueues(result).stream().filter(wanted).toList();
        for (QueueResult queue : result.getQueues()) {
            ofQueues.forEach(
                    measure -> rows.add(row(queue.getName(), measure.key(), MeasureValues.of(queue, measure))));
        }
        MeasureValues.ofNetwork(result).stream()
                .filter(wanted)
                .forEach(measure -> rows.add(row(null, measure.key(), MeasureValues.of(result, measure))));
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

    /** The row's measure as options name it, such as front.meanLength or classes.gold.queues.front.meanLength. */
    public static String name(Row row) {
        return name(row, row.getMeasure());
    }

    /** That of another measure at the row's place and for its class. */
    static String name(Row row, String measure) {
        String ofClass = row.getCustomerClass() == null ? "" : "classes." + row.getCustomerClass() + ".";
        return switch (row.getScope()) {
            case MEASURE -> row.getName();
            case QUEUE, GAIN -> (ofClass.isEmpty() ? "" : ofClass + "queues.") + row.getName() + "." + measure;
            case NETWORK -> ofClass + "network." + measure;
        };
    }

    /** Whether it is one queue's share of a bound. */
    public static boolean isShare(Row row) {
        return row.getBound() != null && row.getMeasure().endsWith("Share");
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
