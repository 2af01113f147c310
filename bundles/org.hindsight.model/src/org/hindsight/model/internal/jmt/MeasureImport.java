package org.hindsight.model.internal.jmt;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Words;

/** Gives the network the measures that a JMT file asks for, under their names there. */
final class MeasureImport {
    private static final Map<String, String> OLD_TYPES =
            Map.of("Queue Length", "Number of Customers", "Customer Number", "System Number of Customers");
    private static final Pattern TYPES_OF_SYSTEM = Pattern.compile("System .*");

    private final Draft draft;
    private final Flows flows;
    private final Set<String> names = new HashSet<>(Set.of(JmtImport.LIMIT_MEASURE));
    private final Set<List<String>> asked = new HashSet<>();

    private MeasureImport(Draft draft) {
        this.draft = draft;
        flows = new Flows(draft);
        names.addAll(draft.model.stations().keySet());
        draft.network.getParameters().forEach(parameter -> names.add(parameter.getName()));
    }

    static void addTo(Draft draft) {
        draft.model.sim().all("measure").forEach(new MeasureImport(draft)::add);
    }

    private void add(Element measure) {
        String type = measure.attribute("type").strip();
        List<String> question = List.of(
                measure.attribute("referenceNode"),
                measure.attribute("referenceUserClass"),
                OLD_TYPES.getOrDefault(type, type));
        if (!asked.add(question)) {
            return;
        }
        String name = name(measure, question);
        String subject = "the measure " + Words.quote(name);
        try {
            Consumer<String> differences = how ->
                    draft.objections.warn(measure, subject + " " + how, "Allow for that where you compare the two.");
            flows.means.clear();
            String expression =
                    expression(measure, question.get(2), differences).toString();
            Optional<String> bare = flows.means.stream()
                    .filter(mean -> expression.equals(Draft.quoted(mean)))
                    .findFirst();
            draft.addMeasure(name, bare.orElse(expression), measure);
            flows.means.stream()
                    .filter(mean -> bare.isEmpty() && names.add(mean))
                    .forEach(mean -> draft.addMeasure(mean, mean, measure));
        } catch (LeftOut reason) {
            draft.objections.warn(
                    measure,
                    subject + " is left out: " + reason.getMessage(),
                    "The other results do not depend on it.");
        }
    }

    /** Programs that write JMT files number their measures, which says nothing in a table. */
    private String name(Element measure, List<String> question) {
        String name = measure.name().contains(measure.attribute("type")) && !names.contains(measure.name())
                ? measure.name()
                : question.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("_"));
        String unused = name.isBlank() ? "measure" : name;
        for (int count = 2; !names.add(unused); count++) {
            unused = name + "_" + count;
        }
        return unused;
    }

    private Sum expression(Element measure, String type, Consumer<String> differences) {
        String className = measure.attribute("referenceUserClass");
        JmtClass customers = draft.model.classes().get(className);
        if (customers == null && !className.isEmpty()) {
            throw new LeftOut("there is no class " + Words.quote(className));
        }
        String place = measure.attribute("referenceNode");
        if (place.isEmpty() || TYPES_OF_SYSTEM.matcher(type).matches()) {
            return new SystemMeasures(draft, flows, customers, differences).of(type.replaceFirst("^System ", ""));
        }
        StationMeasures measures = new StationMeasures(draft, flows, customers, differences);
        JmtStation station = draft.model.stations().get(place);
        if (station != null && !measure.attribute("nodeType").equalsIgnoreCase("region")) {
            return measures.of(station, type);
        }
        return measures.of(
                draft.model.regions().stream()
                        .filter(region -> region.element.name().equals(place))
                        .findFirst()
                        .orElseThrow(() -> new LeftOut("there is no station or region " + Words.quote(place))),
                type);
    }
}
