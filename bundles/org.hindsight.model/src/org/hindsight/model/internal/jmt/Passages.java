package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Folds routers, loggers, class switches, forks and sinks into the routes that lead to them. One whose place matters
 * is kept, as a queue that takes no time.
 */
final class Passages {
    /** A longer row of them is cut, so that following it needs no deep stack. */
    private static final int LONGEST_ROW = 50;

    private final JmtModel model;
    private final Visits visits;
    private final Set<JmtStation> kept = new HashSet<>();
    private final Map<Visit, List<Step>> ways = new HashMap<>();

    /** @param measured the forks whose customers are counted until they are joined */
    Passages(JmtModel model, Visits visits, Set<JmtStation> measured) {
        this.model = model;
        this.visits = visits;
        kept.addAll(measured);
        kept.addAll(visits.starts().values());
        for (Visit visit : visits.all()) {
            if (hasRoleOfItsOwn(visit)) {
                kept.add(visit.station());
            }
            visits.steps(visit).stream().filter(step -> !step.isPlain()).forEach(step -> kept.addAll(step.targets()));
        }
        keepLoops();
        // One who leaves takes no route, so its new class, or that it came at all, would go unrecorded.
        for (Visit visit : visits.all()) {
            for (Step way : isFolded(visit.station()) ? List.<Step>of() : from(visit)) {
                if (visit.station().role == JmtStation.Role.SOURCE || way.becomes() != visit.customers()) {
                    way.targets().stream()
                            .filter(target -> target.role == JmtStation.Role.SINK)
                            .forEach(kept::add);
                }
            }
        }
    }

    private boolean hasRoleOfItsOwn(Visit visit) {
        JmtStation station = visit.station();
        if (station.role == JmtStation.Role.SINK) {
            return false;
        }
        Set<Visit> origins = visits.origins(visit);
        boolean hasOneOrigin =
                origins.size() == 1 && !isPassage(origins.iterator().next().station());
        boolean mayReenter =
                origins.stream().anyMatch(origin -> !origin.station().regions.isEmpty());
        return !station.regions.isEmpty()
                || mayReenter
                || station.size == 0
                || station.forkLimit != JmtStation.UNBOUNDED
                || meetsBlocking(visit)
                || !hasOneOrigin && visits.steps(visit).stream().anyMatch(Step::remembers);
    }

    private boolean meetsBlocking(Visit visit) {
        return visits.steps(visit).stream()
                .flatMap(step -> step.visits().stream())
                .anyMatch(next -> next.whenFull() == Visit.WhenFull.BLOCK);
    }

    /** Takes away those that no other leads to, layer by layer. What is left lies on a loop or behind one. */
    private void keepLoops() {
        Map<JmtStation, Integer> feeders = new HashMap<>();
        List<JmtStation> folded = model.stations().values().stream()
                .filter(station -> isPassage(station) && !kept.contains(station))
                .toList();
        folded.forEach(station -> feeders.put(station, 0));
        folded.forEach(station ->
                station.connections.forEach(next -> feeders.computeIfPresent(next, (key, count) -> count + 1)));
        List<JmtStation> layer =
                folded.stream().filter(station -> feeders.get(station) == 0).toList();
        for (int depth = 1; !layer.isEmpty(); depth++) {
            if (depth % LONGEST_ROW == 0) {
                kept.addAll(layer);
            }
            layer.forEach(feeders::remove);
            List<JmtStation> freed = new ArrayList<>();
            for (JmtStation station : layer) {
                for (JmtStation next : station.connections) {
                    if (feeders.containsKey(next) && feeders.merge(next, -1, Integer::sum) == 0) {
                        freed.add(next);
                    }
                }
            }
            layer = freed;
        }
        kept.addAll(feeders.keySet());
    }

    /** A join that no task comes to lets everybody pass. */
    private boolean isPassage(JmtStation station) {
        return station.role == JmtStation.Role.PASSAGE || station.role == JmtStation.Role.JOIN && !isJoin(station);
    }

    boolean isJoin(JmtStation station) {
        return station.role == JmtStation.Role.JOIN && !visits.forksOf(station).isEmpty();
    }

    boolean isFolded(JmtStation station) {
        return !kept.contains(station) && (station.role == JmtStation.Role.SINK || isPassage(station));
    }

    /** Steps whose targets are not folded, or are sinks. */
    List<Step> from(Visit visit) {
        if (!ways.containsKey(visit)) {
            Map<Step, Double> found = new LinkedHashMap<>();
            for (Step step : visits.steps(visit)) {
                JmtStation target = step.targets().get(0);
                boolean passes = step.isPlain() && target.role != JmtStation.Role.SINK && isFolded(target);
                Stream<Step> onward = passes
                        ? from(new Visit(target, step.becomes())).stream()
                                .map(next -> next.times(step.probability(), step.byLoad()))
                        : Stream.of(step);
                onward.forEach(way -> found.merge(way.withProbability(1), way.probability(), Double::sum));
            }
            ways.put(
                    visit,
                    found.entrySet().stream()
                            .map(way -> way.getKey().withProbability(Math.min(1, way.getValue())))
                            .toList());
        }
        return ways.get(visit);
    }
}
