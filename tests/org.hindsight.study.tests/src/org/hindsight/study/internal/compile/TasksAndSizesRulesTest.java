package org.hindsight.study.internal.compile;

import static org.hindsight.study.internal.compile.Compiled.accepted;
import static org.hindsight.study.internal.compile.Compiled.refused;

import org.junit.jupiter.api.Test;

/** What the check for a steady state makes of tasks, guards, sizes and routes that compare. */
class TasksAndSizesRulesTest {

    @Test
    void tasksCountInTheLoad() {
        String model =
                "{sources: {s: {rate: 0.5, to: q, choose: all, tasks: [{to: q, count: 4, probability: %s}]}}, queues: {q: {rate: 1, to: j}}, joins: {j: {}}}";
        accepted(model.formatted("0.4"));
        refused(model.formatted("0.6"), "a load of 1.2");
    }

    @Test
    void whatFollowsAJoinHasTheCustomersAndNotTheirTasks() {
        String model =
                "{sources: {s: {rate: 1, to: q, choose: all, tasks: 5}}, queues: {q: {rate: 9, to: j}, next: {rate: %s}}, joins: {j: {to: next}}}";
        accepted(model.formatted("1.1"));
        refused(model.formatted("0.8"), "a load of 1.25");
    }

    @Test
    void joinsThatWouldWaitForEver() {
        String model =
                "{classes: [x, y], sources: {s: {rate: 0.1, class: x, to: [a, b], choose: all, %s}}, queues: {a: {rate: 1, to: j}, b: {rate: 1, to: %s}}, joins: {j: {needs: %s}%s}}";
        refused(model.formatted("tasks: 2", "k", "all", ", k: {}"), "never get there");
        accepted(model.formatted("sample: 1", "k", "all", ", k: {}"));
        refused(model.formatted("tasks: [{to: a, probability: 0.5}]", "j", "2", ""), "may make only 1");
        refused(model.formatted("tasks: 2", "j", "{x: {y: 1}}", ""), "needs tasks of class 'y'");
        accepted(model.formatted("tasks: [{to: a, class: y}]", "j", "{x: {y: 1}}", ""));
    }

    @Test
    void aClosedClassLeaksThroughAForkThatMayMakeNoTask() {
        refused(
                "{classes: {c: {population: 2, start: a}}, queues: {a: {rate: 1, to: b, choose: all, tasks: [{to: b, probability: 0.9}]}, b: {rate: 1, to: j}}, joins: {j: {to: a}}}",
                "makes no task");
    }

    @Test
    void theShortestQueueLosesNobodyWhileOneHasRoom() {
        String model =
                "{classes: {c: {population: %d, start: a}}, queues: {a: {rate: 1, to: [b, c], choose: fewest}, b: {rate: 1, capacity: 3, to: a}, c: {rate: 1, capacity: 3, to: a}}}";
        accepted(model.formatted(6));
        refused(model.formatted(7), "leaks");
    }

    @Test
    void aRouteThatComparesSharesOutAsTheSpeedsAllow() {
        String model = "{sources: {s: {rate: %s, to: [a, b], choose: fewest}}, queues: {a: {rate: 1}, b: {rate: 9}}}";
        accepted(model.formatted("9"));
        refused(model.formatted("11"), "overloaded together");
    }

    @Test
    void sizesCountInARegionsLoad() {
        String model =
                "{classes: [x], sources: {s: {rate: 3, class: x, to: q}}, queues: {q: {rate: 1, servers: unlimited}}, regions: {r: {queues: [q], capacity: 5, if-full: wait, sizes: {x: %d}}}}";
        accepted(model.formatted(0));
        accepted(model.formatted(1));
        refused(model.formatted(2), "a load of 1.5");
    }
}
