package org.hindsight.simulator.internal.steady;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hindsight.simulator.internal.network.RouteSpec;

/** Who surely gets to each stage, now and then, whatever the lengths are: open customers in any number, and closed classes. */
final class Crowds {
    private final Stages stages;
    private final List<List<Integer>> sureNext;
    private final BitSet open;
    private final Map<Integer, List<Integer>> closed = new HashMap<>();
    private final Map<Integer, List<Integer>> haunts = new HashMap<>();

    Crowds(Stages stages) {
        this.stages = stages;
        int smallestPopulation =
                stages.closedClasses().map(this::population).min().orElse(Integer.MAX_VALUE);
        sureNext = stages.all()
                .mapToObj(stage -> sureNext(stage, smallestPopulation))
                .toList();
        open = stages.graph(sureNext::get).reachedFrom(this::isSureEntry);
        stages.closedClasses().forEach(this::follow);
    }

    int population(int closedClass) {
        return stages.network().classes().get(closedClass).population();
    }

    private boolean isSureEntry(int number) {
        Stage stage = stages.get(number);
        return stage.kind() == Stage.Kind.SOURCE
                ? stages.arrivalRate(stages.network().sources().get(stage.place()))
                                .low()
                        > 0
                : stages.isEventEntry(number) && stages.events().feedFromOutside(stage.place());
    }

    private List<Integer> sureNext(int stage, int smallestPopulation) {
        if (stages.ways(stage).isEmpty()) {
            return stages.next(stage);
        }
        int own = population(stages.get(stage).customerClass());
        List<Integer> sure = new ArrayList<>();
        for (Stages.Way way : stages.ways(stage)) {
            if (way.probability().low() > 0) {
                sure.addAll(way.targets().subList(0, sureTargets(way, own > 0 ? own : smallestPopulation)));
            }
        }
        return sure;
    }

    /** A later destination is taken only if others occupy the earlier ones. */
    private int sureTargets(Stages.Way way, int population) {
        List<Integer> targets = way.targets();
        RouteSpec.Choice choice = way.move().route().choice();
        if (!way.move().seeksRoom() || targets.size() == 1) {
            return targets.size();
        }
        int count = 0;
        long others = 0;
        while (choice != RouteSpec.Choice.INDEX && count < targets.size() && others < population) {
            Stage target = stages.get(targets.get(count++));
            if (!target.isQueue()) {
                break;
            }
            others += choice == RouteSpec.Choice.FIRST ? stages.room().most(target.place(), target.customerClass()) : 1;
        }
        return count;
    }

    private void follow(int closedClass) {
        List<Integer> found = new ArrayList<>(List.of(stages.start(closedClass)));
        Set<Integer> seen = new HashSet<>(found);
        for (int at = 0; at < found.size(); at++) {
            closed.computeIfAbsent(found.get(at), stage -> new ArrayList<>()).add(closedClass);
            sureNext.get(found.get(at)).stream().filter(seen::add).forEach(found::add);
        }
        haunts.put(closedClass, found);
    }

    /** The stages that the customers who start in this class get to, nearest to their start first. */
    List<Integer> haunts(int closedClass) {
        return haunts.get(closedClass);
    }

    boolean hasOpen(int stage) {
        return open.get(stage);
    }

    /** By the class in which they start. */
    List<Integer> closedAt(int stage) {
        return closed.getOrDefault(stage, List.of());
    }

    boolean isReached(int stage) {
        return hasOpen(stage) || closed.containsKey(stage);
    }

    /** How many customers get to one or another of these stages; infinite with open ones. */
    double count(List<Integer> some) {
        return some.stream().anyMatch(this::hasOpen)
                ? Double.POSITIVE_INFINITY
                : some.stream()
                        .flatMap(stage -> closedAt(stage).stream())
                        .distinct()
                        .mapToDouble(this::population)
                        .sum();
    }
}
