package org.hindsight.format.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.Share;

/** Bounds as text: those with a value first, then the queues that weigh most, then why the others do not apply. */
final class BoundsText {
    private static final int MOST_SHARES = 12;
    private static final int MOST_NAMED = 4;

    private BoundsText() {}

    static String of(BoundsResult result) {
        List<BoundEntry> valued = result.getBounds().stream()
                .filter(bound -> !Double.isNaN(bound.getValue()))
                .toList();
        List<String> sections = new ArrayList<>();
        sections.add("Times are in uniformized events, of which " + Digits.of(result.getUniformizationRate())
                + " make a unit of time. * marks the best guaranteed bound.\n");
        grouped(valued, BoundEntry::getQuantity)
                .forEach((quantity, bounds) -> sections.add(
                        bounds.stream().allMatch(bound -> bound.getQueue() != null)
                                ? perQueue(quantity, bounds)
                                : listed(quantity, bounds)));
        List<BoundEntry> shared = valued.stream()
                .filter(bound ->
                        bound.getShares().size() > 1 && bound.getQuantity().equals("couplingTime"))
                .toList();
        if (!shared.isEmpty()) {
            sections.add(shares(shared));
        }
        String declined = declined(result.getBounds().stream()
                .filter(bound -> Double.isNaN(bound.getValue()))
                .toList());
        if (!declined.isEmpty()) {
            sections.add("Not applicable\n" + declined);
        }
        return String.join("\n", sections);
    }

    private static <K> Map<K, List<BoundEntry>> grouped(List<BoundEntry> bounds, Function<BoundEntry, K> key) {
        return bounds.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static String value(BoundEntry bound) {
        return Labels.bound(bound.getSide(), bound.getValue()) + (bound.isBest() ? " *" : "");
    }

    private static String listed(String quantity, List<BoundEntry> bounds) {
        TextTable table = new TextTable();
        bounds.forEach(bound -> table.row(
                "  " + bound.getId() + (bound.getQueue() == null ? "" : " at " + bound.getQueue()),
                value(bound),
                bound.getStatus()));
        return Labels.of(quantity) + "\n" + table;
    }

    private static String perQueue(String quantity, List<BoundEntry> bounds) {
        Function<BoundEntry, String> heading = bound -> bound.getId() + " (" + bound.getStatus() + ")";
        List<String> columns = bounds.stream().map(heading).distinct().toList();
        TextTable table = new TextTable().row(Stream.concat(Stream.of("  Queue"), columns.stream()));
        grouped(bounds, BoundEntry::getQueue)
                .forEach((queue, own) -> table.row(
                        Stream.concat(Stream.of("  " + queue), columns.stream().map(column -> own.stream()
                                .filter(bound -> heading.apply(bound).equals(column))
                                .findFirst()
                                .map(BoundsText::value)
                                .orElse("-")))));
        return Labels.of(quantity) + "\n" + table;
    }

    /** The best guaranteed bound that has shares, and beside it the smallest conjecture, which is often nearer the truth. */
    private static String shares(List<BoundEntry> shared) {
        List<BoundEntry> shown = Stream.of(false, true)
                .flatMap(conjectured -> shared.stream()
                        .filter(bound -> bound.getStatus().equals("conjectured") == conjectured)
                        .min(Comparator.comparingDouble(BoundEntry::getValue))
                        .stream())
                .toList();
        List<Share> leading = shown.get(0).getShares();
        TextTable table = new TextTable()
                .row(Stream.concat(Stream.of("  Queue"), shown.stream().map(BoundEntry::getId)));
        IntStream.range(0, leading.size())
                .boxed()
                .sorted(Comparator.comparingDouble(queue -> -leading.get(queue).getValue()))
                .limit(MOST_SHARES)
                .forEach(queue -> table.row(Stream.concat(
                        Stream.of("  " + leading.get(queue).getQueue()),
                        shown.stream().map(bound -> share(bound, queue)))));
        return "Each queue's share of the coupling time, largest first"
                + (leading.size() > MOST_SHARES ? " (--format csv has them all)" : "") + "\n" + table;
    }

    private static String share(BoundEntry bound, int queue) {
        double value = bound.getShares().get(queue).getValue();
        return Digits.of(value)
                + (bound.getValue() > 0 ? " (" + Words.number(100 * value / bound.getValue(), 2) + "%)" : "");
    }

    private static String declined(List<BoundEntry> bounds) {
        StringBuilder text = new StringBuilder();
        grouped(bounds, BoundEntry::getReason).forEach((reason, alike) -> {
            List<String> queues = alike.stream()
                    .map(BoundEntry::getQueue)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            String ids = alike.stream().map(BoundEntry::getId).distinct().collect(Collectors.joining(", "));
            text.append(TextPrinter.wrap(
                            ids + (queues.isEmpty() ? "" : " at " + Words.list(queues, MOST_NAMED)) + ": " + reason)
                    .indent(4)
                    .substring(2));
        });
        return text.toString();
    }
}
