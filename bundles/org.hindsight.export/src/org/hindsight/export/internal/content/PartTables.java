package org.hindsight.export.internal.content;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.format.internal.Grid;
import org.hindsight.format.internal.Grid.Cell;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Named;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Quorum;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;

/** Tables of a model's parts as the user wrote them, for a model that says more than its diagram can show. */
final class PartTables {
    private PartTables() {}

    /** @param text null or empty where the part has nothing to say */
    private record Column<T>(String heading, Function<T, String> text) {}

    static void add(Network network, Outline outline) {
        outline.table("customer-classes", "Classes", classes(network))
                .table("sources", "Sources", sources(network))
                .table("services", "Queues", queues(network))
                .table("routes", "Routes", routes(network))
                .table("joins", "Joins", joins(network))
                .table("regions", "Regions", regions(network))
                .table("definitions", "Measures", measures(network));
    }

    /** A column that is empty throughout is left out. */
    private static <T> Grid grid(List<T> parts, List<Column<T>> columns) {
        List<Column<T>> used = columns.stream()
                .filter(column -> parts.stream()
                        .anyMatch(
                                part -> !Outline.line(column.text().apply(part)).isEmpty()))
                .toList();
        return new Grid(
                used.stream().map(Column::heading).toList(),
                parts.stream()
                        .map(part -> used.stream()
                                .map(column ->
                                        Cell.of(Outline.line(column.text().apply(part))))
                                .toList())
                        .toList());
    }

    private static Grid classes(Network network) {
        return grid(
                network.getClasses(),
                List.of(
                        new Column<>("Class", Named::getName),
                        new Column<>("Kind", customers -> customers.getPopulation() == null ? "open" : "closed"),
                        new Column<>("Priority", CustomerClass::getPriority),
                        new Column<>("Population", CustomerClass::getPopulation),
                        new Column<>("Start", customers -> name(customers.getStart()))));
    }

    private static Grid sources(Network network) {
        return grid(
                network.getSources(),
                List.of(
                        new Column<>("Source", Named::getName),
                        new Column<>("Class", source -> name(source.getCustomerClass())),
                        new Column<>("Rate", Source::getRate),
                        new Column<>("Interval", Source::getInterval)));
    }

    private static Grid queues(Network network) {
        return grid(
                network.getQueues(),
                List.of(
                        new Column<>("Queue", Named::getName),
                        new Column<>("Servers", queue -> Objects.toString(queue.getServers(), "1")),
                        new Column<>("Capacity", PartTables::capacity),
                        new Column<>("Order", PartTables::order),
                        new Column<>("Service", PartTables::service),
                        new Column<>("Patience", queue -> byClass(queue.getPatience(), queue.getPatienceByClass())),
                        new Column<>("Fails after", Queue::getFailsAfter),
                        new Column<>("Repair", Queue::getRepair)));
    }

    private static String capacity(Queue queue) {
        return queue.getCapacity() == null && queue.getWaitingRoom() != null
                ? "waiting room " + queue.getWaitingRoom()
                : Objects.toString(queue.getCapacity(), "unlimited");
    }

    private static String order(Queue queue) {
        return queue.getOrder().getLiteral()
                + (queue.getAmongEquals() == Order.FIRST_COME ? "" : ", then " + queue.getAmongEquals())
                + (queue.getWeights().isEmpty() ? "" : ", with weights " + byClass(null, queue.getWeights()));
    }

    private static String service(Queue queue) {
        if (!queue.getRates().isEmpty()) {
            return "rates " + String.join(", ", queue.getRates());
        }
        return queue.getRate() == null ? byClass(queue.getTime(), queue.getTimeByClass()) : "rate " + queue.getRate();
    }

    private static Grid routes(Network network) {
        return grid(
                Parts.routes(network).toList(),
                List.of(
                        new Column<>("From", route -> name((Named) route.eContainer())),
                        new Column<>("Class", route -> name(route.getCustomerClass())),
                        new Column<>("To", route -> names(route.getDestinations())),
                        new Column<>(
                                "Probability",
                                route -> route.getProbabilities().isEmpty()
                                        ? Objects.toString(route.getProbability(), "1")
                                        : "by length " + String.join(", ", route.getProbabilities())),
                        new Column<>(
                                "Choose",
                                route -> route.getDestinations().size() > 1
                                        ? route.getChoose().getLiteral()
                                        : null),
                        new Column<>("Sample", Route::getSample),
                        new Column<>("Tasks", PartTables::tasks),
                        new Column<>(
                                "Leaves",
                                route -> route.getLeaves() == Leaves.ON_MOVING
                                        ? null
                                        : route.getLeaves().getLiteral()),
                        new Column<>("Becomes", route -> name(route.getBecomes())),
                        new Column<>("If full", route -> route.getIfFull().getLiteral())));
    }

    private static String tasks(Route route) {
        return route.getTasks() != null
                ? route.getTasks()
                : route.getBranches().stream().map(PartTables::tasks).collect(Collectors.joining("; "));
    }

    private static String tasks(Branch branch) {
        return name(branch.getDestination()) + ": "
                + (branch.getCounts().isEmpty() ? "1" : String.join(" or ", branch.getCounts()))
                + (branch.getCustomerClass() == null ? "" : " " + name(branch.getCustomerClass()))
                + (branch.getProbabilities().isEmpty()
                        ? ""
                        : " with probability " + String.join(", ", branch.getProbabilities()));
    }

    private static Grid joins(Network network) {
        return grid(
                network.getJoins(),
                List.of(
                        new Column<>("Join", Named::getName),
                        new Column<>(
                                "Tasks needed",
                                join -> join.getNeedsByClass().isEmpty()
                                        ? Objects.toString(join.getNeeds(), "all")
                                        : byClass(null, join.getNeedsByClass()))));
    }

    private static Grid regions(Network network) {
        return grid(
                network.getRegions(),
                List.of(
                        new Column<>("Region", Named::getName),
                        new Column<>("Queues", region -> names(region.getQueues())),
                        new Column<>("Capacity", region -> byClass(region.getCapacity(), region.getCapacityByClass())),
                        new Column<>("Sizes", region -> byClass(null, region.getSizes())),
                        new Column<>(
                                "If full",
                                region -> byClass(region.getIfFull().getLiteral(), region.getIfFullByClass())),
                        new Column<>(
                                "Order",
                                region -> region.getOrder() == Order.FIRST_COME
                                        ? null
                                        : region.getOrder().getLiteral())));
    }

    private static Grid measures(Network network) {
        return grid(
                network.getMeasures(),
                List.of(
                        new Column<>("Measure", Named::getName),
                        new Column<>("Definition", UserMeasure::getExpression)));
    }

    /** @param forAll null if there are only values by class */
    private static String byClass(String forAll, List<? extends ClassValue> values) {
        return Stream.concat(
                        Stream.ofNullable(forAll),
                        values.stream()
                                .map(value -> name(value.getCustomerClass()) + ": "
                                        + (value instanceof Quorum quorum
                                                        && !quorum.getTasks().isEmpty()
                                                ? "(" + byClass(null, quorum.getTasks()) + ")"
                                                : value.getValue())))
                .collect(Collectors.joining("; "));
    }

    private static String name(Named part) {
        return part == null ? null : part.getName();
    }

    private static String names(List<? extends Named> parts) {
        return parts.stream().map(Named::getName).collect(Collectors.joining(", "));
    }
}
