package org.hindsight.model.internal.jmt;

import static org.hindsight.model.internal.jmt.JmtElements.BOOLEAN;
import static org.hindsight.model.internal.jmt.JmtElements.INTEGER;
import static org.hindsight.model.internal.jmt.JmtElements.RANDOM;
import static org.hindsight.model.internal.jmt.JmtElements.STRATEGIES;
import static org.hindsight.model.internal.jmt.JmtElements.STRING;
import static org.hindsight.model.internal.jmt.JmtElements.array;
import static org.hindsight.model.internal.jmt.JmtElements.byClass;
import static org.hindsight.model.internal.jmt.JmtElements.parameter;
import static org.hindsight.model.internal.jmt.JmtElements.part;
import static org.hindsight.model.internal.jmt.JmtElements.section;
import static org.hindsight.model.internal.jmt.JmtElements.value;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/** Writes the sections of forks and joins. */
record ExportForks(ExportFlows flows) {
    private static final String FORK = STRATEGIES + "ForkStrategies.";
    private static final String JOIN = STRATEGIES + "JoinStrategies.";

    static List<Branch> branches(Route route, Destination destination) {
        return route.getBranches().stream()
                .filter(branch -> branch.getDestination() == destination)
                .toList();
    }

    /** Whether the queue stands for JMT's limit on the customers between a fork and its join. */
    static boolean isGate(Queue queue) {
        return queue.getRoutes().stream().anyMatch(route -> route.getLeaves() == Leaves.AT_JOIN);
    }

    /** What none of JMT's kinds of fork can do, if anything. */
    Optional<String> objection(Route route) {
        NetworkValues values = flows.values();
        if (takesSome(route)
                && (values.tasks(route) != 1 || !route.getBranches().isEmpty())) {
            return Optional.of("has both a sample and tasks");
        }
        return needsClasses(route)
                        && !route.getBranches().stream()
                                .allMatch(branch -> values.probabilities(branch).equals(List.of(1.0)))
                ? Optional.of(
                        "draws its tasks by chance, and also gives them classes or several entries for one destination")
                : Optional.empty();
    }

    private boolean takesSome(Route route) {
        return flows.values().sample(route) < route.getDestinations().size();
    }

    private static boolean needsClasses(Route route) {
        return route.getBranches().stream().anyMatch(branch -> branch.getCustomerClass() != null)
                || route.getBranches().stream()
                                .map(Branch::getDestination)
                                .distinct()
                                .count()
                        < route.getBranches().size();
    }

    Element fork(Route route, int mostOpen) {
        return section(
                "Fork",
                parameter(INTEGER, "jobsPerLink", value(flows.values().tasks(route))),
                parameter(INTEGER, "block", value(JmtElements.limit(mostOpen))),
                parameter(BOOLEAN, "isSimplifiedFork", value(route.getBranches().isEmpty() && !takesSome(route))),
                byClass(
                        flows.network(),
                        STRATEGIES + "ForkStrategy",
                        "ForkStrategy",
                        customers -> strategy(route, customers)));
    }

    private Element strategy(Route route, CustomerClass customers) {
        if (takesSome(route)) {
            int sample = flows.values().sample(route);
            return part(
                    FORK + "CombFork",
                    "Random Subset",
                    array(
                            RANDOM + "EmpiricalEntry",
                            "EmpiricalEntryArray",
                            IntStream.rangeClosed(1, route.getDestinations().size())
                                    .mapToObj(count -> JmtElements.chance(
                                            "outUnitProbability",
                                            "Number of Branches",
                                            count,
                                            count == sample ? 1 : 0))));
        }
        Stream<Destination> destinations = route.getDestinations().stream();
        return needsClasses(route)
                ? part(
                        FORK + "MultiBranchClassSwitchFork",
                        "Multi-Branch Class Switch",
                        array(
                                FORK + "ClassJobNum",
                                "ClassJobNumArray",
                                destinations.map(each -> tasksByClass(route, each, customers))))
                : part(
                        FORK + "ProbabilitiesFork",
                        "Branch Probabilities",
                        array(
                                FORK + "OutPath",
                                "EmpiricalEntryArray",
                                destinations.map(each -> tasksByChance(route, each))));
    }

    private Element tasksByClass(Route route, Destination destination, CustomerClass customers) {
        Map<CustomerClass, Integer> tasks = new HashMap<>();
        for (Branch branch : branches(route, destination)) {
            tasks.merge(
                    branch.getCustomerClass() == null ? customers : branch.getCustomerClass(),
                    flows.values().counts(branch).get(0).intValue(),
                    Integer::sum);
        }
        if (tasks.isEmpty()) {
            tasks.put(customers, flows.values().tasks(route));
        }
        return part(
                FORK + "ClassJobNum",
                "OutPathEntry",
                part(STRING, "stationName", value(destination.getName())),
                classNames(),
                numbers(
                        "numberOfJobs",
                        Parts.classesOrAnyone(flows.network()).stream().map(each -> tasks.getOrDefault(each, 0))));
    }

    /** JMT first draws whether a destination gets tasks, and then how many. */
    private Element tasksByChance(Route route, Destination destination) {
        Map<Integer, Double> law = new LinkedHashMap<>();
        for (Branch branch : branches(route, destination)) {
            List<Double> counts = flows.values().counts(branch);
            List<Double> probabilities = flows.values().probabilities(branch);
            IntStream.range(0, counts.size())
                    .filter(at -> counts.get(at) > 0 && probabilities.get(at) > 0)
                    .forEach(at -> law.merge(counts.get(at).intValue(), probabilities.get(at), Double::sum));
        }
        double any = law.values().stream().mapToDouble(Double::doubleValue).sum();
        Stream<Element> counts = law.isEmpty()
                ? Stream.of(JmtElements.chance(
                        "EmpiricalEntry", "numbers", flows.values().tasks(route), 1))
                : law.keySet().stream()
                        .map(count -> JmtElements.chance("EmpiricalEntry", "numbers", count, law.get(count) / any));
        return part(
                FORK + "OutPath",
                "OutPathEntry",
                JmtElements.chance(
                        "outUnitProbability",
                        "stationName",
                        destination.getName(),
                        branches(route, destination).isEmpty() ? 1 : Math.min(1, any)),
                array(RANDOM + "EmpiricalEntry", "JobsPerLinkDis", counts));
    }

    Element join(Join join) {
        return section(
                "Join",
                byClass(
                        flows.network(),
                        STRATEGIES + "JoinStrategy",
                        "JoinStrategy",
                        customers -> quorum(join, customers)));
    }

    private Element quorum(Join join, CustomerClass customers) {
        List<Integer> guard = flows.values().guard(join, customers);
        if (!guard.isEmpty()) {
            return part(JOIN + "GuardJoin", "Guard", classNames(), numbers("required", guard.stream()));
        }
        int needs = flows.values().needs(join, customers);
        Element required = part(INTEGER, "numRequired", value(needs == 0 ? JmtElements.NONE : needs));
        return needs == 0
                ? part(JOIN + "NormalJoin", "Standard Join", required)
                : part(JOIN + "PartialJoin", "Quorum", required);
    }

    private Element classNames() {
        return array(
                STRING,
                "Classes",
                Parts.classesOrAnyone(flows.network()).stream()
                        .map(each -> part(STRING, "class", value(JmtElements.className(each)))));
    }

    private static Element numbers(String name, Stream<Integer> counts) {
        return array(STRING, "Numbers", counts.map(count -> part(STRING, name, value(count))));
    }
}
