package org.hindsight.model.internal.jmt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows the classes from their sources and starts. What a class never comes to is not read, since JMT never uses it. */
final class Visits {
    private final JmtModel model;
    private final Objections objections;
    private final Map<Visit, List<Step>> steps = new LinkedHashMap<>();
    private final Map<Visit, JmtLaw> laws = new HashMap<>();
    private final Map<JmtClass, JmtStation> starts = new LinkedHashMap<>();
    private final Map<Visit, Set<Visit>> origins = new HashMap<>();
    private final Map<JmtStation, List<Visit>> byStation = new HashMap<>();
    /** For each visit, those to the forks whose tasks make it; null stands for whole customers. */
    private final Map<Visit, Set<Visit>> forksAround = new LinkedHashMap<>();

    private final Map<Visit, Set<JmtStation>> joinsOf = new HashMap<>();
    private final Map<JmtStation, List<Visit>> forksOf = new HashMap<>();
    private final Deque<Stage> open = new ArrayDeque<>();

    /** @param fork null for a whole customer */
    private record Stage(Visit visit, Visit fork) {}

    Visits(JmtModel model, Objections objections) {
        this.model = model;
        this.objections = objections;
        for (JmtClass customers : model.classes().values()) {
            if (customers.population > 0) {
                start(customers);
            }
            for (JmtStation station : model.stations().values()) {
                Visit visit = new Visit(station, customers);
                if (station.role == JmtStation.Role.SOURCE
                        && !customers.isClosed
                        && visit.times()
                                .filter(times -> !TimeReader.isDisabled(times))
                                .isPresent()) {
                    follow(visit);
                }
            }
        }
        steps.keySet().forEach(visit -> byStation
                .computeIfAbsent(visit.station(), key -> new ArrayList<>())
                .add(visit));
        byStation.values().forEach(visits -> visits.sort(Comparator.comparingInt(visit -> visit.customers().position)));
    }

    /** Where they are preloaded has no bearing on the steady state, as long as they all come to one cycle. */
    private void start(JmtClass customers) {
        List<JmtStation> preloads = model.sim().all("preload").stream()
                .flatMap(preload -> preload.children().stream())
                .filter(place -> place.children().stream()
                        .anyMatch(share -> share.attribute("refClass").equals(customers.name())
                                && !share.attribute("population").strip().equals("0")))
                .map(place -> model.stations().get(place.attribute("stationName")))
                .filter(Objects::nonNull)
                .toList();
        Optional<JmtStation> reference = model.reference(customers);
        List<JmtStation> places = preloads.isEmpty() ? reference.stream().toList() : preloads;
        places.forEach(place -> follow(new Visit(place, customers)));
        Optional<JmtStation> start = Stream.concat(reference.stream(), places.stream())
                .filter(station -> station.role != JmtStation.Role.SOURCE && station.role != JmtStation.Role.JOIN)
                .filter(station -> places.stream()
                        .allMatch(place -> leadsTo(new Visit(place, customers), new Visit(station, customers))))
                .findFirst();
        start.ifPresentOrElse(
                station -> starts.put(customers, station),
                () -> objections.refuse(
                        customers.element,
                        "the closed " + customers
                                + (places.size() > 1
                                        ? " is preloaded at stations that do not lead to each other"
                                        : " has no station to start at"),
                        "Give it a reference station in its cycle, and a class of its own to each cycle."));
    }

    private boolean leadsTo(Visit from, Visit to) {
        Set<Visit> found = new HashSet<>(Set.of(to));
        for (Deque<Visit> next = new ArrayDeque<>(found); !next.isEmpty(); ) {
            Visit visit = next.remove();
            // After a join a customer has its own class again, whatever that of its tasks.
            Stream<Visit> here = visit.station().role == JmtStation.Role.JOIN
                    ? model.classes().values().stream().map(tasks -> new Visit(visit.station(), tasks))
                    : Stream.of(visit);
            here.flatMap(each -> origins(each).stream()).filter(found::add).forEach(next::add);
        }
        return found.contains(from);
    }

    private void follow(Visit first) {
        reach(first, null);
        while (!open.isEmpty()) {
            Stage stage = open.remove();
            Visit visit = stage.visit();
            for (Step step : steps.computeIfAbsent(visit, key -> RoutingReader.read(model, key, objections))) {
                step.visits().forEach(next -> arrive(visit, next, step.isFork() ? visit : stage.fork()));
            }
            joinsOf(visit).forEach(join -> reach(new Visit(join, visit.customers()), stage.fork()));
        }
    }

    private void arrive(Visit from, Visit visit, Visit fork) {
        origins.computeIfAbsent(visit, key -> new LinkedHashSet<>()).add(from);
        if (visit.station().role == JmtStation.Role.SOURCE) {
            objections.damaged(from.station().node, from.station() + " routes to a source, " + visit.station());
        } else if (visit.station().role != JmtStation.Role.JOIN || fork == null) {
            reach(visit, fork);
        } else if (joinsOf.computeIfAbsent(fork, key -> new LinkedHashSet<>()).add(visit.station())) {
            forksOf.computeIfAbsent(visit.station(), key -> new ArrayList<>()).add(fork);
            new ArrayList<>(forksAround(fork))
                    .forEach(outer -> reach(new Visit(visit.station(), fork.customers()), outer));
        }
    }

    private void reach(Visit visit, Visit fork) {
        if (forksAround.computeIfAbsent(visit, key -> new LinkedHashSet<>()).add(fork)) {
            open.add(new Stage(visit, fork));
        }
    }

    Set<Visit> all() {
        return steps.keySet();
    }

    /** By the classes that go on from it, which at a join are not those of the tasks. */
    List<Visit> at(JmtStation station) {
        return byStation.getOrDefault(station, List.of());
    }

    List<Step> steps(Visit visit) {
        return steps.getOrDefault(visit, List.of());
    }

    /** The visits that come right before it. */
    Set<Visit> origins(Visit visit) {
        return origins.getOrDefault(visit, Set.of());
    }

    /** The forks whose tasks make the visit, and null if whole customers do. */
    Set<Visit> forksAround(Visit visit) {
        return forksAround.getOrDefault(visit, Collections.emptySet());
    }

    Set<JmtStation> joinsOf(Visit fork) {
        return joinsOf.getOrDefault(fork, Set.of());
    }

    /** The visits to the forks whose tasks come to it. */
    List<Visit> forksOf(JmtStation join) {
        return forksOf.getOrDefault(join, List.of());
    }

    /** Of the closed classes that have customers. */
    Map<JmtClass, JmtStation> starts() {
        return starts;
    }

    /** Of service, or at a source between arrivals. */
    JmtLaw law(Visit visit) {
        return laws.computeIfAbsent(visit, this::readLaw);
    }

    private JmtLaw readLaw(Visit visit) {
        JmtStation station = visit.station();
        if (station.role != JmtStation.Role.QUEUE && station.role != JmtStation.Role.SOURCE) {
            return JmtLaw.ZERO;
        }
        Optional<Element> times =
                objections.require(visit.times(), station.node, station + " has no times for " + visit.customers());
        times.filter(TimeReader::isDisabled)
                .ifPresent(disabled -> objections.warn(
                        disabled,
                        visit.customers() + " comes to " + station
                                + ", where its service is disabled; as in JMT, it takes no time",
                        "Give it a service time there, or keep it away."));
        return times.map(new TimeReader(station, objections)::read).orElse(JmtLaw.ZERO);
    }
}
