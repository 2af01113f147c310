package org.hindsight.simulator.internal.steady;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Finds the places that customers cannot get through, or out of. */
record RouteRules(Stages stages, Crowds crowds, Report report) {
    /** What the other rules take for granted. */
    void checkPlaces() {
        if (stages.size() == 0) {
            report.error(
                    Flaw.Part.NETWORK,
                    0,
                    "nothing ever happens in this model",
                    "Give a source a positive rate, or a class a population.");
        }
        for (int number = 0; number < stages.size(); number++) {
            Stage stage = stages.get(number);
            if (stage.isQueue()) {
                checkService(number, stage);
            } else if (stage.kind() == Stage.Kind.SOURCE
                    && stages.network().sources().get(stage.place()).arrivals() instanceof SourceSpec.Unlimited) {
                stages.ways(number).forEach(way -> checkUnlimited(stage, way));
            }
            if (crowds.isReached(number)) {
                stages.ways(number).forEach(way -> checkWait(stage, way));
            }
        }
    }

    private void checkService(int number, Stage stage) {
        int queue = stage.place();
        if (stages.servers().lacksTime(stage)) {
            report.errorAt(
                    stage,
                    report.customers(stage.customerClass()) + " reach " + report.queue(queue)
                            + ", which has no time for them",
                    "Add the class under its time, or route the class elsewhere.");
        } else if (stages.isUnserved(stage)
                && crowds.isReached(number)
                && !stages.events().drain(queue)) {
            report.errorAt(
                    stage,
                    "customers reach " + report.queue(queue)
                            + ", whose service rate is 0, and are stuck there for good: a deadlock",
                    "Give it a positive rate.");
        } else if (stopsWhenCrowded(number, stage)) {
            report.errorAt(
                    stage,
                    "the service rate of " + report.queue(queue)
                            + " falls to 0 as it fills, and its customers are then stuck there for good: a deadlock",
                    "Keep the rate above 0 at every length that it can reach.");
        }
    }

    private boolean stopsWhenCrowded(int number, Stage stage) {
        if (!stages.servers().hasVaryingRate(stage.place()) || stages.mayVanish(number)) {
            return false;
        }
        double longest =
                Math.min(crowds.count(List.of(number)), stages.room().most(stage.place(), stage.customerClass()));
        return longest > 0 && stages.servers().leastTime(stage, (int) longest) == Double.POSITIVE_INFINITY;
    }

    private void checkUnlimited(Stage source, Stages.Way way) {
        if (!way.move().forks() && way.targets().stream().anyMatch(this::isNeverOccupied)) {
            report.errorAt(
                    source,
                    "there is no steady state: " + report.place(source)
                            + " is unlimited and its customers are served in no time, so they come without end",
                    "Give their queue a time above 0, or the source a rate.");
        }
    }

    private boolean isNeverOccupied(int number) {
        Stage stage = stages.get(number);
        return stages.servers().isInstant(stage)
                && stages.room().regionsAround(stage.place()).isEmpty()
                && stages.ways(number).stream().noneMatch(way -> stages.room().mayBeHeld(way.move()));
    }

    private void checkWait(Stage stage, Stages.Way way) {
        Move move = way.move();
        if (move.route().ifFull() == RouteSpec.IfFull.WAIT
                && way.probability().low() > 0
                && way.targets().isEmpty()
                && !stages.room().mayBeLost(move)) {
            report.errorAt(
                    stage,
                    report.customers(stage.customerClass()) + " in " + report.place(stage)
                            + " wait for a queue of capacity 0, and are stuck for good: a deadlock",
                    "Give that queue a place, or change the route's if-full: wait to lose.");
        }
    }

    /** Open customers and tasks must be able to leave. */
    void checkWaysOut() {
        Digraph graph = stages.graph(stages::next);
        BitSet open =
                graph.reachedFrom(stage -> stages.get(stage).kind() == Stage.Kind.SOURCE || stages.isEventEntry(stage));
        BitSet canEnd = graph.leadingTo(stages::mayEnd);
        BitSet canMeet = graph.leadingTo(stage -> stages.get(stage).kind() == Stage.Kind.MEETING);
        for (int[] loop : graph.components()) {
            Stage stage = stages.get(loop[0]);
            if (canEnd.get(loop[0]) || !isFinal(stages, loop)) {
                continue;
            }
            List<Integer> queues = stages.queuesOf(IntStream.of(loop));
            boolean areTasks = stage.isTask() && !canMeet.get(loop[0]);
            if (queues.isEmpty() && stage.kind() == Stage.Kind.JOINED) {
                report.errorAt(
                        stage,
                        "customers circulate for ever through " + report.place(stage) + ", and reach no queue",
                        "Lead its routes to a queue, or out of the network.");
            } else if (!queues.isEmpty() && (areTasks || open.get(loop[0]))) {
                reportTrap(areTasks ? "the tasks of a fork" : report.customers(stage.customerClass()), queues);
            } else if (!queues.isEmpty()
                    && IntStream.of(loop).mapToObj(stages::get).allMatch(stages.servers()::isInstant)) {
                report.error(
                        Flaw.Part.QUEUE,
                        queues.get(0),
                        "no time passes while " + report.customers(stage.customerClass()) + " circulate in "
                                + report.queues(queues),
                        "Give one of their services a time above 0.");
            }
        }
        if (!report.hasErrors()) {
            warnOfIdleAndLossyQueues(graph, open);
        }
    }

    /** Whether no way leads out of these stages. */
    static boolean isFinal(Stages stages, int[] loop) {
        Set<Integer> inside = IntStream.of(loop).boxed().collect(Collectors.toSet());
        return IntStream.of(loop).allMatch(stage -> inside.containsAll(stages.next(stage)));
    }

    private void reportTrap(String who, List<Integer> queues) {
        report.error(
                Flaw.Part.QUEUE,
                queues.get(0),
                "there is no steady state: " + who + " reach " + report.queues(queues)
                        + " and can never leave, so they circulate for ever",
                "Let the probabilities of their routes add up to less than 1 somewhere, or lead them on. For a fixed"
                        + " number of customers, use a class with a population and no source.");
    }

    private void warnOfIdleAndLossyQueues(Digraph graph, BitSet open) {
        warn(
                IntStream.range(0, stages.network().queues().size())
                        .filter(queue ->
                                stages.atQueue(queue).isEmpty() && stages.room().capacity(queue) > 0)
                        .boxed()
                        .toList(),
                "no customer ever reaches %s",
                "Add a source or a route if that is not meant.");
        BitSet canBeServed = graph.leadingTo(stage -> stages.exit(stage).high() > 0
                || stages.get(stage).isQueue()
                        && stages.events().drain(stages.get(stage).place()));
        warn(
                stages.queuesOf(open.stream().filter(stage -> !canBeServed.get(stage))),
                "some customers in %s cannot leave the network served: each is lost in the end",
                "Let the probabilities of some queue's routes add up to less than 1 if that is not meant.");
    }

    private void warn(List<Integer> queues, String cause, String mend) {
        if (!queues.isEmpty()) {
            report.warning(Flaw.Part.QUEUE, queues.get(0), cause.formatted(report.queues(queues)), mend);
        }
    }
}
