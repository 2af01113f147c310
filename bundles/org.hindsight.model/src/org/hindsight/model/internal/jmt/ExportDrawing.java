package org.hindsight.model.internal.jmt;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Position;

/** Writes where JMT's editor shows the stations. */
record ExportDrawing(ExportFlows flows, ExportStations stations) {
    private static final int COLUMN_WIDTH = 160;
    private static final int ROW_HEIGHT = 100;
    private static final List<String> COLOURS =
            List.of("#FF0000FF", "#FFD02020", "#FF109030", "#FFE08000", "#FF9020C0", "#FF0090A0");

    /** What has no position stands below all that has, in a column by its distance from where customers start. */
    Element into(Element drawing) {
        List<CustomerClass> classes = Parts.classesOrAnyone(flows.network());
        for (int position = 0; position < classes.size(); position++) {
            drawing.with(Element.of(
                    "userClass",
                    "color",
                    COLOURS.get(position % COLOURS.size()),
                    "name",
                    JmtElements.className(classes.get(position))));
        }
        Map<String, Position> given = new HashMap<>();
        Stream.concat(flows.network().getQueues().stream(), flows.network().getJoins().stream())
                .forEach(each -> given.put(each.getName(), each.getPosition()));
        flows.sourcesByClass()
                .forEach((customers, all) ->
                        given.put(stations.source(customers), all.get(0).getPosition()));
        given.values().removeIf(Objects::isNull);
        Map<String, Integer> columns = columns();
        int top = given.values().stream().mapToInt(Position::getY).max().orElse(0);
        Map<Integer, Integer> rows = new HashMap<>();
        for (Element node : stations.nodes()) {
            Position position = given.get(node.name());
            int column = columns.getOrDefault(node.name(), 0);
            int x = position == null ? COLUMN_WIDTH / 4 + COLUMN_WIDTH * column : position.getX();
            int y = position == null ? top + ROW_HEIGHT * rows.merge(column, 1, Integer::sum) : position.getY();
            drawing.with(Element.of("station", "name", node.name())
                    .with(Element.of("position", "rotate", "false", "x", x + ".0", "y", y + ".0")));
        }
        return drawing;
    }

    private Map<String, Integer> columns() {
        Map<String, Integer> columns = new LinkedHashMap<>();
        flows.sourcesByClass().keySet().forEach(customers -> columns.put(stations.source(customers), 0));
        flows.network().getClasses().stream()
                .map(CustomerClass::getStart)
                .filter(Objects::nonNull)
                .forEach(start -> columns.put(start.getName(), 0));
        for (Deque<String> reached = new ArrayDeque<>(columns.keySet()); !reached.isEmpty(); ) {
            String origin = reached.remove();
            for (String target : stations.connections().getOrDefault(origin, Set.of())) {
                if (!target.equals(stations.sink()) && columns.putIfAbsent(target, columns.get(origin) + 1) == null) {
                    reached.add(target);
                }
            }
        }
        columns.put(stations.sink(), Collections.max(columns.values()) + 1);
        return columns;
    }
}
