package org.hindsight.simulator.internal.network;

import java.util.List;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Measure;

/**
 * A network of customers. It starts empty, but for its closed classes.
 *
 * @param classes at least one; a model that names none has {@link CustomerClass#ANYONE}
 * @param measures the user's measures, in the model's order
 */
public record CustomerNetwork(
        List<CustomerClass> classes,
        List<SourceSpec> sources,
        List<QueueSpec> queues,
        List<JoinSpec> joins,
        List<RegionSpec> regions,
        List<EventSpec> events,
        List<MeasureSpec> measures) {
    /** In place of a capacity or a number of servers. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** In place of a class: all of them, or in {@link RouteSpec#becomes} the one that the customer has. */
    public static final int ANY_CLASS = Measure.ALL_CLASSES;

    public boolean namesClasses() {
        return !classes.get(0).equals(CustomerClass.ANYONE);
    }

    /** Whether a class's flows count in those of all classes. A closed one's cycles do unless customers come from outside. */
    public boolean countsInTotal(int customerClass) {
        return !classes.get(customerClass).isClosed() || sources.isEmpty();
    }

    public long closedPopulation() {
        return classes.stream().mapToLong(CustomerClass::population).sum();
    }

    public boolean forks() {
        return routes().anyMatch(route -> route.choice() == RouteSpec.Choice.ALL);
    }

    /** Whether a customer or a task may get another class. */
    public boolean changesClasses() {
        return Stream.concat(
                        routes(),
                        routes().flatMap(route -> route.scatter().stream())
                                .flatMap(scatter -> scatter.branches().stream())
                                .map(ScatterSpec.Branch::route))
                .anyMatch(route -> route.becomes() != ANY_CLASS);
    }

    /** Whether a customer may be lost since its fork makes no task, or none that its join's guard needs. */
    public boolean mayStrand() {
        return routes().flatMap(route -> route.scatter().stream()).anyMatch(scatter -> scatter.least() == 0)
                || joins.stream().flatMap(join -> join.quorums().stream()).anyMatch(quorum -> !quorum.guard()
                        .isEmpty());
    }

    /** The routes of all sources, queues and joins. */
    public Stream<RouteSpec> routes() {
        return Stream.of(
                        sources.stream().map(SourceSpec::routes),
                        queues.stream().map(QueueSpec::routes),
                        joins.stream().map(JoinSpec::routes))
                .flatMap(lists -> lists.flatMap(List::stream));
    }
}
