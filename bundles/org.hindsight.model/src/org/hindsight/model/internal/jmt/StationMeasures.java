package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;

/** JMT's measures of a station or a region, for one class or all, in terms of the imported network's results. */
final class StationMeasures {
    private final Draft draft;
    private final Flows flows;
    private final SystemMeasures system;
    private final JmtClass customers;
    private final Consumer<String> differences;

    /**
     * @param customers null for all
     * @param differences told how a measure differs from JMT's
     */
    StationMeasures(Draft draft, Flows flows, JmtClass customers, Consumer<String> differences) {
        this.draft = draft;
        this.flows = flows;
        this.customers = customers;
        this.differences = differences;
        system = new SystemMeasures(draft, flows, customers, differences);
    }

    Sum of(JmtStation station, String type) {
        return switch (type) {
            case "Number of Customers" -> number(station);
            case "Response Time" -> responseTime(station);
            case "Residence Time" -> number(station).per(system.chainThroughput());
            case "Queue Time" -> queueTime(station);
            case "Utilization", "Effective Utilization" -> utilization(station);
            case "Throughput", "Throughput per Sink" -> throughput(station);
            case "Arrival Rate" -> arrivalRate(station);
            case "Drop Rate" -> dropRate(station);
            case "Balking Rate" -> flows.of(station, Draft.Part.BALKED, customers, "lossRate");
            case "Reneging Rate" -> system.reneging(station);
            case "Retrial Rate" -> flows.of(station, Draft.Part.ORBIT, customers, "throughput");
            case "Retrial Orbit Size" -> flows.of(station, Draft.Part.ORBIT, customers, "meanLength");
            case "Fork Join Number of Customers" -> forked(station, "meanLength");
            case "Fork Join Response Time" -> forked(station, "responseTime");
            case "Response Time per Sink" -> responseTimeAt(station);
            default -> throw new LeftOut("Hindsight has no " + Words.quote(type) + " of a station");
        };
    }

    /** JMT counts a blocked customer at the station that it waits for. */
    private Sum number(JmtStation station) {
        if (!draft.visits.forksOf(station).isEmpty()) {
            return heldAt(station);
        }
        if (station.isFork()) {
            return station.forkLimit == JmtStation.UNBOUNDED ? Sum.ZERO : flows.of(station, customers, "meanWaiting");
        }
        Sum number = flows.present(station, customers)
                .minus(flows.of(station, Draft.Part.ORBIT, customers, "meanLength"))
                .minus(flows.blocked(station, customers));
        for (Map.Entry<Visit, Set<Visit>> blocked : draft.blockers.entrySet()) {
            List<Visit> here = flows.at(station, customers);
            if (here.containsAll(blocked.getValue())) {
                number = number.plus(flows.blocked(
                        blocked.getKey().station(), blocked.getKey().customers()));
            } else if (!Collections.disjoint(here, blocked.getValue())) {
                differences.accept("leaves out those who are blocked for it at "
                        + blocked.getKey().station());
            }
        }
        return station.role == JmtStation.Role.SOURCE ? Sum.ZERO : number;
    }

    private Sum responseTime(JmtStation station) {
        Sum number = number(station);
        if (flows.at(station, customers).isEmpty() && !station.isClassSwitch()) {
            throw new LeftOut("no customer that it counts ever comes there");
        }
        Sum reneging = system.reneging(station);
        if (!reneging.isZero() && number.equals(flows.of(station, customers, "meanLength"))) {
            return flows.ofServed(flows.of(station, customers, "responseTime"));
        }
        if (!reneging.isZero()) {
            differences.accept("counts those who renege too, where JMT counts only those who are served");
        }
        if (number.isZero() || number.equals(flows.of(station, customers, "meanLength"))) {
            return number.isZero() ? number : flows.of(station, customers, "responseTime");
        }
        return number.per(
                draft.visits.forksOf(station).isEmpty()
                        ? flows.through(station, customers).plus(reneging)
                        : arrivalRate(station));
    }

    /** Under processor sharing it is the time beyond that of the service alone. */
    private Sum queueTime(JmtStation station) {
        if (!draft.visits.forksOf(station).isEmpty()
                || flows.at(station, customers).isEmpty()) {
            return responseTime(station);
        }
        if (station.isProcessorSharing() && station.role == JmtStation.Role.QUEUE) {
            Sum served = Sum.of(
                            draft.queue(station, Draft.Part.MAIN).orElseThrow().getServers())
                    .times(flows.of(station, customers, "utilization"));
            return flows.of(station, customers, "meanLength").minus(served).per(flows.through(station, customers));
        }
        if (station.hidesCustomers && !flows.has(station, Draft.Part.OVERFLOW)) {
            differences.accept(
                    "includes the time in the waiting queue beyond the station's size, which JMT leaves out");
        }

        if (draft.queue(station, Draft.Part.MAIN)
                .map(Queue::getOrder)
                .filter(Set.of(Order.PREEMPTIVE, Order.LAST_COME_PREEMPTIVE, Order.SHORTEST_REMAINING)::contains)
                .isPresent()) {
            differences.accept(
                    "is the whole wait of a visit, where JMT takes each wait after a preemption as one more");
        }
        Sum wait = flows.of(station, customers, "waitingTime");
        return system.reneging(station).isZero() ? wait : flows.ofServed(wait);
    }

    /** That of a delay station is its mean number, and a blocked server does not count. */
    private Sum utilization(JmtStation station) {
        if (station.role == JmtStation.Role.JOIN) {
            throw new LeftOut("the share of time at which a join holds a task is not among the results");
        }
        if (station.role != JmtStation.Role.QUEUE) {
            return Sum.ZERO;
        }
        if (station.isDelay()) {
            return flows.present(station, customers)
                    .minus(flows.of(station, Draft.Part.OVERFLOW, customers, "meanLength"))
                    .minus(flows.of(station, Draft.Part.ORBIT, customers, "meanLength"))
                    .minus(flows.blocked(station, customers));
        }
        Sum blocked =
                flows.blocked(station, customers).isZero() ? Sum.ZERO : flows.of(station, customers, "blockedShare");
        return flows.of(station, customers, "utilization").minus(blocked);
    }

    /** A class switch counts its customers in their new class. */
    private Sum throughput(JmtStation station) {
        if (!station.isClassSwitch() || customers == null) {
            return flows.through(station, customers);
        }
        return Sum.over(draft.visits.at(station), visit -> flows.through(visit)
                .times(draft.visits.steps(visit).stream()
                        .filter(step -> step.becomes() == customers)
                        .mapToDouble(Step::probability)
                        .sum()));
    }

    private Sum arrivalRate(JmtStation station) {
        if (station.role == JmtStation.Role.SOURCE) {
            return flows.through(station, customers);
        }
        if (flows.has(station, Draft.Part.MAIN) && !flows.has(station, Draft.Part.DOOR)) {
            Sum arrivals = flows.of(station, customers, "arrivalRate");
            return dropsAtRegion(station) ? arrivals.minus(refusedByRegion(station)) : arrivals;
        }
        return Sum.over(
                draft.model.classes().values().stream()
                        .filter(each -> customers == null || each == customers)
                        .toList(),
                each -> flows.sent(new Visit(station, each)));
    }

    private boolean dropsAtRegion(JmtStation station) {
        return flows.at(station, customers).stream()
                .anyMatch(visit -> station.regions.stream().anyMatch(region -> region.drops(visit.customers())));
    }

    private Sum dropRate(JmtStation station) {
        if (station.isFork() && !flows.at(station, customers).stream().allMatch(flows::alwaysJoins)) {
            throw new LeftOut("those of whom a fork makes no task are not among the results");
        }
        return flows.at(station, customers).stream().anyMatch(Visit::mayBeDropped)
                ? flows.of(station, customers, "lossRate").minus(refusedByRegion(station))
                : Sum.ZERO;
    }

    /** Hindsight counts them at the queue that they were bound for. */
    private Sum refusedByRegion(JmtStation station) {
        return Sum.over(flows.at(station, customers), visit -> {
            Optional<JmtRegion> region = station.regions.stream()
                    .filter(around -> around.drops(visit.customers()))
                    .findFirst();
            boolean isEntry = region.isPresent()
                    && draft.visits.origins(visit).stream()
                            .anyMatch(origin -> !region.get().members.contains(origin.station()));
            if (!isEntry) {
                return Sum.ZERO;
            }
            if (visit.mayBeDropped() && region.get().room(visit.customers()) > station.size) {
                if (region.get().members.size() == 1 && draft.visits.at(station).size() == 1) {
                    return Sum.ZERO;
                }
                throw new LeftOut("the losses at " + station + " and at " + region.get() + " are one result");
            }
            return Sum.over(
                    List.of(Draft.Part.MAIN, Draft.Part.DOOR, Draft.Part.OVERFLOW),
                    part -> flows.of(station, part, visit.customers(), "lossRate"));
        });
    }

    private Sum forked(JmtStation fork, String key) {
        if (!fork.isFork()
                || !flows.has(fork, Draft.Part.MAIN)
                || flows.at(fork, customers).isEmpty()) {
            throw new LeftOut(fork + " is no fork that such customers come to");
        }
        return flows.of(fork, customers, key);
    }

    /** Every task of a customer who is not yet joined is on its way or at the join. */
    private Sum heldAt(JmtStation join) {
        List<Visit> forks = draft.visits.forksOf(join);
        List<Visit> inside = forks.stream()
                .flatMap(fork -> flows.inside(fork).stream())
                .distinct()
                .toList();
        boolean isClosedSection = inside.stream()
                .allMatch(visit -> forks.containsAll(new ArrayList<>(draft.visits.forksAround(visit).stream()
                                .map(fork -> fork == null ? visit : fork)
                                .toList()))
                        && !visit.station().isFork()
                        && visit.station().regions.isEmpty()
                        && draft.visits.steps(visit).stream().allMatch(step -> step.becomes() == visit.customers()));
        boolean needsAll = draft.network.getJoins().stream()
                .noneMatch(built -> built.getName().equals(join.name())
                        && (built.getNeeds() != null || !built.getNeedsByClass().isEmpty()));
        if (!isClosedSection || !needsAll || !forks.stream().allMatch(flows::alwaysJoins)) {
            throw new LeftOut("the tasks that wait at such a join are not among the results");
        }
        return Sum.over(forks, fork -> forked(fork))
                .minus(Sum.over(
                        inside.stream()
                                .filter(visit -> customers == null || visit.customers() == customers)
                                .toList(),
                        visit -> flows.present(visit.station(), visit.customers())));
    }

    /** The tasks of the customers who are between this fork and their join. */
    private Sum forked(Visit fork) {
        List<Step> steps = draft.visits.steps(fork);
        if (steps.size() > 1
                || steps.get(0).sample() > 0
                || !steps.get(0).tasks().stream().allMatch(Step.Tasks::isCertain)
                || !flows.has(fork.station(), Draft.Part.MAIN)) {
            throw new LeftOut("the tasks that wait at such a join are not among the results");
        }
        int tasks = steps.get(0).tasks().stream()
                .filter(each -> customers == null || each.customers() == customers)
                .mapToInt(each -> each.counts().get(0))
                .sum();
        Sum waiting = fork.station().forkLimit == JmtStation.UNBOUNDED
                ? Sum.ZERO
                : flows.of(fork.station(), fork.customers(), "meanWaiting");
        return flows.of(fork.station(), fork.customers(), "meanLength")
                .minus(waiting)
                .times(tasks);
    }

    private Sum responseTimeAt(JmtStation sink) {
        List<Visit> ends = draft.visits.all().stream()
                .filter(visit -> visit.station().role == JmtStation.Role.SINK
                        && (customers == null || visit.customers() == customers))
                .toList();
        if (ends.isEmpty() || ends.stream().anyMatch(end -> end.station() != sink)) {
            throw new LeftOut("Hindsight does not tell response times apart by the way out");
        }
        return system.ofOpenClasses();
    }

    /** A region's customers include those who wait outside it. */
    Sum of(JmtRegion region, String type) {
        return switch (type) {
            case "Number of Customers" -> inside(region).plus(outside(region));
            case "Response Time" -> inside(region).plus(outside(region)).per(throughput(region));
            case "Residence Time" -> inside(region).plus(outside(region)).per(system.chainThroughput());
            case "Queue Time" -> outside(region).per(throughput(region));
            case "Throughput" -> throughput(region);
            case "Drop Rate" -> Sum.over(region.members, this::refusedByRegion);
            case "Arrival Rate" -> throughput(region).plus(Sum.over(region.members, this::refusedByRegion));
            case "FCR Total Weight", "FCR Capacity" -> occupation(region, region::weight);
            case "FCR Memory Occupation", "FCR Memory" -> occupation(region, region::size);
            default -> throw new LeftOut("Hindsight has no " + Words.quote(type) + " of a region");
        };
    }

    private Sum inside(JmtRegion region) {
        return Sum.over(region.members, member -> flows.present(member, customers));
    }

    private boolean keepsWaiting(JmtRegion region) {
        return region.members.stream()
                .flatMap(member -> flows.at(member, customers).stream())
                .anyMatch(visit -> region.keepsWaiting(visit.customers()));
    }

    private Sum outside(JmtRegion region) {
        if (!keepsWaiting(region)) {
            return Sum.ZERO;
        }
        if (draft.model.regions().stream().filter(this::keepsWaiting).count() > 1) {
            throw new LeftOut("those who wait outside several regions are one result");
        }
        return system.inQueues()
                .minus(Sum.over(
                        draft.model.stations().values(),
                        station -> station.isFork()
                                ? flows.of(station, customers, "meanLength")
                                : flows.present(station, customers)));
    }

    /** Those who go in: all that its stations take, less what they pass among themselves. */
    private Sum throughput(JmtRegion region) {
        return Sum.over(
                region.members.stream()
                        .flatMap(member -> flows.at(member, customers).stream())
                        .toList(),
                visit -> {
                    Map<Boolean, List<Visit>> origins = draft.visits.origins(visit).stream()
                            .collect(Collectors.partitioningBy(origin -> region.members.contains(origin.station())));
                    return origins.get(false).isEmpty()
                            ? Sum.ZERO
                            : flows.through(visit)
                                    .minus(Sum.over(origins.get(true), origin -> flows.between(origin, visit)));
                });
    }

    private Sum occupation(JmtRegion region, ToDoubleFunction<JmtClass> places) {
        return Sum.over(
                region.members.stream()
                        .flatMap(member -> draft.visits.at(member).stream())
                        .toList(),
                visit -> flows.present(visit.station(), visit.customers())
                        .times(places.applyAsDouble(visit.customers())));
    }
}
