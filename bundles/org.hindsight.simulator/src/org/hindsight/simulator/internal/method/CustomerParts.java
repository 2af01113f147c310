package org.hindsight.simulator.internal.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.split.Landscape;
import org.hindsight.experiment.internal.split.RareParts;
import org.hindsight.experiment.internal.split.Terrain;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.run.Census;
import org.hindsight.simulator.internal.run.Run;

/** The rare measures of a network of customers. A loss has a part for each queue that refuses, or in which some give up. */
public final class CustomerParts implements RareParts {
    private static final Set<RouteSpec.Choice> LOOK_FOR_ROOM =
            EnumSet.of(RouteSpec.Choice.FIRST, RouteSpec.Choice.SHORTEST, RouteSpec.Choice.INDEX);

    private final SimulationPlan plan;
    private final CustomerNetwork network;
    private final Optional<String> objection;
    private final int[] most;
    private final Landscape landscape;

    /** @param simulation one of this package's, without controls */
    public CustomerParts(Plan<?> simulation) {
        plan = (SimulationPlan) simulation;
        network = plan.job().runs().blueprint().network();
        objection = Census.objectionTo(network);
        most = IntStream.range(0, plan.queues())
                .map(queue -> Math.min(Run.MOST_CUSTOMERS, plan.may().most(queue)))
                .toArray();
        landscape = new Landscape(most);
        network.routes().forEach(route -> {
            if (route.choice() == RouteSpec.Choice.FIRST) {
                landscape.overflow(queuesOf(route));
            } else if (route.choice().compares() || LOOK_FOR_ROOM.contains(route.choice())) {
                landscape.crowd(queuesOf(route));
            }
        });
        network.regions()
                .forEach(region -> landscape.crowd(
                        region.queues().stream().mapToInt(Integer::intValue).toArray()));
        for (int queue = 0; queue < most.length; queue++) {
            for (RouteSpec route : network.queues().get(queue).routes()) {
                link(queue, route);
            }
        }
    }

    private void link(int queue, RouteSpec route) {
        double probability =
                route.probability().isConstant() ? route.probability().value() : 1;
        for (int destination : queuesOf(route)) {
            landscape.link(queue, destination, probability, route.ifFull() == RouteSpec.IfFull.BLOCK);
        }
    }

    private static int[] queuesOf(RouteSpec route) {
        return route.destinations().stream()
                .filter(to -> !to.isJoin())
                .mapToInt(RouteSpec.Destination::position)
                .toArray();
    }

    @Override
    public double eventCost() {
        return SimulationJob.EVENT_COST;
    }

    @Override
    public Optional<String> objectionTo(Measure measure) {
        if (measure instanceof Measure.OfReward of) {
            if (!(network.measures().get(of.position()) instanceof MeasureSpec.TimeAverage average)) {
                return Optional.of("it is about times, and not about the lengths");
            }
            if (!(CustomerTerrain.rangeOf(average.function(), new int[most.length], most)
                            .low()
                    >= 0)) {
                return Optional.of("it may be negative");
            }
        }
        return objection;
    }

    @Override
    public List<Terrain<?>> of(Measure measure) {
        int customerClass =
                measure instanceof Measure.BuiltIn builtIn ? builtIn.customerClass() : CustomerNetwork.ANY_CLASS;
        Quantity quantity = measure.formula().first();
        Stream<Mean> means = quantity == Quantity.LOST
                ? IntStream.range(0, most.length)
                        .boxed()
                        .flatMap(queue -> Stream.of(Quantity.REFUSED.at(queue), Quantity.ABANDONED.at(queue)))
                : Stream.of(measure.first());
        return means.filter(mean -> isPossible(mean, customerClass))
                .<Terrain<?>>map(mean -> new CustomerTerrain(
                        this, mean, quantity == Quantity.FULL ? CustomerNetwork.ANY_CLASS : customerClass))
                .toList();
    }

    private boolean isPossible(Mean mean, int customerClass) {
        return switch (mean.quantity()) {
            case FULL -> plan.may().mayBeFull(mean.place());
            case REFUSED -> plan.may().mayBeRefused(mean.place(), customerClass);
            case ABANDONED -> plan.may().mayGiveUp(mean.place(), customerClass);
            default -> keys(mean).length > 0;
        };
    }

    /** For a refusal: the queue, those that must be full with it, and those that share a region with it. */
    int[] keys(Mean mean) {
        if (mean.quantity() == Quantity.REWARD) {
            return function(mean).queues().stream().mapToInt(Integer::intValue).toArray();
        }
        int queue = mean.place();
        Stream<int[]> others = mean.quantity() != Quantity.REFUSED
                ? Stream.empty()
                : Stream.concat(
                        network.routes()
                                .filter(route -> LOOK_FOR_ROOM.contains(route.choice()))
                                .map(CustomerParts::queuesOf),
                        network.regions().stream().map(region -> region.queues().stream()
                                .mapToInt(Integer::intValue)
                                .toArray()));
        return IntStream.concat(
                        IntStream.of(queue),
                        others.filter(queues -> IntStream.of(queues).anyMatch(other -> other == queue))
                                .flatMapToInt(IntStream::of))
                .distinct()
                .toArray();
    }

    LengthFunction function(Mean mean) {
        if (mean.quantity() == Quantity.REWARD) {
            return ((MeasureSpec.TimeAverage) network.measures().get(mean.place())).function();
        }
        int capacity = network.queues().get(mean.place()).capacity();
        return mean.quantity() == Quantity.FULL
                ? new LengthFunction(List.of(mean.place()), lengths -> lengths[mean.place()] == capacity ? 1 : 0)
                : LengthFunction.constant(0);
    }

    SimulationPlan plan() {
        return plan;
    }

    Landscape landscape() {
        return landscape;
    }

    int[] most() {
        return most.clone();
    }
}
