package org.hindsight.simulator.internal.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.ScatterSpec;

/** Finds the joins that can never fire. */
final class JoinRules {
    private final Stages stages;
    private final Report report;
    private final List<List<Integer>> previous = new ArrayList<>();

    private JoinRules(Stages stages, Report report) {
        this.stages = stages;
        this.report = report;
        stages.all().forEach(stage -> previous.add(new ArrayList<>(1)));
        stages.all().forEach(stage -> stages.next(stage)
                .forEach(next -> previous.get(next).add(stage)));
    }

    static void check(Stages stages, Report report) {
        if (!stages.network().joins().isEmpty()) {
            new JoinRules(stages, report).check();
        }
    }

    private void check() {
        BitSet met = new BitSet();
        Set<List<?>> usedForks = new HashSet<>();
        for (Stages.Fork fork : stages.forks()) {
            usedForks.add(List.of(fork.branches(), fork.scatter()));
            for (int meeting : fork.meetings()) {
                met.set(stages.get(meeting).place());
                checkMeeting(fork, meeting);
            }
        }
        // A sweep may well give a fork the probability 0.
        boolean someForkIsIdle = stages.network()
                .routes()
                .anyMatch(route -> route.choice() == RouteSpec.Choice.ALL
                        && !usedForks.contains(List.of(route.destinations(), route.scatter())));
        for (int join = met.nextClearBit(0);
                join < stages.network().joins().size();
                join = met.nextClearBit(join + 1)) {
            report.add(new Flaw(
                    someForkIsIdle ? Flaw.Gravity.WARNING : Flaw.Gravity.ERROR,
                    Flaw.Part.JOIN,
                    join,
                    report.join(join) + " can never fire: no fork's tasks reach it",
                    "Fork before it, with choose: all, and route the branches to it; or remove it."));
        }
    }

    private void checkMeeting(Stages.Fork fork, int meeting) {
        int join = stages.get(meeting).place();
        JoinSpec.Quorum quorum = stages.quorum(meeting);
        int made = fork.most();
        int given = quorum.needs()
                + quorum.guard().stream().mapToInt(Integer::intValue).sum();
        int needed = given == 0 ? made : given;
        if (needed > made) {
            report.error(
                    Flaw.Part.JOIN,
                    join,
                    report.join(join) + " can never fire: it needs " + needed + " tasks, and their fork makes " + made,
                    "Lower its needs to " + made + " or less, or add branches.");
            return;
        }
        checkGuard(meeting, quorum.guard());
        Set<Integer> leading = leadingTo(meeting, fork.stage());
        if (fork.scatter().isPresent()) {
            checkScattered(fork, join, given, leading);
            return;
        }
        List<Integer> astray = stages.next(fork.stage()).stream()
                .filter(branch -> !leading.contains(branch))
                .toList();
        if (made - astray.size() < needed) {
            report.error(
                    Flaw.Part.JOIN,
                    join,
                    report.join(join) + " can never fire: it needs " + needed + " tasks, but the one sent to "
                            + report.place(stages.get(astray.get(0))) + " never gets there",
                    "Route every branch to this join, or give it needs: " + (made - astray.size()) + ".");
        }
    }

    /** @param needs 0 for all */
    private void checkScattered(Stages.Fork fork, int join, int needs, Set<Integer> leading) {
        List<ScatterSpec.Branch> branches = fork.scatter().orElseThrow().branches();
        Map<Boolean, List<ScatterSpec.Branch>> byArrival = IntStream.range(0, branches.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        branch -> leading.contains(stages.next(fork.stage()).get(branch)),
                        Collectors.mapping(branches::get, Collectors.toList())));
        boolean lacksTasks = needs == 0
                ? fork.scatter().get().sample() > 1 && !byArrival.get(false).isEmpty()
                : byArrival.get(true).stream()
                                .mapToInt(ScatterSpec.Branch::most)
                                .sum()
                        < needs;
        if (lacksTasks) {
            RouteSpec.Destination astray =
                    byArrival.get(false).get(0).route().destinations().get(0);
            report.error(
                    Flaw.Part.JOIN,
                    join,
                    "there is no steady state: customers can wait at " + report.join(join)
                            + " for ever, since it needs " + (needs == 0 ? "all their" : needs)
                            + " tasks and those sent to "
                            + (astray.isJoin() ? report.join(astray.position()) : report.queue(astray.position()))
                            + " never get there",
                    "Route every branch to this join, or let it need fewer tasks.");
        } else if (fork.least() > 0 && fork.least() < needs) {
            report.error(
                    Flaw.Part.JOIN,
                    join,
                    "there is no steady state: customers can wait at " + report.join(join)
                            + " for ever, since it needs " + needs + " tasks and their fork may make only "
                            + fork.least(),
                    "Lower its needs to " + fork.least() + ", or let the fork make more.");
        }
    }

    private void checkGuard(int meeting, List<Integer> guard) {
        BitSet coming = new BitSet();
        for (int before : guard.isEmpty() ? List.<Integer>of() : previous.get(meeting)) {
            if (stages.get(before).kind() == Stage.Kind.FORK) {
                coming.set(stages.get(before).customerClass());
            }
            stages.ways(before).stream()
                    .filter(way -> way.targets().contains(meeting))
                    .forEach(way -> coming.set(way.move().classAfter()));
        }
        int join = stages.get(meeting).place();
        IntStream.range(0, guard.size())
                .filter(each -> guard.get(each) > 0 && !coming.get(each))
                .findFirst()
                .ifPresent(lacking -> report.error(
                        Flaw.Part.JOIN,
                        join,
                        report.join(join) + " can never fire: it needs tasks of " + report.customerClass(lacking)
                                + ", and none gets there",
                        "Give some tasks that class, or take it out of its needs."));
    }

    /** The stages that lead to a meeting without being forked anew. */
    private Set<Integer> leadingTo(int meeting, int forkStage) {
        Set<Integer> found = new HashSet<>(List.of(meeting, forkStage));
        Deque<Integer> open = new ArrayDeque<>(List.of(meeting));
        while (!open.isEmpty()) {
            previous.get(open.remove()).stream().filter(found::add).forEach(open::add);
        }
        return found;
    }
}
