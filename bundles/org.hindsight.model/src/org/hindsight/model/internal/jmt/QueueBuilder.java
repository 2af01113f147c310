package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;

/** Builds the queue of a station that serves. */
final class QueueBuilder {
    private final Draft draft;
    private final JmtStation station;
    private final List<Visit> visits;

    QueueBuilder(Draft draft, JmtStation station) {
        this.draft = draft;
        this.station = station;
        visits = draft.visits.at(station);
    }

    void build() {
        Queue queue = draft.addQueue(station, Draft.Part.MAIN);
        if (station.size != JmtStation.UNBOUNDED && !onlySetsApart(draft, station)) {
            queue.setCapacity(draft.count(station, "capacity", station.size));
        }
        queue.setServers(station.isDelay() ? "unlimited" : draft.count(station, "servers", station.servers));
        if (visits.isEmpty()) {
            queue.setRate("1");
            queue.setNotes("No class comes here.");
            return;
        }
        Visit first = visits.get(0);
        if (visits.size() == 1 && draft.visits.law(first).isExponential()) {
            queue.setRate(draft.lawParameter(first, draft.visits.law(first)));
        } else {
            put(visit -> Optional.of(lawText(draft, visit)), queue::setTime, queue.getTimeByClass());
        }
        if (!station.isDelay()) {
            Orders.apply(visits, queue, draft);
            warnOfReturns(queue);
            put(
                    visit -> visit.impatience("Reneging").map(patience -> new TimeReader(station, draft.objections)
                            .distribution(patience, 0)
                            .text()),
                    queue::setPatience,
                    queue.getPatienceByClass());
        }
        if (station.isProcessorSharing()
                && visits.stream()
                        .anyMatch(visit -> visit.impatience("Reneging").isPresent())) {
            draft.objections.unknown(
                    station.node, station + " shares its servers and lets customers renege in service");
        }
    }

    private void warnOfReturns(Queue queue) {
        boolean returns = visits.stream()
                .flatMap(visit -> draft.visits.steps(visit).stream())
                .anyMatch(step -> step.targets().contains(station));
        boolean matters = visits.size() > 1
                || !Orders.isBlind(visits.get(0))
                || !draft.visits.law(visits.get(0)).isExponential();
        if (returns && matters && queue.getOrder() != Order.FIRST_COME && !station.isProcessorSharing()) {
            draft.objections.warn(
                    station.node,
                    station
                            + " routes to itself; JMT puts that customer in line before the server picks the next, and the import after",
                    "Allow for that where you compare the two.");
        }
    }

    private void put(Function<Visit, Optional<String>> law, Consumer<String> forAll, List<ClassValue> byClass) {
        for (Visit visit : visits) {
            law.apply(visit)
                    .ifPresent(
                            visits.size() == 1 ? forAll : text -> byClass.add(draft.valueFor(visit.customers(), text)));
        }
    }

    /** Whether a waiting queue changes nothing, since the station has room for all the customers there are. */
    static boolean onlySetsApart(Draft draft, JmtStation station) {
        long population = draft.model.classes().values().stream()
                .mapToLong(customers -> customers.population)
                .sum();
        return population <= station.size
                && draft.visits.at(station).stream()
                        .allMatch(visit -> visit.whenFull() == Visit.WhenFull.WAIT
                                && visit.customers().isClosed
                                && draft.visits.forksAround(visit).stream().allMatch(Objects::isNull));
    }

    /** The visit's law, with a new parameter where it has a rate or a mean. */
    static String lawText(Draft draft, Visit visit) {
        JmtLaw law = draft.visits.law(visit);
        return law.hasMean()
                ? law.withMean().apply((law.isExponential() ? "1 / " : "") + draft.lawParameter(visit, law))
                : law.text();
    }
}
