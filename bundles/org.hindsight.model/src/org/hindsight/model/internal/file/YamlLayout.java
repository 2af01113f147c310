package org.hindsight.model.internal.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Position;

/**
 * The diagram's positions in a YAML file. They have a section of their own, so that moving a symbol leaves the typed
 * model alone. Sources, queues and joins go by name, and events by their number from 1.
 */
final class YamlLayout {
    static final String KEY = "layout";

    private YamlLayout() {}

    private static Map<String, Map<String, Placed>> groups(Network network) {
        Map<String, Map<String, Placed>> groups = new LinkedHashMap<>();
        List.of("sources", "queues", "joins", "events").forEach(group -> groups.put(group, new LinkedHashMap<>()));
        network.getSources().forEach(node -> groups.get("sources").put(Objects.toString(node.getName(), ""), node));
        network.getQueues().forEach(node -> groups.get("queues").put(Objects.toString(node.getName(), ""), node));
        network.getJoins().forEach(node -> groups.get("joins").put(Objects.toString(node.getName(), ""), node));
        Map<String, Placed> events = groups.get("events");
        network.getEvents().forEach(event -> events.put(Integer.toString(events.size() + 1), event));
        return groups;
    }

    /** The elements that have a position, by group and key. */
    static Map<String, Map<String, Placed>> placed(Network network) {
        Map<String, Map<String, Placed>> groups = groups(network);
        groups.values().forEach(group -> group.values().removeIf(element -> element.getPosition() == null));
        groups.values().removeIf(Map::isEmpty);
        return groups;
    }

    /** A position for a name that has gone is ignored: renaming a queue by hand must not break a model. */
    static void read(YamlNode layout, Network network, SourceMap source) {
        Map<String, Map<String, Placed>> groups = groups(network);
        for (YamlNode.Entry group : entries(layout, source)) {
            Map<String, Placed> elements = groups.get(group.key().toLowerCase(Locale.ROOT));
            if (elements == null) {
                source.error(
                        group.line(),
                        "unknown key " + Words.quote(group.key()) + " in the layout",
                        source.suggestions().mend(group.key(), groups.keySet(), "keys"));
                continue;
            }
            for (YamlNode.Entry entry : entries(group.value(), source)) {
                if (elements.containsKey(entry.key())) {
                    elements.get(entry.key()).setPosition(position(entry, source));
                }
            }
        }
    }

    private static List<YamlNode.Entry> entries(YamlNode node, SourceMap source) {
        if (node instanceof YamlNode.Mapping mapping) {
            return mapping.entries();
        }
        if (!node.isNothing()) {
            source.error(
                    node.line(),
                    "the layout is not written as names and positions",
                    "Write it like queues: {desk: [120, 40]}, or remove it.");
        }
        return List.of();
    }

    private static Position position(YamlNode.Entry entry, SourceMap source) {
        List<YamlNode> items = entry.value() instanceof YamlNode.Sequence list ? list.items() : List.of();
        int[] coordinates = items.stream()
                .map(item -> item instanceof YamlNode.Scalar scalar ? scalar.text() : "")
                .filter(text -> text.matches("-?\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (items.size() != 2 || coordinates.length != 2) {
            source.error(
                    entry.line(),
                    "the position of " + Words.quote(entry.key()) + " is not two whole numbers",
                    "Write it like [120, 40], or remove it.");
            return null;
        }
        Position position = NetworkFactory.eINSTANCE.createPosition();
        position.setX(coordinates[0]);
        position.setY(coordinates[1]);
        return position;
    }
}
