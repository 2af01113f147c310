package org.hindsight.model.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.Choice;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Leaves;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Quorum;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;

/** The rules for the tasks that a fork makes, and for those that a join needs. */
record ForkRules(NetworkValues values, Findings findings) {

    void check(Route route) {
        if (route.getChoose() != Choice.ALL) {
            if (route.getTasks() != null || !route.getBranches().isEmpty() || route.getLeaves() == Leaves.AT_JOIN) {
                error(
                        route,
                        Literals.ROUTE__CHOOSE,
                        "has " + (route.getLeaves() == Leaves.AT_JOIN ? "leaves: at-join" : "tasks")
                                + ", but does not fork",
                        "Add choose: all.");
            }
            return;
        }
        if (!Parts.scatters(route)) {
            return;
        }
        if (route.getTasks() != null && !route.getBranches().isEmpty()) {
            error(route, Literals.ROUTE__TASKS, "has both a number and a list of tasks", "Keep one of the two.");
        }
        if (route.getIfFull() == IfFull.BLOCK) {
            error(
                    route,
                    Literals.ROUTE__IF_FULL,
                    "blocks, but its tasks look for room alone and have no service to repeat",
                    "Write if-full: wait, or remove if-full: block.");
        }
        if (route.eContainer() instanceof Source source && values.isUnlimited(source)) {
            error(
                    route,
                    Literals.ROUTE__TASKS,
                    "sends tasks whether there is room or not, so they would come without end",
                    "Keep choose: all alone, which waits until all destinations have room.");
        }
        if (route.getLeaves() == Leaves.AT_JOIN
                && (!(route.eContainer() instanceof Queue queue) || Parts.shares(queue))) {
            error(
                    route,
                    Literals.ROUTE__LEAVES,
                    "has leaves: at-join, but no customer has a server of its own to keep there",
                    "Fork from a queue whose servers are not shared, such as {servers: 4, time: fixed(0)}.");
        } else if (route.getLeaves() == Leaves.AT_JOIN && route.getBecomes() != null) {
            error(
                    route,
                    Literals.ROUTE__BECOMES,
                    "changes the class of a customer who has not left",
                    "Give the tasks a class under tasks, and move becomes to the join's route.");
        }
        double most = route.getBranches().stream()
                        .mapToDouble(branch -> mostTasks(route, branch))
                        .sum()
                + (double) values.tasks(route) * Parts.withoutBranch(route).size();
        if (most > Limits.TASKS) {
            findings.limit(
                    route,
                    Literals.ROUTE__TASKS,
                    Words.name(route) + " makes up to " + Words.number(most) + " tasks, which is past the limit",
                    "Keep them within " + Words.count(Limits.TASKS) + ".");
        }
    }

    /** Checks a branch on the way. */
    private double mostTasks(Route route, Branch branch) {
        if (!route.getDestinations().contains(branch.getDestination())) {
            error(
                    branch,
                    Literals.BRANCH__DESTINATION,
                    "has tasks for "
                            + (branch.getDestination() == null
                                    ? "no destination"
                                    : Words.name(branch.getDestination()) + ", which is not among its destinations"),
                    "Name one that the route lists under to.");
        }
        List<Double> counts = values.counts(branch);
        List<Double> probabilities = values.probabilities(branch);
        double total = probabilities.stream().mapToDouble(Double::doubleValue).sum();
        if (counts.size() != probabilities.size()) {
            error(
                    branch,
                    Literals.BRANCH__PROBABILITIES,
                    "has tasks whose counts and probabilities do not pair up",
                    "Give as many of each, as in count: [1, 2], probability: [0.3, 0.7].");
        } else if (total - 1 > RouteRules.ROUNDING) {
            error(
                    branch,
                    Literals.BRANCH__PROBABILITIES,
                    "has tasks whose probabilities add up to " + Words.number(total),
                    "Lower them to 1 or less in sum.");
        }
        return counts.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    void check(Join join) {
        values.needs(join);
        if (join.getNeeds() != null && !join.getNeedsByClass().isEmpty()) {
            error(join, Literals.JOIN__NEEDS, "has needs for all classes and also by class", "Keep one of the two.");
        }
        for (Quorum quorum : join.getNeedsByClass()) {
            values.needs(join, quorum.getCustomerClass());
            if (quorum.getTasks().isEmpty() == (quorum.getValue() == null)) {
                error(
                        quorum,
                        null,
                        "must say either how many tasks a class needs or how many of each class",
                        "Write it like needs: {gold: 2} or needs: {gold: {read: 1, write: 2}}.");
            } else if (!quorum.getTasks().isEmpty()
                    && values.guard(join, quorum.getCustomerClass()).stream().allMatch(tasks -> tasks == 0)) {
                error(quorum, null, "needs no task of any class", "Let it need at least one.");
            }
        }
    }

    private void error(EObject element, EStructuralFeature feature, String predicate, String mend) {
        findings.error(element, feature, Words.name(element) + " " + predicate, mend);
    }
}
