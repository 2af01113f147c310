package org.hindsight.model.internal.jmt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;

/** Reads the tasks that a fork makes of the customers of one class. */
final class ForkReader {
    private final Visit visit;
    private final RoutingReader routing;
    private final Objections objections;
    private final JmtStation fork;
    private final JmtClass customers;

    ForkReader(Visit visit, RoutingReader routing, Objections objections) {
        this.visit = visit;
        this.routing = routing;
        this.objections = objections;
        fork = visit.station();
        customers = visit.customers();
    }

    /** A simplified fork keeps strategies in the file that it does not follow. */
    List<Step> read() {
        Optional<Element> strategy = visit.setting(fork.output, "ForkStrategy")
                .filter(given -> fork.output.valueOf("Boolean").strip().equalsIgnoreCase("false"));
        if (strategy.isEmpty()) {
            return List.of(step(
                    1,
                    0,
                    toEach(objections.whole(
                            fork.output.part("Integer").orElse(fork.output), 1, "the tasks a link of " + fork))));
        }
        Element given = strategy.get();
        return switch (given.type()) {
            case "ProbabilitiesFork" -> List.of(step(1, 0, byProbabilities(given)));
            case "ClassSwitchFork", "MultiBranchClassSwitchFork" -> List.of(step(1, 0, byClasses(given)));
            case "CombFork" -> byCombination(given);
            default -> {
                objections.unknown(given, fork + " forks by " + Words.quote(given.type()));
                yield List.of(step(1, 0, toEach(1)));
            }
        };
    }

    private Step step(double probability, int sample, List<Step.Tasks> tasks) {
        if (tasks.isEmpty()) {
            objections.refuse(
                    fork.node,
                    fork + " makes no task of " + customers + ", which comes to it",
                    "Give it one, or keep the class away.");
        }
        List<JmtStation> targets =
                tasks.stream().map(Step.Tasks::target).distinct().toList();
        return new Step(probability, List.of(), Choice.ALL, sample, targets, customers, tasks);
    }

    private List<Step.Tasks> toEach(int count) {
        return fork.connections.stream()
                .map(target -> Step.Tasks.of(target, customers, count))
                .toList();
    }

    private List<Step.Tasks> byProbabilities(Element strategy) {
        List<Step.Tasks> all = new ArrayList<>();
        for (Element path : strategy.entries("OutPath")) {
            if (path.parts().size() != 2) {
                objections.damaged(path, "a branch of " + fork + " is incomplete");
                continue;
            }
            Element branch = path.parts().get(0);
            double taken = objections.amount(branch.part("Double").orElse(branch), "a probability of " + fork);
            List<Integer> counts = new ArrayList<>();
            List<Double> probabilities = new ArrayList<>();
            if (taken > 0) {
                routing.shares(path, path.parts().get(1).parts(), (entry, share) -> {
                    int count = count(entry.part("String").orElse(entry));
                    if (count > 0) {
                        counts.add(count);
                        probabilities.add(taken * share);
                    }
                });
            }
            if (!counts.isEmpty()) {
                routing.connected(branch)
                        .ifPresent(target -> all.add(new Step.Tasks(target, customers, counts, probabilities)));
            }
        }
        return all;
    }

    private List<Step.Tasks> byClasses(Element strategy) {
        List<Step.Tasks> all = new ArrayList<>();
        for (Element branch : strategy.entries("ClassJobNum")) {
            counts(branch, 1, fork, objections)
                    .forEach((name, count) -> routing.named(branch, name).ifPresent(tasks -> routing.connected(branch)
                            .ifPresent(target -> all.add(Step.Tasks.of(target, tasks, count)))));
        }
        return all;
    }

    /** The numbers above 0 by the name of the class, from a list of classes at this position and one of numbers after it. */
    static Map<String, Integer> counts(Element owner, int position, JmtStation station, Objections objections) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        List<List<Element>> lists =
                owner.parts().stream().skip(position).map(Element::parts).toList();
        if (lists.size() != 2 || lists.get(0).size() != lists.get(1).size()) {
            objections.damaged(owner, "the tasks of " + station + " are incomplete");
            return counts;
        }
        for (int entry = 0; entry < lists.get(0).size(); entry++) {
            counts.put(
                    lists.get(0).get(entry).value(),
                    objections.whole(lists.get(1).get(entry), 0, "a number of tasks at " + station));
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private List<Step> byCombination(Element strategy) {
        List<Step> steps = new ArrayList<>();
        routing.shares(strategy, strategy.entries("EmpiricalEntry"), (entry, share) -> {
            int branches = count(entry.part("String").orElse(entry));
            if (branches == 0 || branches > fork.connections.size()) {
                objections.damaged(
                        entry, fork + " takes " + branches + " of its " + fork.connections.size() + " branches");
            }
            steps.add(step(share, branches == fork.connections.size() ? 0 : branches, toEach(1)));
        });
        return steps;
    }

    private int count(Element number) {
        return objections.whole(number, 0, "a number of tasks at " + fork);
    }
}
