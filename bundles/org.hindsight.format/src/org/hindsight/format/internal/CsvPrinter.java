package org.hindsight.format.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Cut;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Row;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SizeTrial;
import org.hindsight.model.results.SolveOutlook;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;
import org.hindsight.model.results.SweepResult;
import org.hindsight.model.results.util.ResultsSwitch;

/** A result as one table, with the header as its first record. Scripts depend on the columns: add new ones at the end. */
final class CsvPrinter extends ResultsSwitch<List<List<String>>> {
    private static final List<String> MEASURE_COLUMNS = List.of("scope", "name", "measure", "estimate", "low", "high");
    private static final List<String> RUN_COLUMNS = List.of("seed", "samples", "confidence", "status");

    private static final String GUARANTEE = "guarantee";

    private static final String METHOD = "method";
    private static final String CUTS = "cuts";
    private static final String CLASS = "class";
    private static final String TIME_UNIT = "timeUnit";

    private CsvPrinter() {}

    static void print(Result result, Writer out) throws IOException {
        for (List<String> cells : new CsvPrinter().doSwitch(result)) {
            Csv.record(out, cells);
        }
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static <T> List<List<String>> table(List<String> header, List<T> items, Function<T, List<String>> cells) {
        return Stream.concat(Stream.of(header), items.stream().map(cells)).toList();
    }

    private static List<String> cells(Estimate value) {
        return List.of(Csv.number(value.getEstimate()), Csv.number(value.getLow()), Csv.number(value.getHigh()));
    }

    private static List<String> measureCells(Row row) {
        return joined(List.of(row.getScope().getLiteral(), Csv.text(row.getName()), row.getMeasure()), cells(row));
    }

    private static List<String> runCells(Options options, long samples, Status status) {
        return List.of(
                Long.toString(options.getSeed()),
                Long.toString(samples),
                Csv.number(options.getConfidence()),
                status.getLiteral());
    }

    private static List<List<String>> tidy(Result result, long samples, List<Row> rows) {
        return table(
                joined(MEASURE_COLUMNS, RUN_COLUMNS),
                rows,
                row -> joined(measureCells(row), runCells(result.getOptions(), samples, result.getStatus())));
    }

    @Override
    public List<List<String>> caseSteadyStateResult(SteadyStateResult result) {
        boolean isExtended = Shown.isOfCustomers(result) || isExtended(result, Stream.of(result.getGuarantee()));
        List<String> run = joined(
                runCells(result.getOptions(), result.getSamples(), result.getStatus()),
                List.of(Csv.text(result.getGuarantee())));
        List<Row> rows = Rows.of(result);
        List<List<String>> table = table(
                joined(
                        joined(MEASURE_COLUMNS, RUN_COLUMNS),
                        isExtended ? List.of(GUARANTEE, CLASS, TIME_UNIT, "guaranteeReason") : List.of(GUARANTEE)),
                rows,
                row -> joined(
                        joined(measureCells(row), run),
                        isExtended
                                ? List.of(
                                        Csv.text(row.getCustomerClass()),
                                        timeUnit(result),
                                        Csv.text(result.getGuaranteeReason()))
                                : List.of()));
        return result instanceof ExactResult exact
                        && (exact.isOfCustomers() || !exact.getMissing().isEmpty())
                ? beside(table, exactColumns(exact, rows))
                : table;
    }

    private static List<List<String>> exactColumns(ExactResult result, List<Row> rows) {
        Map<String, String> reasons = new HashMap<>();
        result.getMissing().forEach(measure -> reasons.put(measure.getName(), measure.getReason()));
        String cuts = cuts(result.getCuts());
        return table(
                List.of(METHOD, CUTS, "missing"),
                rows,
                row -> List.of(Csv.text(result.getMethod()), cuts, Csv.text(reasons.get(Rows.name(row)))));
    }

    private static String cuts(List<Cut> cuts) {
        return Csv.text(cuts.stream()
                .map(cut -> cut.getPlace() + " at " + cut.getCustomers())
                .collect(Collectors.joining("; ")));
    }

    private static List<List<String>> beside(List<List<String>> left, List<List<String>> right) {
        return IntStream.range(0, left.size())
                .mapToObj(record -> joined(left.get(record), right.get(record)))
                .toList();
    }

    /** Scripts may take a column as the last, so only results that no earlier release could give have more. */
    private static boolean isExtended(Result result, Stream<String> guarantees) {
        return Units.symbol(result).isPresent()
                || !result.getNetwork().getClasses().isEmpty()
                || guarantees.anyMatch(Shown::followsCustomers);
    }

    private static String timeUnit(Result result) {
        return Csv.text(Units.symbol(result).orElse(null));
    }

    @Override
    public List<List<String>> caseCouplingResult(CouplingResult result) {
        return tidy(result, result.getSamples(), Rows.of(result));
    }

    @Override
    public List<List<String>> caseBoundsResult(BoundsResult result) {
        return table(
                List.of("id", "quantity", "side", "status", "queue", "value", "reason"),
                Rows.of(result),
                row -> List.of(
                        Csv.text(row.getBound()),
                        row.getMeasure(),
                        row.getSide(),
                        row.getStatus(),
                        Csv.text(row.getName()),
                        Csv.number(row.getEstimate()),
                        Csv.text(row.getReason())));
    }

    @Override
    public List<List<String>> caseSweepResult(SweepResult result) {
        List<String> own = joined(
                joined(MEASURE_COLUMNS, RUN_COLUMNS), List.of("command", "bound", "side", "boundStatus", "message"));
        boolean isExtended = isExtended(result, result.getPoints().stream().map(SweepPoint::getGuarantee));
        List<String> later = result.getPoints().stream().anyMatch(point -> point.getMethod() != null)
                ? List.of(GUARANTEE, CLASS, TIME_UNIT, METHOD, CUTS)
                : isExtended ? List.of(GUARANTEE, CLASS, TIME_UNIT) : List.of(GUARANTEE);
        List<List<String>> rows = new ArrayList<>(List.of(joined(
                result.getParameters().stream()
                        .map(name -> own.contains(name) ? "parameter " + name : Csv.text(name))
                        .toList(),
                joined(
                        own,
                        later.stream()
                                .map(name -> result.getParameters().contains(name) ? "result " + name : name)
                                .toList()))));
        for (SweepPoint point : result.getPoints()) {
            List<String> values = point.getValues().stream().map(Csv::number).toList();
            List<String> run = joined(
                    runCells(result.getOptions(), point.getSamples(), point.getStatus()),
                    List.of(point.getCommand().getLiteral()));
            for (Row row : point.getRows()) {
                List<String> rest = Stream.of(
                                row.getBound(),
                                row.getSide(),
                                row.getStatus(),
                                row.getReason() == null ? point.getMessage() : row.getReason(),
                                point.getGuarantee(),
                                row.getCustomerClass(),
                                Units.symbol(result).orElse(null),
                                point.getMethod())
                        .map(Csv::text)
                        .toList();
                rows.add(joined(
                        joined(values, measureCells(row)), joined(joined(run, rest), List.of(cuts(point.getCuts())))));
            }
            if (point.getRows().isEmpty() && point.getMessage() != null) {
                rows.add(joined(
                        joined(values, Collections.nCopies(MEASURE_COLUMNS.size(), "")),
                        joined(
                                run,
                                List.of("", "", "", Csv.text(point.getMessage()), "", "", timeUnit(result), "", ""))));
            }
        }
        return cutToHeader(rows);
    }

    private static List<List<String>> cutToHeader(List<List<String>> rows) {
        return rows.stream().map(row -> row.subList(0, rows.get(0).size())).toList();
    }

    @Override
    public List<List<String>> caseSizeResult(SizeResult result) {
        boolean isExtended = isExtended(result, result.getTrials().stream().map(SizeTrial::getGuarantee));
        List<List<String>> rows = new ArrayList<>(List.of(joined(
                List.of(
                        "parameter",
                        "value",
                        "answer",
                        "verdict",
                        "basis",
                        "seed",
                        "measure",
                        "estimate",
                        "low",
                        "high"),
                isExtended ? List.of(GUARANTEE, TIME_UNIT) : List.of())));
        for (SizeTrial trial : result.getTrials()) {
            List<String> own = List.of(
                    Csv.text(result.getParameter()),
                    Long.toString(trial.getValue()),
                    Boolean.toString(trial == result.getAnswer()),
                    trial.getVerdict().getLiteral(),
                    Csv.text(Labels.basis(trial)),
                    Long.toString(result.getOptions().getSeed()));
            List<String> later = List.of(Csv.text(trial.getGuarantee()), timeUnit(result));
            trial.getMeasures()
                    .forEach(measure -> rows.add(
                            joined(joined(own, List.of(Csv.text(measure.getName()))), joined(cells(measure), later))));
            if (trial.getMeasures().isEmpty()) {
                rows.add(joined(joined(own, List.of("", "", "", "")), later));
            }
        }
        return cutToHeader(rows);
    }

    @Override
    public List<List<String>> caseCheckResult(CheckResult result) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("scope", "name", "property", "value")));
        BiConsumer<String, String> network = (property, value) -> rows.add(List.of("network", "", property, value));
        network.accept("queues", Csv.number(result.getQueues().size()));
        network.accept("sources", Csv.number(result.getSources()));
        network.accept("events", Csv.number(result.getEvents()));
        network.accept("states", Csv.text(result.getStates()));
        network.accept("uniformizationRate", Csv.number(result.getUniformizationRate()));
        network.accept("monotone", Boolean.toString(result.isMonotone()));
        network.accept("acyclic", Boolean.toString(result.getCycle().isEmpty()));
        network.accept("method", result.getMethod());
        network.accept("secondsPerSample", Csv.number(result.getSecondsPerSample()));
        network.accept("costBasis", result.getCostBasis().getLiteral());
        for (QueueSummary queue : result.getQueues()) {
            BiConsumer<String, String> row =
                    (property, value) -> rows.add(List.of("queue", Csv.text(queue.getName()), property, value));
            row.accept("capacity", Digits.count(queue.getCapacity()));
            row.accept("servers", Digits.count(queue.getServers()));
            row.accept("offeredRate", Csv.number(queue.getOfferedRate()));
            row.accept("peakRate", Csv.number(queue.getPeakRate()));
            row.accept("load", Csv.number(queue.getLoad()));
        }
        SolveOutlook solve = result.getSolve();
        if (solve != null) {
            network.accept(GUARANTEE, Csv.text(result.getGuarantee()));
            network.accept(TIME_UNIT, timeUnit(result));
            network.accept("guaranteeReason", Csv.text(result.getGuaranteeReason()));
            network.accept("solveProspect", solve.getProspect().getLiteral());
            network.accept("solveMethod", Csv.text(solve.getMethod()));
            network.accept("solveStates", solve.getStates() == 0 ? "" : Long.toString(solve.getStates()));
            network.accept("solveObstacle", Csv.text(solve.getObstacle()));
            solve.getMissing()
                    .forEach(measure -> rows.add(List.of(
                            "measure", Csv.text(measure.getName()), "solveMissing", Csv.text(measure.getReason()))));
        }
        return rows;
    }

    @Override
    public List<List<String>> caseChainResult(ChainResult result) {
        List<String> run = runCells(result.getOptions(), result.getSamples(), result.getStatus());
        return table(
                joined(List.of("state", "estimate", "low", "high"), RUN_COLUMNS),
                IntStream.range(0, result.getDistribution().size()).boxed().toList(),
                state -> joined(
                        joined(
                                List.of(Integer.toString(state + 1)),
                                cells(result.getDistribution().get(state))),
                        run));
    }
}
