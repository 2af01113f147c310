package org.hindsight.simulator.internal.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Finds a set of queues that can all be full while every server holds a customer who needs room in another of them. A way
 * out does not prevent that where customers wait, since each keeps its destination. Too few customers, or a region with too
 * few places, do prevent it, so the search goes for the cycles with the fewest places.
 */
final class Deadlocks {
    /** A fraction of a second. Cycles that are not tried by then are left to the simulator. */
    private static final long MOST_STEPS = 2_000_000;

    /** Customers of this stage hold their servers for as long as all these queues are full. */
    private record Hold(int queue, int stage, List<Integer> needs) {}

    /** A queue that a path of holds leads to, and the places in the queues before it. */
    private record Step(int queue, long places, Hold by) {}

    private final Stages stages;
    private final Crowds crowds;
    private final Room room;
    private final List<Set<Hold>> holds = new ArrayList<>();
    private final boolean arrivalsBunch;
    private long steps;

    private Deadlocks(Stages stages, Crowds crowds) {
        this.stages = stages;
        this.crowds = crowds;
        room = stages.room();
        arrivalsBunch = stages.closedClasses().findAny().isEmpty()
                && stages.network().sources().stream()
                        .allMatch(source -> !(source.arrivals() instanceof SourceSpec.Renewal renewal)
                                || Servers.hasNoShortestTime(renewal.interval()));
        stages.network().queues().forEach(queue -> holds.add(new LinkedHashSet<>()));
        stages.all().filter(this::canStayFull).forEach(this::addHolds);
        dropHoldsThatEnd();
    }

    static void check(Stages stages, Crowds crowds, Report report) {
        if (stages.network().routes().allMatch(route -> route.ifFull() == RouteSpec.IfFull.LOSE)) {
            return;
        }
        for (List<Integer> queues : new Deadlocks(stages, crowds).find()) {
            long places = queues.stream().mapToLong(stages.room()::capacity).sum();
            report.error(
                    Flaw.Part.QUEUE,
                    queues.get(0),
                    "the network can deadlock: once all " + places + " places in " + report.queues(queues)
                            + " are taken, their servers can all hold customers who need room in another of them,"
                            + " and nobody moves again",
                    "Let one of these routes lose, make one of the queues unlimited, or keep fewer than " + places
                            + " customers in them, by a region or a smaller population.");
        }
    }

    private boolean canStayFull(int stage) {
        return stages.get(stage).isQueue()
                && crowds.isReached(stage)
                && room.mayBeFull(stages.get(stage).place())
                && !stages.mayVanish(stage)
                && !stages.servers().queue(stages.get(stage).place()).overfills();
    }

    private void addHolds(int stage) {
        List<Stages.Way> ways = stages.ways(stage);
        for (Stages.Way way : ways) {
            RouteSpec route = way.move().route();
            if (route.ifFull() == RouteSpec.IfFull.WAIT
                    && route.scatter().isEmpty()
                    && way.probability().low() > 0) {
                if (way.move().mayAvoid()) {
                    addHold(stage, route.destinations());
                } else {
                    route.destinations().forEach(destination -> addHold(stage, List.of(destination)));
                }
            }
        }
        // One who is served again draws its route again, so every route must be closed to it.
        if (stages.exit(stage).high() == 0
                && ways.stream().allMatch(way -> way.move().route().ifFull() == RouteSpec.IfFull.BLOCK)) {
            addHold(
                    stage,
                    ways.stream()
                            .flatMap(way -> way.move().route().destinations().stream())
                            .toList());
        }
    }

    private void addHold(int stage, List<Destination> destinations) {
        int queue = stages.get(stage).place();
        if (destinations.stream().noneMatch(destination -> destination.isJoin() || destination.position() == queue)) {
            List<Integer> needs = destinations.stream()
                    .map(Destination::position)
                    .filter(needed -> room.capacity(needed) > 0)
                    .distinct()
                    .toList();
            holds.get(queue).add(new Hold(queue, stage, needs));
        }
    }

    /** A hold ends if it needs a queue that cannot stay full, which is one with no hold. */
    private void dropHoldsThatEnd() {
        Map<Integer, List<Hold>> needing = new HashMap<>();
        Deque<Integer> free = new ArrayDeque<>();
        for (int queue = 0; queue < holds.size(); queue++) {
            for (Hold hold : holds.get(queue)) {
                hold.needs().forEach(needed -> needing.computeIfAbsent(needed, key -> new ArrayList<>())
                        .add(hold));
            }
            if (holds.get(queue).isEmpty()) {
                free.add(queue);
            }
        }
        while (!free.isEmpty()) {
            for (Hold hold : needing.getOrDefault(free.remove(), List.of())) {
                if (holds.get(hold.queue()).remove(hold)
                        && holds.get(hold.queue()).isEmpty()) {
                    free.add(hold.queue());
                }
            }
        }
    }

    /** At most one for each tangle of holds. */
    private List<List<Integer>> find() {
        Digraph graph = new Digraph(holds.size(), queue -> holds.get(queue).stream()
                .flatMap(hold -> hold.needs().stream())
                .toList());
        List<List<Integer>> found = new ArrayList<>();
        for (int[] tangle : graph.components()) {
            Set<Integer> inside = IntStream.of(tangle).boxed().collect(Collectors.toSet());
            for (int tried = 0;
                    tangle.length > 1 && tried < tangle.length && (tried == 0 || steps < MOST_STEPS);
                    tried++) {
                Map<Integer, Hold> stuck = completed(smallestCycle(tangle[tried], inside));
                if (!stuck.isEmpty() && fitsRegions(stuck) && hasCustomers(stuck) && canGather(stuck)) {
                    found.add(stuck.keySet().stream().sorted().toList());
                    break;
                }
            }
        }
        return found;
    }

    /** Dijkstra's search, by places, from a queue back to itself. */
    private Map<Integer, Hold> smallestCycle(int first, Set<Integer> tangle) {
        Map<Integer, Hold> reachedBy = new HashMap<>();
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingLong(Step::places));
        extend(first, 0, tangle, open);
        while (!reachedBy.containsKey(first)) {
            Step step = open.remove();
            if (reachedBy.putIfAbsent(step.queue(), step.by()) == null) {
                extend(step.queue(), step.places(), tangle, open);
            }
        }
        Map<Integer, Hold> cycle = new HashMap<>();
        for (Hold hold = reachedBy.get(first); !cycle.containsKey(hold.queue()); hold = reachedBy.get(hold.queue())) {
            cycle.put(hold.queue(), hold);
        }
        return cycle;
    }

    private void extend(int queue, long places, Set<Integer> tangle, PriorityQueue<Step> open) {
        for (Hold hold : holds.get(queue)) {
            long further =
                    places + hold.needs().stream().mapToLong(room::capacity).sum();
            hold.needs().stream().filter(tangle::contains).forEach(needed -> open.add(new Step(needed, further, hold)));
            steps += hold.needs().size();
        }
    }

    /** Adds the other queues that its holds need. Empty if the steps run out. */
    private Map<Integer, Hold> completed(Map<Integer, Hold> stuck) {
        Deque<Hold> open = new ArrayDeque<>(stuck.values());
        while (!open.isEmpty()) {
            for (int needed : open.remove().needs()) {
                if (!stuck.containsKey(needed)) {
                    if (++steps > MOST_STEPS) {
                        return Map.of();
                    }
                    Hold nearest =
                            Collections.min(holds.get(needed), Comparator.comparingLong(hold -> hold.needs().stream()
                                    .filter(queue -> !stuck.containsKey(queue))
                                    .count()));
                    stuck.put(needed, nearest);
                    open.add(nearest);
                }
            }
        }
        return stuck;
    }

    /** One who enters a region must be stopped by its queue, since a full region would take it off its server. */
    private boolean fitsRegions(Map<Integer, Hold> stuck) {
        Map<Integer, List<Hold>> inRegion = new HashMap<>();
        stuck.forEach((queue, hold) -> room.regionsAround(queue)
                .forEach(region -> inRegion.computeIfAbsent(region, key -> new ArrayList<>())
                        .add(hold)));
        Set<Integer> classes = stuck.keySet().stream()
                .flatMap(queue -> stages.atQueue(queue).stream())
                .map(stage -> stages.get(stage).customerClass())
                .collect(Collectors.toSet());
        return inRegion.entrySet().stream().allMatch(entry -> {
            RegionSpec region = room.region(entry.getKey());
            long places = entry.getValue().stream()
                    .mapToLong(hold -> room.capacity(hold.queue()))
                    .sum();
            boolean isEntered = entry.getValue().size() < stuck.size();
            if (region.hasSizes()) {
                return classes.stream().allMatch(customerClass -> places < region.surely(customerClass));
            }
            return places + (isEntered ? 1 : 0) <= region.capacity()
                    && classes.stream()
                            .allMatch(customerClass -> places + (isEntered || classes.size() > 1 ? 1 : 0)
                                    <= region.classCapacities().get(customerClass));
        });
    }

    /** Fills each queue with customers whom it can hold for good, and each closed customer goes to one queue only. */
    private boolean hasCustomers(Map<Integer, Hold> stuck) {
        Map<Integer, Integer> placed = new HashMap<>();
        for (int queue : stuck.keySet()) {
            List<Integer> held = holds.get(queue).stream()
                    .filter(hold -> stuck.keySet().containsAll(hold.needs()))
                    .map(Hold::stage)
                    .toList();
            int vacant = held.stream().anyMatch(crowds::hasOpen) ? 0 : holdersNeeded(queue);
            for (int stage : held) {
                for (int closedClass : crowds.closedAt(stage)) {
                    int taken = Math.min(vacant, crowds.population(closedClass) - placed.getOrDefault(closedClass, 0));
                    placed.merge(closedClass, taken, Integer::sum);
                    vacant -= taken;
                }
            }
            if (vacant > 0) {
                return false;
            }
        }
        return true;
    }

    /** Open customers of any class can fill the line, unless they would get a server or give up. */
    private int holdersNeeded(int queue) {
        QueueSpec spec = stages.servers().queue(queue);
        boolean othersWait = !spec.interrupts()
                && !spec.shares()
                && stages.atQueue(queue).stream().anyMatch(stage -> crowds.hasOpen(stage) && !stages.mayVanish(stage));
        return othersWait ? Math.min(spec.servers(), spec.capacity()) : spec.capacity();
    }

    /** With a timetable and bounded services, customers may never get in each other's way. */
    private boolean canGather(Map<Integer, Hold> stuck) {
        return stuck.values().stream()
                .map(hold -> stages.get(hold.stage()))
                .anyMatch(stage -> stages.servers().canDawdle(stage)
                        || arrivalsBunch && !stages.servers().isInstant(stage));
    }
}
