package org.hindsight.simulator.internal.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hindsight.simulator.internal.network.RouteSpec;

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
        Set<List<RouteSpec.Destination>> usedForks = new HashSet<>();
        for (Stages.Fork fork : stages.forks()) {
            usedForks.add(fork.branches());
            for (int meeting : fork.meetings()) {
                met.set(stages.get(meeting).place());
                checkMeeting(fork, meeting);
            }
        }
        // A sweep may well give a fork the probability 0.
        boolean someForkIsIdle = stages.network()
                .routes()
                .anyMatch(route -> route.choice() == RouteSpec.Choice.ALL && !usedForks.contains(route.destinations()));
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
        int made = fork.branches().size();
        int given = stages.network().joins().get(join).needs();
        int needed = given == 0 ? made : given;
        if (needed > made) {
            report.error(
                    Flaw.Part.JOIN,
                    join,
                    report.join(join) + " can never fire: it needs " + needed + " tasks, and their fork makes " + made,
                    "Lower its needs to " + made + " or less, or add branches.");
            return;
        }
        Set<Integer> leading = leadingTo(meeting, fork.stage());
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
