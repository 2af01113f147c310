package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.QueueSummary;

/** What a model is and how it would be run, for a terminal. */
final class CheckText {
    private static final int MOST_NAMED = 8;

    private CheckText() {}

    static String of(CheckResult result) {
        TextTable facts = new TextTable()
                .row("Queues", Words.count(result.getQueues().size()))
                .row("Sources", Words.count(result.getSources()));
        boolean followsCustomers = Shown.followsCustomers(result.getGuarantee());
        String method = followsCustomers ? ofCustomers(result, facts) : ofLengths(result, facts);
        TextTable queues =
                new TextTable().row("Queue", "Capacity", "Servers", "Offered rate", "Peak rate", "Nominal load");
        for (QueueSummary queue : result.getQueues()) {
            queues.row(
                    queue.getName(),
                    Digits.count(queue.getCapacity()),
                    Digits.count(queue.getServers()),
                    Digits.of(queue.getOfferedRate()),
                    Digits.of(queue.getPeakRate()),
                    Digits.of(queue.getLoad()),
                    queue.getLoad() > 1 ? "overloaded" : "");
        }
        return "The model is valid.\n" + TextPrinter.units(result) + "\n" + method + "\n" + outlook(result) + queues;
    }

    private static String ofLengths(CheckResult result, TextTable facts) {
        return facts.row("States", result.getStates())
                .row(
                        "Events",
                        Words.count(result.getEvents()) + ", at a total rate of "
                                + Digits.of(result.getUniformizationRate()))
                .row("Cycles", cycle(result))
                .row("Monotone", result.isMonotone() ? "yes" : "no")
                .row("Method", result.getMethod() + ", since " + result.getMethodReason())
                .row("Coupling time", couplingTime(result))
                .row("A sample takes", cost(result))
                .toString();
    }

    private static String ofCustomers(CheckResult result, TextTable facts) {
        named("Classes", result.getClasses(), facts);
        named("Joins", result.getJoins(), facts);
        named("Regions", result.getRegions(), facts);
        facts.row("Cycles", cycle(result))
                .row("Method", result.getMethod())
                .row(
                        "A sample takes",
                        cost(result) + ", for about " + Words.number(result.getEventsPerSample(), 2) + " events");
        return facts.toString();
    }

    /** A paragraph for a run and one for an exact solution. A check from an earlier release has neither. */
    private static String outlook(CheckResult result) {
        return Stream.concat(Provenance.guarantee(result).stream(), Provenance.solving(result).stream())
                .map(paragraph -> TextPrinter.wrap(paragraph) + "\n")
                .collect(Collectors.joining());
    }

    private static void named(String heading, List<String> names, TextTable facts) {
        if (!names.isEmpty()) {
            facts.row(heading, Words.list(names, MOST_NAMED));
        }
    }

    private static String cycle(CheckResult result) {
        List<String> cycle = new ArrayList<>(result.getCycle());
        cycle.addAll(cycle.stream().limit(1).toList());
        return cycle.isEmpty()
                ? "none"
                : "yes, such as " + String.join(" -> ", cycle.subList(0, Math.min(MOST_NAMED, cycle.size())))
                        + (cycle.size() > MOST_NAMED ? " -> ..." : "");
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
}
