package org.hindsight.format.internal;

import java.util.stream.Collectors;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Quantile;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.model.results.util.ResultsSwitch;

/** A result as tables for a terminal. */
final class TextPrinter extends ResultsSwitch<String> {
    static final int LINE = 100;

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

    /** A line, or nothing for a model without a unit of time. */
    static String units(Result result) {
        return Units.sentence(result).map(TextPrinter::wrap).orElse("");
    }

    static String sampling(Result result, String method) {
        return "Method " + method + ", seed " + result.getOptions().getSeed() + ", "
                + Digits.percent(result.getOptions().getConfidence()) + " confidence intervals\n";
    }

    @Override
    public String caseSteadyStateResult(SteadyStateResult result) {
        return SteadyText.of(result);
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
        return CheckText.of(result);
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
