package org.hindsight.model.internal.jmt;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Quorum;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/**
 * Builds the way into each station. JMT's rules for a full station stand on that station, and ours on the routes to it;
 * what a route cannot say becomes a queue before the station that takes no time.
 */
final class Entrances {
    private final Draft draft;
    private final Map<JmtStation, Join> joins = new HashMap<>();
    private final Map<Draft.Part, Set<Visit>> linked = new EnumMap<>(Draft.Part.class);

    Entrances(Draft draft) {
        this.draft = draft;
    }

    static Queue instant(Queue queue) {
        queue.setServers("unlimited");
        queue.setTime(JmtLaw.ZERO.text());
        return queue;
    }

    /** Of a station that is not folded. */
    Destination place(JmtStation station) {
        return joins.containsKey(station)
                ? joins.get(station)
                : draft.queue(station, Draft.Part.MAIN).orElseThrow();
    }

    /** @param shape changes it, if it is new, from a queue that takes no time and has room for all */
    Queue helper(JmtStation station, Draft.Part part, Consumer<Queue> shape) {
        return draft.queue(station, part).orElseGet(() -> {
            Queue queue = instant(draft.addQueue(station, part));
            shape.accept(queue);
            return queue;
        });
    }

    /** Adds a route for the class of the visit. */
    Route link(Node from, Visit visit, Destination... destinations) {
        Route route = Draft.FACTORY.createRoute();
        route.getDestinations().addAll(List.of(destinations));
        if (!(from instanceof Source) && draft.visits.at(visit.station()).size() > 1) {
            route.setCustomerClass(draft.classes.get(visit.customers()));
        }
        from.getRoutes().add(route);
        return route;
    }

    /** Entering a region frees the server behind at once, whatever the station inside then does. */
    static boolean blocks(JmtStation origin, Visit next) {
        return next.whenFull() == Visit.WhenFull.BLOCK
                && origin != next.station()
                && origin.heedsBlocking()
                && origin.regions.containsAll(next.station().regions);
    }

    /** Where a route from the origin leads for this visit. */
    Destination of(JmtStation origin, Visit visit) {
        JmtStation station = visit.station();
        Optional<Element> balking =
                visit.impatience("Balking").filter(given -> !station.isDelay() && !station.isProcessorSharing());
        if (balking.isEmpty()) {
            return pastBalking(origin, visit);
        }
        Queue door = helper(station, Draft.Part.DOOR, queue -> {});
        if (isNew(Draft.Part.DOOR, visit)) {
            String balks = balkingProbability(visit, balking.get());
            link(door, visit, helper(station, Draft.Part.BALKED, queue -> queue.setCapacity("0")))
                    .setProbability(balks);
            link(door, visit, pastBalking(origin, visit)).setProbability("1 - " + balks);
        }
        return door;
    }

    private Destination pastBalking(JmtStation origin, Visit visit) {
        JmtStation station = visit.station();
        if (!(place(station) instanceof Queue queue)
                || queue.getCapacity() == null
                || visit.whenFull() == Visit.WhenFull.DROP
                || blocks(origin, visit)) {
            return place(station);
        }
        if (visit.whenFull() == Visit.WhenFull.RETRY) {
            return retrying(visit, queue);
        }
        Queue overflow = helper(station, Draft.Part.OVERFLOW, line -> line.setServers(null));
        if (isNew(Draft.Part.OVERFLOW, visit)) {
            link(overflow, visit, queue).setIfFull(IfFull.WAIT);
        }
        return overflow;
    }

    /** A way in that lets each customer, or task, find its own fate, where a route has one rule for all its destinations. */
    Destination alone(Visit visit) {
        Queue door = helper(visit.station(), Draft.Part.DOOR, queue -> {});
        if (isNew(Draft.Part.DOOR, visit)) {
            link(door, visit, place(visit.station()));
        }
        return door;
    }

    private Destination retrying(Visit visit, Queue queue) {
        JmtStation station = visit.station();
        Queue door = helper(station, Draft.Part.DOOR, added -> {});
        Queue orbit = helper(station, Draft.Part.ORBIT, added -> added.setTime(null));
        if (isNew(Draft.Part.ORBIT, visit)) {
            link(door, visit, queue, orbit);
            link(orbit, visit, queue, orbit);
            String time = draft.objections
                    .require(
                            visit.setting(station.input, "ServiceStrategy"),
                            station.node,
                            station + " has no times between retrials")
                    .map(new TimeReader(station, draft.objections)::read)
                    .orElse(JmtLaw.ZERO)
                    .text();
            if (draft.classes.isEmpty()) {
                orbit.setTime(time);
            } else {
                orbit.getTimeByClass().add(draft.valueFor(visit.customers(), time));
            }
        }
        return door;
    }

    private boolean isNew(Draft.Part part, Visit visit) {
        return linked.computeIfAbsent(part, key -> new HashSet<>()).add(visit);
    }

    /** By the number who wait, and nobody balks where nobody waits. */
    private String balkingProbability(Visit visit, Element balking) {
        JmtStation station = visit.station();
        boolean byPriority = balking.valueOf("Boolean").strip().equals("true")
                && draft.visits.at(station).stream()
                        .anyMatch(other -> other.customers().priority != visit.customers().priority);
        if (byPriority || visit.whenFull() != Visit.WhenFull.DROP) {
            draft.objections.unknown(
                    balking,
                    station + " lets customers balk "
                            + (byPriority ? "by their priorities" : "and does not drop when it is full"));
        }
        TreeMap<Integer, String> ranges = new TimeReader(station, draft.objections)
                .ranges(
                        balking.part("LoadDependentStrategy").orElse(balking),
                        range -> Draft.number(Math.min(
                                1,
                                draft.objections.amount(
                                        range.part("String").orElse(range),
                                        "a probability of balking at " + station))));
        Optional.ofNullable(ranges.get(0)).ifPresent(probability -> ranges.putIfAbsent(1, probability));
        ranges.put(0, "0");
        return TimeReader.byRanges(
                Draft.quoted(station.name()) + " - " + ((Queue) place(station)).getServers(), ranges);
    }

    void addJoin(JmtStation station) {
        Join join = Draft.FACTORY.createJoin();
        join.setName(station.name());
        draft.source.mark(join, null, station.node.line());
        draft.network.getJoins().add(join);
        joins.put(station, join);
        for (Visit visit : draft.visits.at(station)) {
            visit.setting(station.input, "JoinStrategy").ifPresent(strategy -> addNeeds(join, visit, strategy));
        }
    }

    private void addNeeds(Join join, Visit visit, Element strategy) {
        JmtStation station = visit.station();
        Quorum quorum = Draft.FACTORY.createQuorum();
        quorum.setCustomerClass(draft.classes.get(visit.customers()));
        if (strategy.type().matches("NormalJoin|PartialJoin")) {
            int needed = draft.objections.whole(
                    strategy.part("Integer").orElse(strategy), -1, "the tasks that " + station + " needs");
            if (needed < 1 && strategy.type().equals("NormalJoin")) {
                return;
            }
            quorum.setValue(Integer.toString(needed));
        } else if (strategy.type().equals("GuardJoin")) {
            ForkReader.counts(strategy, 0, station, draft.objections).forEach((name, count) -> {
                draft.objections
                        .require(
                                Optional.ofNullable(draft.model.classes().get(name)),
                                strategy,
                                "there is no class " + Words.quote(name))
                        .ifPresent(tasks -> quorum.getTasks().add(draft.valueFor(tasks, count.toString())));
            });
        } else {
            draft.objections.unknown(strategy, station + " joins by " + Words.quote(strategy.type()));
        }
        if (!draft.classes.isEmpty()) {
            join.getNeedsByClass().add(quorum);
        } else {
            join.setNeeds(
                    quorum.getTasks().isEmpty()
                            ? quorum.getValue()
                            : quorum.getTasks().get(0).getValue());
        }
    }
}
