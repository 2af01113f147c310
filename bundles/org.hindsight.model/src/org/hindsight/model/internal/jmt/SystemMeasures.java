package org.hindsight.model.internal.jmt;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hindsight.model.internal.validation.Words;

/**
 * JMT's measures of the whole system, for one class or all. A customer is done when it comes to a sink or, in a closed
 * class, to the reference station, and counts in the class that it has then. Tasks are no customers.
 */
final class SystemMeasures {
    private final Draft draft;
    private final Flows flows;
    private final Visits visits;
    private final JmtClass customers;
    private final Consumer<String> differences;

    /** The parameters are those of {@link StationMeasures}. */
    SystemMeasures(Draft draft, Flows flows, JmtClass customers, Consumer<String> differences) {
        this.draft = draft;
        this.flows = flows;
        this.customers = customers;
        this.differences = differences;
        visits = draft.visits;
    }

    Sum of(String type) {
        return switch (type) {
            case "Number of Customers" -> number();
            case "Response Time" -> responseTime();
            case "Throughput" -> throughput(asked());
            case "Power" -> power();
            case "Drop Rate" ->
                open(asked()).isEmpty()
                        ? Sum.ZERO
                        : flows.ofNetwork(customers, "lossRate")
                                .minus(of("Balking Rate"))
                                .minus(of("Reneging Rate"));
            case "Balking Rate" -> everywhere(station -> flows.of(station, Draft.Part.BALKED, customers, "lossRate"));
            case "Reneging Rate" -> everywhere(this::reneging);
            case "Retrial Rate" -> everywhere(station -> flows.of(station, Draft.Part.ORBIT, customers, "throughput"));
            default -> throw new LeftOut("Hindsight has no " + Words.quote(type) + " of the system");
        };
    }

    private Sum everywhere(Function<JmtStation, Sum> each) {
        return Sum.over(draft.model.stations().values(), each);
    }

    Sum reneging(JmtStation station) {
        return Sum.over(
                flows.at(station, customers).stream()
                        .filter(visit -> !station.isDelay()
                                && visit.impatience("Reneging").isPresent())
                        .toList(),
                visit -> flows.of(station, visit.customers(), "abandonProbability")
                        .times(flows.of(station, visit.customers(), "arrivalRate")
                                .minus(flows.of(station, visit.customers(), "lossRate"))));
    }

    private List<JmtClass> asked() {
        return customers == null ? List.copyOf(draft.model.classes().values()) : List.of(customers);
    }

    private static List<JmtClass> open(Collection<JmtClass> classes) {
        return classes.stream().filter(each -> !each.isClosed).toList();
    }

    /** The classes that switching links with the one that is asked for. */
    private List<JmtClass> chain() {
        Set<JmtClass> chain = new HashSet<>(asked());
        for (int before = 0; before < chain.size(); ) {
            before = chain.size();
            for (Visit visit : visits.all()) {
                visits.steps(visit).stream()
                        .flatMap(step -> step.visits().stream())
                        .map(next -> List.of(visit.customers(), next.customers()))
                        .filter(pair -> !Collections.disjoint(pair, chain))
                        .forEach(chain::addAll);
            }
        }
        return draft.model.classes().values().stream().filter(chain::contains).toList();
    }

    Sum chainThroughput() {
        return throughput(chain());
    }

    private Sum throughput(List<JmtClass> classes) {
        List<JmtClass> open = open(classes);
        Sum served = open.size() == open(draft.model.classes().values()).size() && !open.isEmpty()
                ? flows.ofNetwork(null, "throughput")
                : Sum.over(open.stream().filter(this::leavesAs).toList(), each -> flows.ofNetwork(each, "throughput"));
        return served.plus(unrecorded())
                .plus(Sum.over(classes.stream().filter(each -> each.isClosed).toList(), this::returns));
    }

    private boolean leavesAs(JmtClass each) {
        return visits.all().stream()
                .anyMatch(visit -> visit.customers() == each && visit.station().role == JmtStation.Role.SINK);
    }

    /** In a chain on the lengths, those who go from a source straight to a sink are in no result. */
    private Sum unrecorded() {
        return Sum.over(draft.bypassing.entrySet(), share -> flows.through(share.getKey(), null)
                .times(share.getValue()));
    }

    private Sum returns(JmtClass closed) {
        return draft.model
                .reference(closed)
                .map(station -> Sum.over(flows.at(station, closed), visit -> {
                    if (visits.forksAround(visit).stream().anyMatch(Objects::nonNull)) {
                        throw new LeftOut("tasks come to the reference station of " + closed);
                    }
                    return flows.through(visit);
                }))
                .orElse(Sum.ZERO);
    }

    private boolean hasForks(List<JmtClass> classes) {
        return visits.all().stream().anyMatch(visit -> visit.station().isFork() && classes.contains(visit.customers()));
    }

    /** Tasks count here, as do those who wait outside regions. */
    Sum inQueues() {
        return flows.ofNetwork(customers, "meanCustomers").minus(unborn(asked()));
    }

    private Sum unborn(List<JmtClass> classes) {
        return Sum.of("1")
                .times(draft.stalling.stream()
                        .filter(visit -> classes.contains(visit.customers()))
                        .count());
    }

    private Sum number() {
        return number(asked());
    }

    private Sum number(List<JmtClass> classes) {
        boolean isWhole = classes.containsAll(chain()) || customers == null;
        List<JmtClass> open = open(classes);
        if (!isWhole && hasForks(chain())) {
            throw new LeftOut("Hindsight counts tasks by their class, and not the customers who were forked");
        }
        Sum closed = Sum.over(
                classes.stream().filter(each -> each.isClosed).toList(),
                each -> !isWhole
                        ? flows.ofNetwork(each, "meanCustomers")
                        : Optional.ofNullable(draft.populations.get(each))
                                .map(population -> Sum.of(population.getName()))
                                .orElse(Sum.ZERO));
        Sum present = hasForks(open)
                ? underWay(open)
                : open.size() == draft.model.classes().size()
                        ? flows.ofNetwork(null, "meanCustomers")
                        : Sum.over(open, each -> flows.ofNetwork(each, "meanCustomers"));
        return closed.plus(present).minus(unborn(classes));
    }

    /** By Little's law, from the time of those who are let in. */
    private Sum underWay(List<JmtClass> open) {
        if (open.size() > 1
                && open.size() < open(draft.model.classes().values()).size()) {
            throw new LeftOut("Hindsight counts tasks by their class, and not the customers who were forked");
        }
        JmtClass whose = open.size() == 1 ? open.get(0) : null;
        Sum entering = flows.ofNetwork(whose, "throughput");
        if (visits.all().stream().anyMatch(visit -> open.contains(visit.customers()) && mayLose(visit))) {
            List<Visit> entries = visits.all().stream()
                    .filter(visit -> open.contains(visit.customers()) && flows.loses(visit) && isEntry(visit))
                    .toList();
            if (entries.stream().anyMatch(this::followsService)) {
                throw new LeftOut(
                        "Hindsight counts tasks, and cannot tell the customers from them where both arrivals and others are lost at one station");
            }
            entering = entering.plus(flows.ofNetwork(whose, "lossRate"))
                    .minus(Sum.over(entries, visit -> flows.of(visit.station(), visit.customers(), "lossRate")));
        }
        return flows.ofNetwork(whose, "responseTime").times(entering);
    }

    private boolean mayLose(Visit visit) {
        return flows.loses(visit) || visit.station().isFork() && !flows.alwaysJoins(visit);
    }

    /** Whether a source's route leads straight to it, so that one who is lost there was never let in. */
    private boolean isEntry(Visit visit) {
        return !flows.has(visit.station(), Draft.Part.DOOR)
                && reachesBack(
                        visit,
                        station -> station.role == JmtStation.Role.SOURCE && !flows.has(station, Draft.Part.EXIT),
                        station -> !flows.has(station, Draft.Part.MAIN) && !station.isFork());
    }

    private boolean followsService(Visit visit) {
        return reachesBack(visit, station -> station.role == JmtStation.Role.QUEUE, station -> true);
    }

    private boolean reachesBack(Visit visit, Predicate<JmtStation> wanted, Predicate<JmtStation> passable) {
        Set<Visit> found = new HashSet<>(visits.origins(visit));
        for (Deque<Visit> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            Visit origin = open.remove();
            if (wanted.test(origin.station())) {
                return true;
            }
            if (passable.test(origin.station())) {
                visits.origins(origin).stream().filter(found::add).forEach(open::add);
            }
        }
        return false;
    }

    private Sum responseTime() {
        return responseTime(customers == null ? asked() : chain());
    }

    Sum ofOpenClasses() {
        return responseTime(open(customers == null ? asked() : chain()));
    }

    private Sum responseTime(List<JmtClass> chain) {
        Sum done = throughput(customers == null ? chain : asked());
        if (done.isZero()) {
            throw new LeftOut("no customer comes to a sink or a reference station in that class");
        }
        boolean endsInOneClass = customers == null
                || chain.stream()
                        .allMatch(each -> each == customers
                                || (each.isClosed ? returns(each).isZero() : !leavesAs(each)));
        if (!endsInOneClass && !customers.isClosed && timesTheServed(chain)) {
            return flows.ofServed(flows.ofNetwork(customers, "responseTime"));
        }
        if (!endsInOneClass) {
            differences.accept(
                    "is the class's mean number over its throughput, where JMT times those who end in that class");
            return number().per(done);
        }
        return meanTime(chain, done);
    }

    /** A source that stops has its next customer in the network already. */
    private boolean timesTheServed(List<JmtClass> chain) {
        return !draft.isChain && unborn(chain).isZero();
    }

    private Sum meanTime(List<JmtClass> chain, Sum done) {
        List<Visit> lossy = visits.all().stream()
                .filter(visit -> chain.contains(visit.customers()) && !visit.customers().isClosed && mayLose(visit))
                .toList();
        boolean losesLate = lossy.stream()
                .anyMatch(visit -> followsService(visit)
                        || visit.impatience("Reneging").isPresent()
                        || hasForks(chain) && !isEntry(visit));
        if (losesLate && timesTheServed(chain)) {
            return meanOfServed(chain, done);
        }
        if (losesLate) {
            differences.accept(
                    "counts those who are lost on their way too, until then, where JMT counts only those who are done");
        }
        boolean isOpen = open(chain).size() == chain.size();
        boolean isOurs = isOpen
                && unborn(chain).isZero()
                && unrecorded().isZero()
                && (losesLate || lossy.stream().allMatch(this::isEntry));
        if (isOurs && chain.size() == open(draft.model.classes().values()).size()) {
            return flows.ofNetwork(null, "responseTime");
        }
        return isOurs && chain.size() == 1
                ? flows.ofNetwork(chain.get(0), "responseTime")
                : number(chain).per(done);
    }

    private Sum meanOfServed(List<JmtClass> chain, Sum done) {
        List<JmtClass> closed = chain.stream().filter(each -> each.isClosed).toList();
        if (closed.isEmpty() && (customers != null || draft.populations.isEmpty())) {
            return flows.ofServed(flows.ofNetwork(customers, "responseTime"));
        }
        Sum open = Sum.over(open(chain).stream().filter(this::leavesAs).toList(), each -> flows.ofServed(
                        flows.ofNetwork(each, "responseTime"))
                .times(flows.ofNetwork(each, "throughput")));
        return open.plus(number(closed)).per(done);
    }

    /** JMT divides the throughput of a class by the response time of all. */
    private Sum power() {
        return throughput(asked()).per(new SystemMeasures(draft, flows, null, differences).responseTime());
    }
}
