package org.hindsight.report.internal.print;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.util.ResultsSwitch;

/** A result as one table, with the header as its first record. Scripts depend on the columns: add new ones at the end. */
final class CsvPrinter extends ResultsSwitch<List<List<String>>> {
    private CsvPrinter() {}

    static void print(Result result, Writer out) throws IOException {
        for (List<String> cells : new CsvPrinter().doSwitch(result)) {
            Csv.record(out, cells);
        }
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static <T> List<List<String>> table(List<String> header, List<T> items, Function<T, List<String>> cells) {
        return Stream.concat(Stream.of(header), items.stream().map(cells)).toList();
    }

    private static List<List<String>> tidy(Result result, long samples, List<TidyRow> rows) {
        Options options = result.getOptions();
        List<String> provenance = List.of(
                Long.toString(options.getSeed()),
                Long.toString(samples),
                Csv.number(options.getConfidence()),
                result.getStatus().getLiteral());
        return table(
                joined(TidyRow.COLUMNS, List.of("seed", "samples", "confidence", "status")),
                rows,
                row -> joined(row.cells(), provenance));
    }

    @Override
    public List<List<String>> caseSteadyStateResult(SteadyStateResult result) {
        return tidy(result, result.getSamples(), TidyRow.of(result));
    }

    @Override
    public List<List<String>> caseCouplingResult(CouplingResult result) {
        return tidy(result, result.getSamples(), TidyRow.of(result));
    }

    @Override
    public List<List<String>> caseCheckResult(CheckResult result) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("scope", "name", "property", "value")));
        BiConsumer<String, String> network = (property, value) -> rows.add(List.of("network", "", property, value));
        network.accept("queues", Csv.number(result.getQueues().size()));
        network.accept("sources", Csv.number(result.getSources()));
        network.accept("events", Csv.number(result.getEvents()));
        network.accept("states", result.getStates());
        network.accept("uniformizationRate", Csv.number(result.getUniformizationRate()));
        network.accept("monotone", Boolean.toString(result.isMonotone()));
        network.accept("acyclic", Boolean.toString(result.getCycle().isEmpty()));
        network.accept("method", result.getMethod());
        for (QueueSummary queue : result.getQueues()) {
            BiConsumer<String, Double> row = (property, value) ->
                    rows.add(List.of("queue", Csv.text(queue.getName()), property, Csv.number(value)));
            row.accept("capacity", (double) queue.getCapacity());
            row.accept("servers", (double) queue.getServers());
            row.accept("offeredRate", queue.getOfferedRate());
            row.accept("peakRate", queue.getPeakRate());
            row.accept("load", queue.getLoad());
        }
        return rows;
    }
}
