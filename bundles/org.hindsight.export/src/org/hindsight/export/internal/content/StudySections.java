package org.hindsight.export.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.drawing.internal.chart.ResultCharts;
import org.hindsight.format.internal.Digits;
import org.hindsight.format.internal.Grid;
import org.hindsight.format.internal.Grid.Cell;
import org.hindsight.format.internal.Labels;
import org.hindsight.format.internal.Provenance;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Basis;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.SweepResult;
import org.hindsight.model.results.util.ResultsSwitch;

/** The section about each kind of result but a steady state. */
final class StudySections extends ResultsSwitch<Outline> {
    private static final int MOST_NAMED = 4;

    private final Outline outline;

    StudySections(Outline outline) {
        this.outline = outline;
    }

    private Outline open(String id, String title, Result result, String lead) {
        Contents.open(id, title, result, outline).say(lead);
        result.getNotes().forEach(outline::say);
        return outline;
    }

    private static String events(double rate) {
        return "Times are in uniformized events, of which " + Digits.of(rate) + " make a unit of time.";
    }

    @Override
    public Outline caseSweepResult(SweepResult result) {
        SweepSection sweep = new SweepSection(result);
        sweep.fill(open("sweep", "Sweep", result, sweep.lead()));
        return outline;
    }

    @Override
    public Outline caseSizeResult(SizeResult result) {
        open("size", "Sizing", result, result.isSetLeast() ? Labels.answer(result) : "");
        if (result.getTrials().stream().anyMatch(trial -> trial.getBasis() == Basis.STATISTICAL)) {
            outline.say(Contents.intervals(result) + " They are widened so that all of them hold together.");
        }
        outline.say(Provenance.guarantees(result).orElse(""))
                .say(Units.sentence(result).orElse(""));
        Grid.measures(result)
                .forEach(measure ->
                        outline.chart("size " + measure, SweepSection.scaled(ResultCharts.sizing(result, measure))));
        return outline.table("trials", "Values tried", Grid.of(result));
    }

    @Override
    public Outline caseBoundsResult(BoundsResult result) {
        Map<Boolean, List<BoundEntry>> applies = result.getBounds().stream()
                .collect(Collectors.partitioningBy(bound -> !Double.isNaN(bound.getValue())));
        List<List<Cell>> values = applies.get(true).stream()
                .map(bound -> List.of(
                        Cell.of(Labels.of(bound.getQuantity())),
                        Cell.of(bound.getQueue()),
                        Cell.bound(bound.getSide(), bound.getValue()),
                        Cell.of(bound.getId()),
                        Cell.of(standing(bound.getSide(), bound.getStatus()) + (bound.isBest() ? ", best" : ""))))
                .toList();
        List<List<Cell>> assumptions = applies.get(true).stream()
                .map(bound ->
                        List.of(Cell.of(bound.getId()), Cell.of(bound.getAssumptions()), Cell.of(bound.getSource())))
                .distinct()
                .toList();
        List<List<Cell>> declined = new ArrayList<>();
        applies.get(false).stream()
                .collect(Collectors.groupingBy(
                        bound -> Objects.toString(bound.getReason(), ""), LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, alike) -> {
                    String queues = Words.list(distinct(alike, BoundEntry::getQueue), MOST_NAMED);
                    String ids = String.join(", ", distinct(alike, BoundEntry::getId));
                    declined.add(List.of(Cell.of(queues.isEmpty() ? ids : ids + " at " + queues), Cell.of(reason)));
                });
        String lead = values.isEmpty()
                ? "No analytic bound applies to this model."
                : "These follow from the model alone, without sampling. The best is the tightest guaranteed one of"
                        + " its kind; a conjectured one is no guarantee. " + events(result.getUniformizationRate())
                        + " Mixing times are to within "
                        + Words.number(result.getOptions().getEpsilon()) + " in total variation.";
        return open("bounds", "Bounds", result, lead)
                .table("bounds", "Bounds", new Grid(List.of("Quantity", "Queue", "Value", "Bound", "Status"), values))
                .table("assumptions", "Assumptions", new Grid(List.of("Bound", "Assumes", "Source"), assumptions))
                .table("inapplicable", "Bounds that do not apply", new Grid(List.of("Bound", "Reason"), declined));
    }

    static String standing(String side, String status) {
        return side.equals(status) ? status : side + ", " + status;
    }

    private static List<String> distinct(List<BoundEntry> bounds, Function<BoundEntry, String> part) {
        return bounds.stream().map(part).filter(Objects::nonNull).distinct().toList();
    }

    @Override
    public Outline caseCouplingResult(CouplingResult result) {
        List<List<Cell>> quantiles = result.getQuantiles().stream()
                .map(quantile -> List.of(Cell.of(quantile.getProbability()), Cell.of(quantile.getEvents())))
                .toList();
        List<List<Cell>> means = Stream.concat(
                        Stream.of(List.of(Cell.of("The whole network"), Cell.of(result.getCouplingTime()))),
                        result.getQueues().stream().map(queue -> List.of(Cell.of(queue.getName()), Cell.of(queue))))
                .toList();
        String lead = "The mean coupling time is " + Digits.of(result.getCouplingTime()) + " events, over "
                + Words.count(result.getSamples()) + " couplings by the " + result.getMethod() + " method. "
                + events(result.getUniformizationRate()) + " " + Contents.intervals(result);
        return open("coupling", "Coupling time", result, lead)
                .table("coupling", "Mean events to settle", new Grid(List.of("Queue", "Events"), means))
                .table("quantiles", "Quantiles", new Grid(List.of("Share of couplings", "Events at most"), quantiles));
    }

    @Override
    public Outline caseCheckResult(CheckResult result) {
        List<List<Cell>> queues = result.getQueues().stream()
                .map(queue -> List.of(
                        Cell.of(queue.getName()),
                        Cell.count(queue.getCapacity()),
                        Cell.count(queue.getServers()),
                        SteadySections.rounded(queue.getOfferedRate(), 4),
                        SteadySections.rounded(queue.getPeakRate(), 4),
                        SteadySections.rounded(queue.getLoad(), 4)))
                .toList();
        boolean followsCustomers = Shown.followsCustomers(result.getGuarantee());
        String lead = "The model is valid. "
                + (followsCustomers
                        ? "Its"
                        : "It has " + result.getStates() + " states and " + Words.count(result.getEvents())
                                + " events, and its")
                + " routes have " + (result.getCycle().isEmpty() ? "no" : "a") + " cycle. Its method is "
                + result.getMethod()
                + (followsCustomers ? "." : ", since " + result.getMethodReason() + ".")
                + " Nominal loads leave out buffers, blocking and events, and are no result. "
                + Units.sentence(result).orElse("");
        List<String> headings = List.of("Queue", "Capacity", "Servers", "Offered rate", "Peak rate", "Nominal load");
        return open("check", "Check", result, lead)
                .say(Provenance.guarantee(result).orElse(""))
                .say(Provenance.solving(result).orElse(""))
                .table("loads", "Nominal loads", new Grid(headings, queues));
    }

    @Override
    public Outline caseChainResult(ChainResult result) {
        List<Estimate> law = result.getDistribution();
        String lead = "The law of " + Words.count(law.size()) + " states comes from " + Words.count(result.getSamples())
                + " exact samples. " + Contents.intervals(result);
        List<List<Cell>> rows = Lazy.list(law.size(), state -> List.of(Cell.of(state + 1), Cell.of(law.get(state))));
        return open("chain", "Stationary distribution", result, lead)
                .chart("states", ResultCharts.distribution(result))
                .table("states", "States", new Grid(List.of("State", "Probability"), rows));
    }
}
