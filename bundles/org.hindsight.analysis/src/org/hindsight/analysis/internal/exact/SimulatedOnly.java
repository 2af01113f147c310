package org.hindsight.analysis.internal.exact;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Finds what only the simulator knows. No {@link ExactMethod} may be given a network that has any of it. */
public final class SimulatedOnly {

    private SimulatedOnly() {}

    /** The first such part, in a clause that names it. */
    public static Optional<String> firstIn(CustomerNetwork network) {
        return Stream.of(
                        network.sources().stream()
                                .flatMap(source -> of(
                                        "source",
                                        source.name(),
                                        source.arrivals() instanceof SourceSpec.Renewal renewal
                                                ? ofLaw("an interval", renewal.interval())
                                                : Stream.empty(),
                                        source.routes())),
                        network.queues().stream()
                                .flatMap(queue -> of("queue", queue.name(), ofQueue(queue), queue.routes())),
                        network.joins().stream()
                                .flatMap(join -> of(
                                        "join",
                                        join.name(),
                                        when(!join.quorums().isEmpty(), "has needs by class"),
                                        join.routes())),
                        network.regions().stream()
                                .flatMap(region -> of("region", region.name(), ofRegion(region), List.of())),
                        when(
                                network.measures().stream().anyMatch(MeasureSpec.Mean.class::isInstance),
                                "a measure asks for the mean time of those who are served"))
                .flatMap(Function.identity())
                .findFirst();
    }

    private static Stream<String> of(String kind, String name, Stream<String> own, List<RouteSpec> routes) {
        return Stream.concat(own, routes.stream().flatMap(SimulatedOnly::ofRoute))
                .map(predicate -> kind + " '" + name + "' " + predicate);
    }

    private static Stream<String> ofQueue(QueueSpec queue) {
        Stream<Law> services = queue.service() instanceof QueueSpec.Times times
                ? times.laws().stream().flatMap(Optional::stream)
                : Stream.empty();
        return Stream.of(
                        when(
                                queue.order().compareTo(QueueSpec.Order.SHORTEST_JOB) > 0,
                                "has the order " + word(queue.order())),
                        when(
                                queue.amongEquals() != QueueSpec.Order.FIRST_COME,
                                "has among-equals: " + word(queue.amongEquals())),
                        services.flatMap(law -> ofLaw("a time", law)),
                        queue.patience().stream().flatMap(Optional::stream).flatMap(law -> ofLaw("a patience", law)),
                        queue.breakdowns().stream()
                                .flatMap(laws -> Stream.of(laws.workingTime(), laws.repair()))
                                .flatMap(law -> ofLaw("breakdowns", law)))
                .flatMap(Function.identity());
    }

    private static Stream<String> ofLaw(String what, Law law) {
        return when(
                !law.kind().isPlain(),
                "has " + what
                        + (law.kind() == LawKind.BY_LENGTH
                                ? " that depends on its length"
                                : " given by " + law.kind().key()));
    }

    private static Stream<String> ofRoute(RouteSpec route) {
        return Stream.of(
                        when(route.choice().compares(), "has a route with choose: " + word(route.choice())),
                        when(route.scatter().isPresent(), "forks into tasks that look for room alone"),
                        when(route.freesPlace(), "has a route with leaves: at-once"),
                        when(!route.details().byOwnClass().isEmpty(), "has probabilities by the length of a class"))
                .flatMap(Function.identity());
    }

    private static Stream<String> ofRegion(RegionSpec region) {
        return Stream.of(
                        when(region.hasSizes(), "has sizes"),
                        when(region.waits() && region.waiting().contains(false), "has if-full by class"),
                        when(region.heedsPriority(), "has the order priority"))
                .flatMap(Function.identity());
    }

    private static Stream<String> when(boolean holds, String predicate) {
        return holds ? Stream.of(predicate) : Stream.empty();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
