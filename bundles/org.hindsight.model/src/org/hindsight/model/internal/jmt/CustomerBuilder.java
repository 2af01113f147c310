package org.hindsight.model.internal.jmt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Source;

/** Builds the network of customers that behaves as a JMT model does. */
final class CustomerBuilder {
    private final Draft draft;
    private final Visits visits;
    private final Passages passages;
    private final Entrances entrances;
    private final RouteBuilder routes;
    /** The forks that keep their customers until they are joined. */
    private final Set<JmtStation> holding;

    CustomerBuilder(Draft draft) {
        this.draft = draft;
        visits = draft.visits;
        holding = draft.model.stations().values().stream()
                .filter(station -> station.isFork() && station.role == JmtStation.Role.PASSAGE)
                .filter(fork -> fork.forkLimit != JmtStation.UNBOUNDED || isMeasured(fork))
                .collect(Collectors.toSet());
        passages = new Passages(draft.model, visits, holding);
        entrances = new Entrances(draft);
        routes = new RouteBuilder(draft, passages, entrances, holding);
    }

    private boolean isMeasured(JmtStation fork) {
        return draft.model.sim().all("measure").stream().anyMatch(measure -> {
            JmtStation station = draft.model.stations().get(measure.attribute("referenceNode"));
            return station == fork && measure.attribute("type").startsWith("Fork Join")
                    || visits.at(fork).stream()
                                    .anyMatch(visit -> visits.joinsOf(visit).contains(station))
                            && measure.attribute("type").matches(".*(Time|Customers|Length)");
        });
    }

    /** @param addedCapacity for the unbounded stations that open classes come to */
    void build(OptionalInt addedCapacity) {
        draft.model.stations().keySet().forEach(draft::reserve);
        if (draft.model.needsClasses()) {
            draft.model.classes().values().forEach(this::addClass);
        }
        draft.model.stations().values().forEach(this::addPlace);
        visits.starts().forEach((customers, start) -> draft.classes
                .get(customers)
                .setStart(draft.queue(start, Draft.Part.MAIN).orElseThrow()));
        for (JmtStation station : draft.model.stations().values()) {
            if (station.role == JmtStation.Role.SOURCE) {
                visits.at(station).forEach(this::addSource);
            } else if (!passages.isFolded(station)) {
                visits.at(station).forEach(this::addRoutes);
            }
        }
        draft.model.regions().forEach(new RegionBuilder(draft)::add);
        rankClasses();
        addedCapacity.ifPresent(this::limitUnbounded);
    }

    private void addClass(JmtClass customers) {
        CustomerClass added = Draft.FACTORY.createCustomerClass();
        added.setName(customers.name());
        if (customers.population > 0) {
            Parameter population = draft.parameter(
                    customers.name() + "_population", Integer.toString(customers.population), customers.element);
            draft.populations.put(customers, population);
            added.setPopulation(population.getName());
        }
        draft.source.mark(added, null, customers.element.line());
        draft.classes.put(customers, added);
        draft.network.getClasses().add(added);
    }

    /** JMT serves the highest number first. */
    private void rankClasses() {
        boolean isUsed = Stream.concat(
                        draft.network.getQueues().stream().map(Queue::getOrder),
                        draft.network.getRegions().stream().map(Region::getOrder))
                .anyMatch(order -> order == Order.PRIORITY || order == Order.PREEMPTIVE);
        List<Integer> ranks = draft.classes.keySet().stream()
                .map(customers -> customers.priority)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        if (isUsed) {
            draft.classes.forEach(
                    (customers, added) -> added.setPriority(Integer.toString(ranks.indexOf(customers.priority) + 1)));
        }
    }

    private void addPlace(JmtStation station) {
        if (station.role == JmtStation.Role.QUEUE) {
            new QueueBuilder(draft, station).build();
        } else if (passages.isJoin(station)) {
            entrances.addJoin(station);
        } else if (station.role != JmtStation.Role.SOURCE
                && !passages.isFolded(station)
                && !visits.at(station).isEmpty()) {
            Queue queue = Entrances.instant(draft.addQueue(station, Draft.Part.MAIN));
            boolean isBlocked = visits.at(station).stream().anyMatch(routes::isBlocked);
            if (station.forkLimit != JmtStation.UNBOUNDED) {
                queue.setServers(draft.count(station, "limit", station.forkLimit));
            } else if (isBlocked) {
                queue.setServers(Integer.toString(Math.max(1, station.servers)));
            }
            if (station.size == 0 || station.size > 0 && (isBlocked || holding.contains(station))) {
                queue.setCapacity(draft.count(station, "capacity", station.size + Math.max(0, station.forkLimit)));
            }
        }
    }

    private void addRoutes(Visit visit) {
        JmtStation station = visit.station();
        Destination place = entrances.place(station);
        if (station.isDelay() && visits.at(station).stream().anyMatch(routes::isBlocked)) {
            Queue exit = entrances.helper(station, Draft.Part.EXIT, queue -> queue.setServers(null));
            entrances.link(place, visit, exit);
            routes.add(exit, visit);
        } else {
            routes.add(place, visit);
        }
    }

    private void addSource(Visit visit) {
        JmtStation station = visit.station();
        JmtLaw law = visits.law(visit);
        String name = visits.at(station).size() > 1
                ? draft.unused(station.name() + " (" + visit.customers().name() + ")")
                : station.name();
        Source source = Draft.FACTORY.createSource();
        source.setName(name);
        source.setCustomerClass(draft.classes.get(visit.customers()));
        draft.source.mark(source, null, station.node.line());
        draft.network.getSources().add(source);
        if (visits.at(station).stream().anyMatch(routes::isBlocked)) {
            addStallingSource(visit, source);
            return;
        }
        if (law.isExponential()) {
            source.setRate(draft.lawParameter(visit, law));
        } else {
            source.setInterval(QueueBuilder.lawText(draft, visit));
        }
        boolean isCounted = !law.hasTrueMean()
                && draft.model.sim().all("measure").stream()
                        .anyMatch(measure -> measure.attribute("type").matches("Throughput.*|Arrival Rate")
                                && Optional.ofNullable(draft.model.stations().get(measure.attribute("referenceNode")))
                                        .filter(place -> place.role != JmtStation.Role.QUEUE)
                                        .isPresent());
        if (isCounted) {
            Queue exit = entrances.helper(station, Draft.Part.EXIT, queue -> {});
            entrances.link(source, visit, exit);
            routes.add(exit, visit);
        } else {
            routes.add(source, visit);
        }
    }

    /** While one of its customers is blocked, JMT's source makes one more of each class and then stops. */
    private void addStallingSource(Visit visit, Source source) {
        JmtStation station = visit.station();
        Queue maker = draft.addQueue(station, draft.unused(source.getName() + " (next)"));
        maker.setCapacity("1");
        maker.setTime(QueueBuilder.lawText(draft, visit));
        source.setRate("unlimited");
        entrances.link(source, visit, maker);
        Queue exit = entrances.helper(station, Draft.Part.EXIT, queue -> {
            queue.setServers(null);
            queue.setCapacity("1");
        });
        entrances.link(maker, visit, exit).setIfFull(IfFull.WAIT);
        routes.add(exit, visit);
        draft.stalling.add(visit);
    }

    private void limitUnbounded(int capacity) {
        List<JmtStation> unbounded = draft.model.stations().values().stream()
                .filter(station -> station.role == JmtStation.Role.QUEUE && station.size == JmtStation.UNBOUNDED)
                .filter(station -> visits.at(station).stream().anyMatch(visit -> !visit.customers().isClosed))
                .toList();
        if (!unbounded.isEmpty()) {
            String limit = draft.parameter(JmtImport.LIMIT_PARAMETER, Integer.toString(capacity), unbounded.get(0).node)
                    .getName();
            unbounded.forEach(station ->
                    draft.queue(station, Draft.Part.MAIN).orElseThrow().setCapacity(limit));
            draft.addLimitMeasure(unbounded, limit);
            JmtImport.warnOfLimit(unbounded, capacity, draft.objections);
        }
    }
}
