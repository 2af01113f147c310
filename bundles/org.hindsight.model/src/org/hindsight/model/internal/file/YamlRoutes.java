package org.hindsight.model.internal.file;

import java.util.List;
import java.util.Optional;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** Reads the routes of a source, a queue or a join. */
record YamlRoutes(
        YamlNames<Queue> queues,
        YamlNames<Destination> destinations,
        YamlNames<CustomerClass> classes,
        SourceMap source) {

    static final List<String> KEYS = List.of(
            "to",
            "probability",
            "probabilities",
            "choose",
            "if-full",
            "index",
            "class",
            "becomes",
            "sample",
            "tasks",
            "leaves");
    private static final List<String> BRANCH_KEYS = List.of("to", "class", "count", "probability");

    void read(YamlFields fields, Node node) {
        for (YamlNode item : fields.items("routes", Literals.NODE__ROUTES)) {
            Route route = addRoute(node, item.line());
            readRoute(
                    new YamlFields(item, route, KEYS, "{to: desk, probability: 0.3}", source).rejectOthers(KEYS),
                    route);
        }
        // In a source, class is the source's own key.
        List<YamlNode.Entry> shortForm = KEYS.stream()
                .filter(key -> !(node instanceof Source && key.equals("class")))
                .map(fields::entry)
                .flatMap(Optional::stream)
                .toList();
        if (shortForm.isEmpty()) {
            return;
        }
        YamlNode.Entry first = shortForm.get(0);
        if (node.getRoutes().isEmpty()) {
            Route route = addRoute(node, first.line());
            readRoute(new YamlFields(new YamlNode.Mapping(first.line(), shortForm), route, KEYS, "", source), route);
        } else {
            source.error(
                    first.line(),
                    Words.name(node) + " has both routes and " + Words.quote(first.key()),
                    "Move it into one of the routes.");
        }
    }

    private Route addRoute(Node node, int line) {
        Route route = NetworkFactory.eINSTANCE.createRoute();
        source.mark(route, null, line);
        node.getRoutes().add(route);
        return route;
    }

    private void readRoute(YamlFields fields, Route route) {
        route.getDestinations().addAll(destinations.listed(fields, "to", Literals.ROUTE__DESTINATIONS));
        classes.copy(fields, "class", Literals.ROUTE__CUSTOMER_CLASS);
        classes.copy(fields, "becomes", Literals.ROUTE__BECOMES);
        fields.copy("probability", Literals.ROUTE__PROBABILITY);
        route.getProbabilities().addAll(fields.texts("probabilities", Literals.ROUTE__PROBABILITIES));
        fields.copy("sample", Literals.ROUTE__SAMPLE);
        readTasks(fields, route);
        fields.keyword("leaves", Literals.ROUTE__LEAVES, Leaves.VALUES).ifPresent(route::setLeaves);
        fields.keyword("choose", Literals.ROUTE__CHOOSE, Choice.VALUES).ifPresent(route::setChoose);
        fields.keyword("if-full", Literals.ROUTE__IF_FULL, IfFull.VALUES).ifPresent(route::setIfFull);
        for (YamlNode.Entry entry : fields.entries("index", Literals.ROUTE__INDEX_TABLES)) {
            queues.find(entry.key(), entry.line(), route, Literals.ROUTE__INDEX_TABLES)
                    .ifPresent(queue -> {
                        IndexTable table = NetworkFactory.eINSTANCE.createIndexTable();
                        source.mark(table, null, entry.line());
                        route.getIndexTables().add(table);
                        table.setQueue(queue);
                        table.getValues()
                                .addAll(YamlFields.texts(
                                        entry.value(), "index", table, Literals.INDEX_TABLE__VALUES, source));
                    });
        }
    }

    private void readTasks(YamlFields fields, Route route) {
        if (fields.value("tasks", Literals.ROUTE__TASKS).orElse(null) instanceof YamlNode.Scalar) {
            fields.copy("tasks", Literals.ROUTE__TASKS);
            return;
        }
        for (YamlNode item : fields.items("tasks", Literals.ROUTE__BRANCHES)) {
            Branch branch = NetworkFactory.eINSTANCE.createBranch();
            source.mark(branch, null, item.line());
            route.getBranches().add(branch);
            YamlFields own = new YamlFields(item, branch, BRANCH_KEYS, "tasks: [{to: desk, count: 2}]", source)
                    .rejectOthers(BRANCH_KEYS);
            destinations.copy(own, "to", Literals.BRANCH__DESTINATION);
            classes.copy(own, "class", Literals.BRANCH__CUSTOMER_CLASS);
            branch.getCounts().addAll(own.texts("count", Literals.BRANCH__COUNTS));
            branch.getProbabilities().addAll(own.texts("probability", Literals.BRANCH__PROBABILITIES));
        }
    }
}
