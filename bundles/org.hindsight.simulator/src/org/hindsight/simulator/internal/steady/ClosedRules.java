package org.hindsight.simulator.internal.steady;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;

/** Finds the closed classes that leak: whose customers can leave, be lost, or stray for good. */
final class ClosedRules {
    private record Leak(String how, String mend) {}

    private record RegionAndClass(int region, int customerClass) {}

    private final Stages stages;
    private final Crowds crowds;
    private final Room room;
    private final Servers servers;
    private final Report report;
    private final Map<Integer, int[]> finalLoops = new HashMap<>();
    private final Map<Integer, Double> queueCrowds = new HashMap<>();
    private final Map<RegionAndClass, Boolean> fillable = new HashMap<>();

    private ClosedRules(Stages stages, Crowds crowds, Report report) {
        this.stages = stages;
        this.crowds = crowds;
        this.report = report;
        room = stages.room();
        servers = stages.servers();
        for (int[] loop : stages.graph(stages::next).components()) {
            if (RouteRules.isFinal(stages, loop) && IntStream.of(loop).noneMatch(stages::mayEnd)) {
                finalLoops.put(loop[0], loop);
            }
        }
    }

    static void check(Stages stages, Crowds crowds, Report report) {
        if (stages.closedClasses().findAny().isPresent()) {
            ClosedRules rules = new ClosedRules(stages, crowds, report);
            stages.closedClasses().forEach(rules::check);
            IntStream.range(0, stages.network().regions().size()).forEach(rules::checkRoomToStart);
        }
    }

    /** Those who never leave a region never make room for the rest of their class. */
    private void checkRoomToStart(int region) {
        RegionSpec spec = room.region(region);
        long confined = 0;
        for (int closedClass : stages.closedClasses().toArray()) {
            List<Stage> haunts =
                    crowds.haunts(closedClass).stream().map(stages::get).toList();
            if (!haunts.stream()
                    .allMatch(stage -> stage.isQueue() && spec.queues().contains(stage.place()))) {
                continue;
            }
            confined += crowds.population(closedClass);
            boolean keepsClass = haunts.stream().allMatch(stage -> stage.customerClass() == closedClass);
            if (confined > spec.most() || keepsClass && crowds.population(closedClass) > spec.most(closedClass)) {
                report.error(
                        Flaw.Part.CLASS,
                        closedClass,
                        "some customers of the closed " + report.customerClass(closedClass) + " can never start: "
                                + report.region(region) + " has no room for them, and those inside never leave it",
                        "Give the region room for the whole population, or leave a queue of their cycle out of it.");
                return;
            }
        }
    }

    private void check(int closedClass) {
        for (int number : crowds.haunts(closedClass)) {
            Stage stage = stages.get(number);
            Optional<Leak> leak = isNeeded(stage) ? leakAt(number, stage) : Optional.empty();
            if (stages.mayMakeNoTask(number)
                    && stages.forks().get(stage.place()).parents().contains(Stage.WHOLE)) {
                leak = Optional.of(
                        new Leak("are lost when a fork makes no task of them", "Let the fork always make a task."));
            }
            if (leak.isPresent()) {
                String as = stage.customerClass() == closedClass
                        ? ""
                        : ", having become " + report.customerClass(stage.customerClass()) + ",";
                report.errorAt(
                        stage,
                        "the closed " + report.customerClass(closedClass) + " leaks: its customers" + as + " "
                                + leak.get().how() + ", until none is left",
                        leak.get().mend());
                return;
            }
        }
        crowds.haunts(closedClass).stream()
                .filter(finalLoops::containsKey)
                .forEach(stage -> checkReturn(closedClass, finalLoops.get(stage)));
    }

    /** A join that needs only some tasks can spare one. */
    private boolean isNeeded(Stage stage) {
        if (!stage.isTask()) {
            return true;
        }
        Stages.Fork fork = stages.forks().get(stage.fork());
        return fork.meetings().stream()
                .map(stages::quorum)
                .allMatch(quorum -> quorum.guard().isEmpty() && (quorum.needs() == 0 || quorum.needs() >= fork.most()));
    }

    private Optional<Leak> leakAt(int number, Stage stage) {
        if (stages.exit(number).low() > 0) {
            return Optional.of(new Leak(
                    "leave the network from " + report.place(stage),
                    "Let the probabilities of their routes there add up to 1, with a way back to their start."));
        }
        if (stage.isQueue() && givesUp(number, stage)) {
            return Optional.of(
                    new Leak("give up at " + report.place(stage), "Give a patience only to the open classes there."));
        }
        return stages.ways(number).stream()
                .filter(way -> way.probability().low() > 0 && room.mayBeLost(way.move()))
                .flatMap(way -> lossAtRegion(way.move()).or(() -> lossAtQueue(stage, way)).stream())
                .findFirst();
    }

    private boolean givesUp(int number, Stage stage) {
        QueueSpec queue = servers.queue(stage.place());
        // Under preemption one need not wait for those of other classes.
        double crowd = queue.interrupts() ? crowds.count(List.of(number)) : crowdAt(stage.place());
        return servers.mayGiveUp(stage)
                && queue.innerOrder() != QueueSpec.Order.LAST_COME_PREEMPTIVE
                && Math.min(crowd, room.most(stage.place(), stage.customerClass())) > queue.servers()
                && servers.canDawdle(stage);
    }

    private double crowdAt(int queue) {
        return queueCrowds.computeIfAbsent(queue, key -> crowds.count(stages.atQueue(queue)));
    }

    private Optional<Leak> lossAtQueue(Stage from, Stages.Way way) {
        Move move = way.move();
        if (move.route().ifFull() != RouteSpec.IfFull.LOSE) {
            return Optional.empty();
        }
        List<Destination> all = move.route().destinations();
        Stream<List<Destination>> groups =
                move.mayAvoid() ? Stream.of(all) : all.stream().map(List::of);
        return groups.filter(group -> canAllBeFull(from, move, group))
                .findFirst()
                .map(group -> new Leak(
                        "are lost when they find "
                                + report.queues(group.stream()
                                        .map(Destination::position)
                                        .toList()) + " full",
                        "Add if-full: wait to the route, or make room there for the whole population."));
    }

    private boolean canAllBeFull(Stage from, Move move, List<Destination> group) {
        if (!group.stream().allMatch(destination -> room.mayFindFull(move, destination))) {
            return false;
        }
        long places = group.stream()
                .mapToLong(destination -> room.capacity(destination.position()))
                .sum();
        boolean comeInBursts = from.isQueue() && servers.canDawdle(from) && servers.canRush(from);
        return group.stream()
                .map(Destination::position)
                .filter(queue -> room.capacity(queue) > 0)
                .allMatch(queue -> crowdAt(queue) > places
                        && room.regionsAround(queue).stream()
                                .map(room::region)
                                .allMatch(region -> region.surely(move.classAfter()) > places)
                        && stages.atQueue(queue).stream()
                                .map(stages::get)
                                .anyMatch(stage ->
                                        servers.canDawdle(stage) || comeInBursts && !servers.isInstant(stage)));
    }

    private Optional<Leak> lossAtRegion(Move move) {
        if (room.mayWaitOutside(move)) {
            return Optional.empty();
        }
        List<Destination> all = move.route().destinations();
        return all.stream()
                .limit(move.mayAvoid() ? 1 : all.size())
                .flatMap(destination -> room.barriers(move, destination))
                .filter(region -> !move.mayAvoid()
                        || all.stream().allMatch(destination -> room.barriers(move, destination)
                                .anyMatch(region::equals)))
                .filter(region -> room.enters(move, region) && canFill(region, CustomerNetwork.ANY_CLASS)
                        || room.needsPlaceOfClass(move, region) && canFill(region, move.classAfter()))
                .findFirst()
                .map(region -> new Leak(
                        "are lost when they find " + report.region(region) + " full",
                        "Give the region if-full: wait, or room for the whole population."));
    }

    /** Whether others can take all of a region's places, or all those of one class. */
    private boolean canFill(int region, int customerClass) {
        return fillable.computeIfAbsent(new RegionAndClass(region, customerClass), key -> {
            RegionSpec spec = room.region(region);
            boolean any = customerClass == CustomerNetwork.ANY_CLASS;
            int places = any ? spec.capacity() : spec.classCapacities().get(customerClass);
            List<Integer> inside = spec.queues().stream()
                    .flatMap(queue -> stages.atQueue(queue).stream())
                    .filter(stage -> any || stages.get(stage).customerClass() == customerClass)
                    .filter(stage -> servers.canDawdle(stages.get(stage)) && crowds.isReached(stage))
                    .toList();
            if (spec.hasSizes()) {
                return canOverfill(spec, inside, places);
            }
            long held = stages.queuesOf(inside.stream().mapToInt(Integer::intValue)).stream()
                    .mapToLong(queue -> stages.atQueue(queue).stream()
                            .mapToInt(
                                    stage -> room.most(queue, stages.get(stage).customerClass()))
                            .max()
                            .orElse(0))
                    .sum();
            return places == 0 || Room.isLimit(places) && held >= places && crowds.count(inside) > places;
        });
    }

    /** Whether those who get to these stages need more places than there are, and only this region can stop them. */
    private boolean canOverfill(RegionSpec region, List<Integer> inside, int places) {
        IntUnaryOperator size = stage -> region.sizes().get(stages.get(stage).customerClass());
        List<Integer> counted = inside.stream()
                .filter(stage -> size.applyAsInt(stage) > 0
                        && !Room.isLimit(room.capacity(stages.get(stage).place()))
                        && room.regionsAround(stages.get(stage).place()).size() == 1)
                .toList();
        return Room.isLimit(places)
                && crowds.count(counted)
                                * counted.stream()
                                        .mapToInt(size::applyAsInt)
                                        .min()
                                        .orElse(0)
                        > places;
    }

    private void checkReturn(int closedClass, int[] loop) {
        List<Stage> inside = IntStream.of(loop).mapToObj(stages::get).toList();
        List<Integer> queues = stages.queuesOf(IntStream.of(loop));
        int start = stages.network().classes().get(closedClass).start();
        String leaks = "the closed " + report.customerClass(closedClass) + " leaks: its customers ";
        if (queues.isEmpty() || inside.stream().allMatch(Stage::isTask)) {
            return;
        }
        if (!queues.contains(start)) {
            report.error(
                    Flaw.Part.CLASS,
                    closedClass,
                    leaks + "end up in " + report.queues(queues) + " and never come back to their start, "
                            + report.queue(start),
                    "Add a route back to it, or let the class start at a queue of its cycle.");
        } else if (inside.stream().noneMatch(stage -> stage.customerClass() == closedClass)) {
            report.error(
                    Flaw.Part.CLASS,
                    closedClass,
                    leaks + "become " + report.customerClass(inside.get(0).customerClass()) + " and never change back",
                    "Add a route on which they become this class again.");
        }
    }
}
