package org.hindsight.export.internal.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.drawing.internal.diagram.Diagram;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.format.internal.Grid;
import org.hindsight.format.internal.Grid.Cell;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.Setting;
import org.hindsight.model.results.SteadyStateResult;

/** The model that a result is about: its notes, its diagram and its numbers. */
final class NetworkSection {
    private NetworkSection() {}

    /** With the result's settings in place of the parameters' own values. */
    private static Network asStudied(Result result) {
        Network network = EcoreUtil.copy(result.getNetwork());
        for (Setting setting : result.getOptions().getSettings()) {
            network.getParameters().stream()
                    .filter(parameter -> setting.getName().equals(parameter.getName()))
                    .forEach(parameter -> parameter.setValue(setting.getValue()));
        }
        return network;
    }

    /** Whether its state is its lengths alone, so that a server works at its rate whenever it is not blocked. */
    static boolean isOfLengths(Result result) {
        Network network = asStudied(result);
        return NewFeatures.firstBeyondLengths(network, new NetworkValues(network, Map.of(), new Findings()))
                .isEmpty();
    }

    /** Customers a unit of time that each queue could serve, by its name; NaN where that depends on classes or lengths. */
    static Map<String, Double> peakRates(Result result) {
        Network network = asStudied(result);
        NetworkValues values = new NetworkValues(network, Map.of(), new Findings());
        Map<String, Double> peaks = new HashMap<>();
        for (Queue queue : network.getQueues()) {
            List<Double> rates = values.rates(queue);
            int places = Math.max(1, values.capacity(queue));
            peaks.put(
                    queue.getName(),
                    rates.isEmpty()
                            ? values.rate(queue) * Math.min(places, values.servers(queue))
                            : rates.get(Math.min(places, rates.size()) - 1));
        }
        return peaks;
    }

    static void add(Result result, Outline outline) {
        Network network = asStudied(result);
        outline.section("network", "The network").say(network.getNotes());
        if (Layout.canDraw(network)) {
            Optional<SteadyStateResult> loads =
                    result instanceof SteadyStateResult steady ? Optional.of(steady) : Optional.empty();
            outline.figure("network", "The network", Diagram.picture(network, loads));
        } else {
            outline.say("With " + Words.count(network.getQueues().size()) + " queues it is too large for a diagram.");
        }
        Set<String> varied = result.getOptions().getVary().stream()
                .map(range -> range.split("=")[0].strip())
                .collect(Collectors.toSet());
        if (!varied.isEmpty() && Layout.canDraw(network)) {
            outline.say("For what the study varies, the diagram shows the model's own value.");
        }
        List<List<Cell>> parameters = network.getParameters().stream()
                .map(parameter -> List.of(
                        Cell.of(parameter.getName()),
                        varied.contains(parameter.getName()) ? Cell.of("varies") : typed(parameter.getValue())))
                .toList();
        outline.table("parameters", "Parameters", new Grid(List.of("Parameter", "Value"), parameters));
        if (!NewFeatures.of(network).isEmpty()) {
            PartTables.add(network, outline);
        }
        List<List<Cell>> notes = new ArrayList<>();
        network.getClasses().forEach(customers -> note(customers.getName(), customers.getNotes(), notes));
        Parts.nodes(network).forEach(node -> note(node.getName(), node.getNotes(), notes));
        network.getRegions().forEach(region -> note(region.getName(), region.getNotes(), notes));
        network.getEvents()
                .forEach(event -> note(Objects.toString(event.getName(), event.getKind()), event.getNotes(), notes));
        outline.table("notes", "Notes", new Grid(List.of("On", "Note"), notes));
    }

    private static void note(String name, String text, List<List<Cell>> rows) {
        if (text != null && !text.isBlank()) {
            rows.add(List.of(Cell.of(name), Cell.of(Outline.line(text))));
        }
    }

    /** A plain decimal is a number; an expression stays as it was written. */
    private static Cell typed(String value) {
        String text = Outline.line(value);
        return text.matches("-?\\d*\\.?\\d+([eE][-+]?\\d+)?")
                ? new Cell(text, Double.parseDouble(text))
                : Cell.of(text);
    }
}
