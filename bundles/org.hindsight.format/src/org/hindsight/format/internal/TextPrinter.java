package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Quantile;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.QueueSummary;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.model.results.util.ResultsSwitch;

/** A result as tables for a terminal. */
final class TextPrinter extends ResultsSwitch<String> {
    private static final int LINE = 100;
    /** So many measures fit a table on a narrow terminal; the newer ones have longer names. */
    private static final int ORIGINAL_COLUMNS = 4;

    private static final int NEWER_COLUMNS = 3;

    private TextPrinter() {}

    static String print(Result result) {
        String settings = result.getOptions().getSettings().stream()
                .map(setting -> setting.getName() + " = " + setting.getValue())
                .collect(Collectors.joining(", "));
        String title = result.getModelName()
                + (settings.isEmpty() ? "" : ", with " + settings)
                + (result.getStatus() == Status.PARTIAL ? " (PARTIAL RESULT)" : "");
        return Words.printable(title) + "\n" + new TextPrinter().doSwitch(result)
                + result.getNotes().stream().map(note -> "\n" + wrap(note)).collect(Collectors.joining());
    }

    static String wrap(String paragraph) {
        return Words.printable(paragraph).replaceAll("(.{1," + LINE + "})(?: +|$)", "$1\n");
    }

    static String sampling(Result result, String method) {
        return "Method " + method + ", seed " + result.getOptions().getSeed() + ", "
                + Digits.percent(result.getOptions().getConfidence()) + " confidence intervals\n";
    }

    @Override
    public String caseSteadyStateResult(SteadyStateResult result) {
        TextTable network = new TextTable().row("Network");
        MeasureValues.ofNetwork(result)
                .forEach(measure ->
                        network.row("  " + Labels.of(measure.key()), Digits.of(MeasureValues.of(result, measure))));
        if (!result.getMeasures().isEmpty()) {
            network.row("").row("Measures");
            result.getMeasures().forEach(measure -> network.row("  " + measure.getName(), Digits.of(measure)));
        }
        if (!result.getGains().isEmpty()) {
            network.row("").row("Gain over plain samples");
            result.getGains()
                    .forEach(gain -> network.row(
                            "  " + gain.getMeasure(),
                            Double.isNaN(gain.getFactor()) ? "-" : Words.number(gain.getFactor(), 3) + " times"));
        }
        List<String> parts = new ArrayList<>(List.of(provenance(result) + wrap(Provenance.guarantee(result))));
        parts.addAll(queueTables(result, MeasureValues.ofQueues(result, true), ORIGINAL_COLUMNS));
        parts.addAll(queueTables(result, MeasureValues.ofQueues(result, false), NEWER_COLUMNS));
        parts.add(network.toString());
        return String.join("\n", parts);
    }

    private static List<String> queueTables(SteadyStateResult result, List<QueueMeasure> measures, int columns) {
        return IntStream.iterate(0, first -> first < measures.size(), first -> first + columns)
                .mapToObj(first ->
                        queueTable(result, measures.subList(first, Math.min(measures.size(), first + columns))))
                .toList();
    }

    private static String provenance(SteadyStateResult result) {
        if (result instanceof ExactResult exact) {
            return "Exact, from the balance equations of " + Words.count(exact.getStates()) + " states ("
                    + exact.getMethod() + ", residual " + Words.number(exact.getResidual(), 2) + ")\n";
        }
        return Provenance.observations(result) + " (estimator " + result.getEstimator()
                + ")\n"
                + sampling(
                        result,
                        result.getMethod()
                                + (result.getMethod().equals("monotone")
                                                || !result.getOptions()
                                                        .getMethod()
                                                        .equals("auto")
                                        ? ""
                                        : " (since " + result.getMethodReason() + ")"));
    }

    private static String queueTable(SteadyStateResult result, List<QueueMeasure> measures) {
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of("Queue"), measures.stream().map(measure -> Labels.of(measure.key()))));
        for (QueueResult queue : result.getQueues()) {
            table.row(
                    Stream.concat(Stream.of(queue.getName()), measures.stream().map(measure -> cell(queue, measure))));
        }
        return table.toString();
    }

    private static String cell(QueueResult queue, QueueMeasure measure) {
        BoundEntry bound = measure == QueueMeasure.FULL_PROBABILITY ? queue.getFullBound() : null;
        return Digits.of(MeasureValues.of(queue, measure))
                + (bound == null
                        ? ""
                        : ", proven " + Labels.bound(bound.getSide(), bound.getValue()) + " (" + bound.getId() + ")");
    }

    @Override
    public String caseBoundsResult(BoundsResult result) {
        return BoundsText.of(result);
    }

    @Override
    public String caseSweepResult(SweepResult result) {
        return SeriesText.of(result);
    }

    @Override
    public String caseSizeResult(SizeResult result) {
        return SeriesText.of(result);
    }

    @Override
    public String caseCouplingResult(CouplingResult result) {
        TextTable whole =
                new TextTable().row("Coupling time", "Events").row("  Mean", Digits.of(result.getCouplingTime()));
        for (Quantile quantile : result.getQuantiles()) {
            whole.row(
                    quantile.getProbability() == 1
                            ? "  Longest"
                            : "  " + Digits.percent(quantile.getProbability()) + " within",
                    Long.toString(quantile.getEvents()));
        }
        TextTable queues = new TextTable().row("Queue", "Mean events to settle it");
        result.getQueues().forEach(queue -> queues.row(queue.getName(), Digits.of(queue)));
        return Words.count(result.getSamples()) + " couplings, at " + Digits.of(result.getUniformizationRate())
                + " uniformized events a unit of time\n" + sampling(result, result.getMethod()) + "\n" + whole + "\n"
                + queues;
    }

    @Override
    public String caseCheckResult(CheckResult result) {
        List<String> cycle = new ArrayList<>(result.getCycle());
        cycle.addAll(cycle.stream().limit(1).toList());
        TextTable facts = new TextTable()
                .row("Queues", Words.count(result.getQueues().size()))
                .row("Sources", Words.count(result.getSources()))
                .row("States", result.getStates())
                .row(
                        "Events",
                        Words.count(result.getEvents()) + ", at a total rate of "
                                + Digits.of(result.getUniformizationRate()))
                .row(
                        "Cycles",
                        cycle.isEmpty()
                                ? "none"
                                : "yes, such as " + String.join(" -> ", cycle.subList(0, Math.min(8, cycle.size())))
                                        + (cycle.size() > 8 ? " -> ..." : ""))
                .row("Monotone", result.isMonotone() ? "yes" : "no")
                .row("Method", result.getMethod() + ", since " + result.getMethodReason())
                .row("Coupling time", couplingTime(result))
                .row("A sample takes", cost(result));
        TextTable queues =
                new TextTable().row("Queue", "Capacity", "Servers", "Offered rate", "Peak rate", "Nominal load");
        for (QueueSummary queue : result.getQueues()) {
            queues.row(
                    queue.getName(),
                    Integer.toString(queue.getCapacity()),
                    Integer.toString(queue.getServers()),
                    Digits.of(queue.getOfferedRate()),
                    Digits.of(queue.getPeakRate()),
                    Digits.of(queue.getLoad()),
                    queue.getLoad() > 1 ? "overloaded" : "");
        }
        return "The model is valid.\n\n" + facts + "\n" + queues;
    }

    private static String couplingTime(CheckResult result) {
        BoundEntry bound = result.getCouplingBound();
        return (Double.isNaN(result.getPilotCouplingTime())
                        ? "too long for a pilot"
                        : "about " + Words.number(result.getPilotCouplingTime(), 2) + " events in a pilot")
                + (bound == null
                        ? "; no proven bound applies"
                        : "; proven " + Labels.bound(bound.getSide(), bound.getValue()) + " (" + bound.getId() + ")");
    }

    private static String cost(CheckResult result) {
        String time = Digits.duration(result.getSecondsPerSample()) + " on one thread";
        return switch (result.getCostBasis()) {
            case BOUND -> "up to about " + time + ", by the bound";
            case PILOT ->
                "about " + time
                        + (Double.isNaN(result.getSecondsAtBound())
                                ? ""
                                : "; " + Digits.duration(result.getSecondsAtBound()) + " at the bound");
            case UNFINISHED_PILOT -> "more than " + time;
        };
    }

    @Override
    public String caseChainResult(ChainResult result) {
        TextTable table = new TextTable().row("State", "Probability");
        for (int state = 0; state < result.getDistribution().size(); state++) {
            table.row(
                    Integer.toString(state + 1),
                    Digits.of(result.getDistribution().get(state)));
        }
        return Words.count(result.getSamples()) + " exact samples of a "
                + (result.isGenerator() ? "generator" : "transition matrix") + "\n" + sampling(result, "general") + "\n"
                + table;
    }
}
