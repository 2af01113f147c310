package org.hindsight.model.internal.jmt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** Turns the ways on from a station into routes. */
final class RouteBuilder {
    private static final int MOST_ROUTES = 500_000;

    private final Draft draft;
    private final Passages passages;
    private final Entrances entrances;
    private final Set<JmtStation> holding;
    private int routes;

    /** @param holding the forks that keep their customers until they are joined */
    RouteBuilder(Draft draft, Passages passages, Entrances entrances, Set<JmtStation> holding) {
        this.draft = draft;
        this.passages = passages;
        this.entrances = entrances;
        this.holding = holding;
    }

    boolean isBlocked(Visit visit) {
        return draft.visits.steps(visit).stream()
                .flatMap(step -> step.visits().stream())
                .anyMatch(next -> Entrances.blocks(visit.station(), next));
    }

    void add(Node node, Visit visit) {
        for (Step way : passages.from(visit)) {
            if (!passages.isFolded(way.targets().get(0))) {
                add(node, visit, way);
            }
        }
        requireOneMemory(visit);
    }

    /** JMT keeps a turn for each class that leaves a switch, and a route is for a class that comes to it. */
    private void requireOneMemory(Visit visit) {
        JmtStation station = visit.station();
        List<Step> remembering = !station.isClassSwitch()
                ? List.of()
                : draft.visits.at(station).stream()
                        .flatMap(each -> draft.visits.steps(each).stream())
                        .filter(Step::remembers)
                        .toList();
        if (remembering.stream().map(Step::becomes).distinct().count() < remembering.size()) {
            draft.objections.refuse(
                    station.node,
                    station + " merges classes and then routes them in turn, which cannot be imported",
                    "Put a router after it for the routing.");
        }
    }

    private void add(Node node, Visit visit, Step way) {
        JmtStation origin = visit.station();
        if (++routes > MOST_ROUTES) {
            throw new InputException(
                    Severity.LIMIT,
                    draft.source.file(),
                    origin.node.line(),
                    "the routing of " + origin + " takes the model past the limit of " + Words.count(MOST_ROUTES)
                            + " routes",
                    "Give it fewer connections.");
        }
        Route route = entrances.link(node, visit);
        route.setChoose(way.choice());
        route.setSample(way.sample() > 0 ? Integer.toString(way.sample()) : null);
        route.setBecomes(way.becomes() == visit.customers() ? null : draft.classes.get(way.becomes()));
        way.byLoad().forEach(share -> route.getProbabilities().add(Draft.number(share * way.probability())));
        if (way.byLoad().isEmpty() && way.probability() < 1) {
            route.setProbability(Draft.number(way.probability()));
        }
        if (way.isFork()) {
            addTasks(route, origin, way);
        } else {
            addDestinations(route, visit, way);
        }
    }

    private void addDestinations(Route route, Visit visit, Step way) {
        JmtStation origin = visit.station();
        List<Visit> blockers = way.visits().stream()
                .filter(next -> Entrances.blocks(origin, next))
                .toList();
        for (Visit next : way.visits()) {
            Destination destination = !blockers.isEmpty()
                            && next.mayBeDropped()
                            && next.impatience("Balking").isEmpty()
                    ? entrances.alone(next)
                    : entrances.of(origin, next);
            if (way.compares() && destination != entrances.place(next.station())) {
                draft.objections.refuse(
                        origin.node,
                        origin + " compares stations, of which " + next.station()
                                + " has balking or a drop rule that cannot be imported with that",
                        "Let them all drop or all block, or make their capacities infinite.");
            }
            if (route.getDestinations().contains(destination)
                    && (blockers.contains(next) || !Collections.disjoint(origin.regions, next.station().regions))) {
                draft.objections.unknown(
                        origin.node, origin + " routes by weights within a region or to a station that blocks");
            }
            addTo(route, origin, destination);
        }
        if (!blockers.isEmpty()) {
            route.setIfFull(IfFull.WAIT);
            boolean hasPlaces = origin.size != JmtStation.UNBOUNDED
                    && origin.role != JmtStation.Role.SOURCE
                    && draft.queue(origin, Draft.Part.EXIT).isEmpty();
            route.setLeaves(hasPlaces ? Leaves.AT_ONCE : Leaves.ON_MOVING);
            draft.blockers.computeIfAbsent(visit, key -> new LinkedHashSet<>()).addAll(blockers);
        }
        if (way.compares()
                && way.targets().contains(origin)
                && !draft.visits.steps(visit).contains(way)) {
            draft.objections.warn(
                    origin.node,
                    origin
                            + " is among the queues that a router after it compares; JMT counts it before its next service starts, and the import as it is",
                    "Let the station itself choose, for the same results in both.");
        }
    }

    /** A weighted round robin names a station several times, and a list of destinations holds each once. */
    private void addTo(Route route, JmtStation origin, Destination destination) {
        if (route.getDestinations().contains(destination)) {
            Queue relay = Entrances.instant(draft.addQueue(origin, draft.unused(destination.getName() + " (turn)")));
            Route onward = Draft.FACTORY.createRoute();
            onward.getDestinations().add(destination);
            relay.getRoutes().add(onward);
            route.getDestinations().add(relay);
        } else {
            route.getDestinations().add(destination);
        }
    }

    /** A fork sends each task whether it has room or not, and is never blocked. */
    private void addTasks(Route route, JmtStation origin, Step way) {
        Map<Step.Tasks, Destination> places = new LinkedHashMap<>();
        for (Step.Tasks tasks : way.tasks()) {
            // With a station as its own origin, nothing blocks.
            places.put(tasks, entrances.of(tasks.target(), new Visit(tasks.target(), tasks.customers())));
        }
        route.getDestinations().addAll(new LinkedHashSet<>(places.values()));
        route.setLeaves(holding.contains(origin) ? Leaves.AT_JOIN : Leaves.ON_MOVING);
        List<Integer> counts = way.tasks().get(0).counts();
        boolean areAlike = way.tasks().size() == route.getDestinations().size()
                && way.tasks().stream()
                        .allMatch(tasks -> tasks.isCertain()
                                && tasks.counts().equals(counts)
                                && tasks.customers() == way.becomes());
        boolean haveRoom = way.targets().stream()
                .allMatch(target -> target.size == JmtStation.UNBOUNDED && target.regions.isEmpty());
        if (!areAlike) {
            places.forEach((tasks, place) -> route.getBranches().add(branch(tasks, place, way)));
        } else if (counts.get(0) > 1 || !haveRoom) {
            route.setTasks(counts.get(0).toString());
        }
    }

    private Branch branch(Step.Tasks tasks, Destination place, Step way) {
        Branch branch = Draft.FACTORY.createBranch();
        branch.setDestination(place);
        branch.setCustomerClass(tasks.customers() == way.becomes() ? null : draft.classes.get(tasks.customers()));
        tasks.counts().forEach(count -> branch.getCounts().add(count.toString()));
        if (!tasks.isCertain()) {
            tasks.probabilities()
                    .forEach(probability -> branch.getProbabilities().add(Draft.number(probability)));
        }
        return branch;
    }
}
