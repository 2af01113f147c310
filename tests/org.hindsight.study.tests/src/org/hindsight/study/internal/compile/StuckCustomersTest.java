package org.hindsight.study.internal.compile;

import static org.hindsight.study.internal.compile.Compiled.accepted;
import static org.hindsight.study.internal.compile.Compiled.refused;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Deadlocks, joins that cannot fire and closed classes that leak, each beside its nearest healthy model. */
class StuckCustomersTest {
    private static final String OPEN = "sources: {in: {rate: 0.1, to: a}}\n";
    private static final String FORKED = "sources: {in: {rate: 0.1, to: [a, b], choose: all}}\n";
    private static final String CLOSED = "parameters: {n: 1}\nclasses: {x: {population: n, start: a}}\n";
    private static final String DEADLOCK = "the network can deadlock";

    @Test
    void aWayOutSavesACycleThatBlocksButNotOneThatWaits() {
        String cycle = OPEN
                + """
                queues:
                  a: {capacity: 2, time: fixed(1), to: b, if-full: %1$s}
                  b: {capacity: 3, rate: 1, to: a, if-full: %1$s, probability: %2$s}
                """;
        refused(
                cycle.formatted("wait", 0.1),
                "m.yaml:3: error: " + DEADLOCK + ": once all 5 places in queues 'a', 'b'");
        accepted(cycle.formatted("block", 0.1));
        refused(cycle.formatted("block", 1), DEADLOCK);
    }

    @Test
    void aCycleIsFreedByRoomPatienceOrARegion() {
        String cycle = OPEN
                + """
                queues:
                  a: {capacity: 2, rate: 1, to: b, if-full: wait}
                  b: {%s, rate: 1, to: a, if-full: wait, probability: 0.5}
                """;
        accepted(cycle.formatted("capacity: unlimited"));
        accepted(cycle.formatted("capacity: 3, patience: fixed(4)"));
        refused(cycle.formatted("capacity: 3, servers: 3, patience: fixed(4)"), DEADLOCK);
        String region = cycle.formatted("capacity: 3") + "regions: {g: {queues: [a, b], capacity: %d}}";
        accepted(region.formatted(4));
        refused(region.formatted(5), DEADLOCK);
    }

    @Test
    void aClosedClassDeadlocksOnlyIfItCanFillItsSmallestCycle() {
        String cycles = CLOSED
                + """
                queues:
                  a: {capacity: 9, rate: 1, to: b, if-full: wait}
                  b: {capacity: 2, rate: 1, to: c, if-full: wait}
                  c:
                    capacity: 1
                    rate: 1
                    routes: [{to: a, probability: 0.5, if-full: wait}, {to: b, probability: 0.5, if-full: wait}]
                """;
        accepted(cycles, "n=2");
        refused(cycles, "all 3 places in queues 'b', 'c'", "n=3");
    }

    @Test
    void aChoiceDeadlocksOnlyWhenAllItsQueuesAreFull() {
        String choice = CLOSED
                + """
                queues:
                  a: {capacity: 1, rate: 1, to: [b, c], choose: %s, if-full: wait}
                  b: {capacity: 1, rate: 1, to: a, if-full: wait}
                  c: {capacity: 2, rate: 1, to: a, if-full: wait}
                """;
        accepted(choice.formatted("shortest"), "n=3");
        refused(choice.formatted("shortest"), "queues 'a', 'b', 'c'", "n=4");
        refused(choice.formatted("random"), "queues 'a', 'b' are", "n=2");
    }

    @Test
    void classesThatCrossCanDeadlockWithNoCycleOfTheirOwn() {
        refused(
                """
                classes: {east: {}, west: {}}
                sources: {e: {rate: 1, class: east, to: a}, w: {rate: 1, class: west, to: b}}
                queues:
                  a: {capacity: 1, rate: 1, routes: [{class: east, to: b, if-full: wait}]}
                  b: {capacity: 1, rate: 1, routes: [{class: west, to: a, if-full: wait}]}
                """,
                DEADLOCK);
    }

    @Test
    void openCustomersCanFillTheLineBehindAClosedOne() {
        refused(
                """
                classes: {x: {population: 1, start: a}, y: {}}
                sources: {in: {rate: 0.1, class: y, to: a}}
                queues:
                  a: {capacity: 1, rate: 1, to: b, if-full: wait}
                  b: {capacity: 4, rate: 1, routes: [{class: x, to: a, if-full: wait}]}
                """,
                DEADLOCK);
    }

    @Test
    void aLimitOnOneClassCanKeepACycleFromFilling() {
        String model =
                """
                classes: {x: {population: 3, start: b}, y: {population: 2, start: a}}
                queues:
                  a: {capacity: 4, rate: 1, to: b, if-full: wait}
                  b: {capacity: 1, rate: 1, to: a, if-full: wait}
                """;
        refused(model, DEADLOCK);
        accepted(model + "regions: {g: {queues: [a], capacity: {y: 1}, if-full: wait}}");
    }

    @Test
    void whatCannotDeadlockIsAccepted() {
        accepted(OPEN + "queues: {a: {capacity: 1, rate: 1, to: a, probability: 0.5, if-full: wait}}");
        accepted(CLOSED + "queues: {a: {capacity: 2, rate: 1, to: a}}", "n=2");
        // One who waits outside a region holds no place in the one that it left.
        accepted(
                CLOSED
                        + """
                queues: {a: {rate: 1, to: b}, b: {rate: 1, to: a}}
                regions: {g: {queues: [a], capacity: 1, if-full: wait}, h: {queues: [b], capacity: 1, if-full: wait}}
                """,
                "n=5");
        // Each has left before the next comes.
        accepted(
                """
                classes: {out: {}, back: {}}
                sources: {in: {interval: fixed(10), class: out, to: a}}
                queues:
                  a: {capacity: 1, time: fixed(1), routes: [{class: out, to: b, if-full: wait}]}
                  b: {capacity: 1, time: fixed(1), to: a, becomes: back, if-full: wait}
                """);
    }

    @Test
    void aQueueThatStopsOrHasNoRoomIsADeadlock() {
        refused(OPEN + "queues: {a: {rate: 0}}", "queue 'a', whose service rate is 0");
        refused(OPEN + "queues: {a: {capacity: 3, rates: [1, 1, 0]}}", "falls to 0 as it fills");
        accepted(OPEN + "queues: {a: {capacity: 2, rates: [1, 1, 0]}}");
        refused(
                OPEN + "queues: {a: {rate: 1, to: b, probability: 0.5, if-full: wait}, b: {capacity: 0, rate: 1}}",
                "capacity 0");
    }

    @Test
    void aJoinMustBeAbleToGetItsTasks() {
        String join = "queues: {a: {rate: 1, to: j}, b: {rate: 1%s}}\njoins: {j: {%s}%s}";
        refused(
                OPEN + join.formatted("", "", ""),
                "m.yaml:3: error: join 'j' can never fire: no fork's tasks reach it");
        refused(FORKED + join.formatted(", to: j", "needs: 3", ""), "it needs 3 tasks, and their fork makes 2");
        refused(FORKED + join.formatted("", "", ""), "the one sent to queue 'b' never gets there");
        refused(FORKED + join.formatted(", to: k", "", ", k: {}"), "join 'k' can never fire");
        accepted(FORKED + join.formatted("", "needs: 1", ""));
        accepted(FORKED + join.formatted(", to: j, probability: 0.9", "", ""));
        refused(
                FORKED + join.formatted(", to: b", "needs: 1", ""),
                "the tasks of a fork reach queue 'b' and can never leave");
    }

    @Test
    void forksMayNestAndRepeat() {
        String nested = FORKED
                + """
                queues:
                  a: {rate: 1, to: [c, d], choose: all}
                  b: {rate: 1, to: outer}
                  c: {rate: 1, to: inner}
                  d: {rate: 1, to: %s}
                joins:
                  inner: {to: outer}
                  outer: {to: [a, b], choose: all, probability: %s}
                """;
        accepted(nested.formatted("inner", 0.89));
        refused(nested.formatted("inner", 0.9), "overloaded");
        refused(nested.formatted("outer", 0.5), "join 'inner' can never fire");
    }

    @Test
    void aClosedClassMayNotLeave() {
        refused(
                CLOSED + "queues:\n  a: {rate: 1, to: a, probability: 0.99}",
                "m.yaml:4: error: the closed class 'x' leaks: its customers leave the network from queue 'a'");
        refused(CLOSED + "queues: {a: {rate: 1, to: b}, b: {rate: 1, to: b}}", "never come back to their start");
        String switching =
                "classes: {x: {population: 2, start: a}, y: {}}\nqueues: {a: {rate: 1, to: b, becomes: y}, b: {rate: 1%s}}";
        refused(switching.formatted(""), "having become class 'y', leave");
        refused(switching.formatted(", to: a"), "become class 'y' and never change back");
        accepted(switching.formatted(", to: a, becomes: x"));
        accepted(
                CLOSED
                        + "queues: {a: {rate: 1, routes: [{to: b, probability: b < 1}, {to: a, probability: b >= 1}]}, b: {capacity: 1, rate: 1, to: a}}",
                "n=5");
    }

    @Test
    void aClosedClassMustFitARegionThatItNeverLeaves() {
        String confined =
                """
        classes: {x: {population: 3, start: a}}
        queues: {a: {rate: 1, to: b}, b: {rate: 1, to: a}}
        regions: {r: {queues: [%s], capacity: %s, if-full: wait}}
        """;
        refused(
                confined.formatted("a, b", 2),
                "m.yaml:1: error: some customers of the closed class 'x' can never start");
        accepted(confined.formatted("a, b", 3));
        accepted(confined.formatted("b", 2));
    }

    @Test
    void aClosedClassIsLostOnlyWhereItCanFillThePlaces() {
        String ring = CLOSED + "queues: {a: {rate: 1, to: b}, b: {rate: 1, to: a%s}}\n";
        Map.of(
                        ring.formatted(", capacity: 2"),
                        "lost when they find queue 'b' full",
                        ring.formatted(", servers: 2, patience: fixed(1)"),
                        "give up at queue 'b'",
                        ring.formatted("") + "regions: {g: {queues: [b], capacity: 2}}",
                        "region 'g' full",
                        ring.formatted("") + "regions: {g: {queues: [b], capacity: {x: 2}}}",
                        "region 'g' full")
                .forEach((yaml, words) -> {
                    accepted(yaml, "n=2");
                    refused(yaml, words, "n=3");
                });
        accepted(ring.formatted(", capacity: 2") + "regions: {g: {queues: [b], capacity: 2, if-full: wait}}", "n=9");
        accepted(CLOSED + "queues: {a: {time: fixed(2), to: b}, b: {capacity: 1, time: fixed(1), to: a}}", "n=3");
    }

    @Test
    void openCustomersCanCrowdAClosedOneOut() {
        refused(
                """
                classes: {x: {population: 1, start: a}, y: {}}
                sources: {in: {rate: 1, class: y, to: b}}
                queues: {a: {rate: 1, to: b}, b: {capacity: 5, rate: 2, routes: [{class: x, to: a}]}}
                """,
                "lost when they find queue 'b' full");
    }

    @Test
    void aClosedCustomerNeedsTheTasksThatItsJoinNeeds() {
        String fork = CLOSED
                + """
                queues: {a: {rate: 1, to: [b, c], choose: all}, b: {rate: 1, to: j}, c: {rate: 9, to: j, probability: 0.5}}
                joins: {j: {needs: %d, to: a}}
                """;
        accepted(fork.formatted(1));
        refused(fork.formatted(2), "leave the network from queue 'c'");
    }

    @Test
    void openCustomersMustBeAbleToLeave() {
        refused(
                OPEN + "queues: {a: {rate: 1, to: b}, b: {rate: 1, to: a}}",
                "reach queues 'a', 'b' and can never leave");
        String lossy = OPEN + "queues: {a: {rate: 1, to: b}, b: {capacity: 2, rate: 1, to: a}}";
        assertTrue(Compiled.of(lossy).warnings().get(0).cause().contains("each is lost in the end"));
    }

    @Test
    void aClassNeedsATimeOnlyWhereItComes() {
        String model =
                """
                classes: {x: {}, y: {}}
                sources: {in: {rate: 0.1, class: x, to: a}}
                queues: {a: {rate: 1, to: b%s}, b: {time: {x: fixed(1)}}}
                """;
        accepted(model.formatted(""));
        refused(model.formatted(", becomes: y"), "customers of class 'y' reach queue 'b', which has no time for them");
    }

    @Test
    void timeMustPass() {
        refused(CLOSED + "queues: {a: {time: fixed(0), to: a}}", "no time passes");
        refused(
                "sources: {in: {rate: unlimited, to: a}}\nqueues: {a: {capacity: 1, time: fixed(0)}}",
                "served in no time");
        refused("sources: {in: {rate: 0, to: a}}\nqueues: {a: {rate: 1}}", "nothing ever happens");
    }
}
