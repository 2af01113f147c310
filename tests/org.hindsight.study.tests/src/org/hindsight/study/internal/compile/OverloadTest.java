package org.hindsight.study.internal.compile;

import static org.hindsight.study.internal.compile.Compiled.accepted;
import static org.hindsight.study.internal.compile.Compiled.refusal;
import static org.hindsight.study.internal.compile.Compiled.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hindsight.simulator.internal.steady.NominalLoad;
import org.junit.jupiter.api.Test;

/** Overloads are refused from the very rate at which they start, and not where they are merely nominal. */
class OverloadTest {
    private static String fed(String source, String rest) {
        return "parameters: {r: 1}\nsources: {in: {rate: r, " + source + "}}\n" + rest;
    }

    /** The model has a steady state for arrivals just below this rate, and none from it on. */
    private static void limitIs(String rate, String subject, String yaml) {
        accepted(yaml, "r=0.999 * " + rate);
        refused(yaml, subject, "r=" + rate);
    }

    @Test
    void namesTheQueueItsLineItsLoadAndTheServersThatItNeeds() {
        String message = refusal(fed("to: a", "queues:\n  a: {rate: 9, to: b}\n  b: {servers: 2, rate: 1}"), "r=2.5");
        assertTrue(
                message.startsWith(
                        "m.yaml:5: error: there is no steady state: queue 'b' is overloaded, with a load of 1.25,"),
                message);
        assertTrue(message.contains("with 3 servers or more"), message);
    }

    @Test
    void aLoadThatDependsOnTheLengthIsThatOfALongQueue() {
        refused(fed("to: a", "queues: {a: {rates: [3, 1]}}"), "with a load of 2 when it is very long", "r=2");
    }

    @Test
    void countsFeedbackClassesAndRepairs() {
        limitIs("0.6", "'a'", fed("to: a", "queues: {a: {rate: 1, to: a, probability: 0.4}}"));
        limitIs("1/1.2", "'a'", fed("to: a", "queues: {a: {rate: 1, fails-after: exponential(10), repair: fixed(2)}}"));
        limitIs(
                "1/1.6",
                "'a'",
                fed(
                        "class: new, to: a",
                        """
                classes: {new: {}, again: {}}
                queues:
                  a:
                    time: {new: exponential(1), again: fixed(2)}
                    routes: [{class: new, to: a, becomes: again, probability: 0.3}]
                """));
    }

    @Test
    void followsSplitsForksAndJoins() {
        for (String choice : List.of("round-robin", "random")) {
            limitIs("2", "'b'", fed("to: [a, b], choose: " + choice, "queues: {a: {rate: 5}, b: {rate: 1}}"));
        }
        String fork =
                "queues: {a: {rate: 2, to: j}, b: {rate: %s, to: j}, c: {rate: 1.5}}\njoins: {j: {needs: 1, to: c}}";
        limitIs("1", "'b'", fed("to: [a, b], choose: all", fork.formatted(1)));
        limitIs("1.5", "'c'", fed("to: [a, b], choose: all", fork.formatted(3)));
    }

    @Test
    void goesByTheRateOfALongQueue() {
        limitIs("3", "'a'", fed("to: a", "queues: {a: {rates: [1, 2, 3]}}"));
        limitIs("1", "'a'", fed("to: a", "queues: {a: {rates: [5, 1]}}"));
        limitIs("4", "'a'", fed("to: a", "queues:\n  a:\n    rate: min(a, 4)"));
        accepted(fed("to: a", "queues: {a: {rate: a / 10}}"), "r=50");
        accepted(fed("to: a", "queues: {a: {rate: 1 + 3 / a}}"));
    }

    @Test
    void poolsTheQueuesAmongWhichCustomersChoose() {
        String together = "queues 'a', 'b' are overloaded together";
        limitIs("3", together, fed("to: [a, b], choose: shortest", "queues: {a: {rate: 1}, b: {rate: 2}}"));
        refused(fed("to: [a, b]", "queues: {a: {capacity: 3, rate: 1}, b: {rate: 2}}"), together, "r=3");
        limitIs("1", "queue 'a'", fed("to: [a, b]", "queues: {a: {rate: 1}, b: {rate: 2}}"));
        limitIs(
                "2",
                "queue 'c'",
                fed(
                        "to: [a, b], choose: shortest",
                        "queues: {a: {rate: 2, to: c}, b: {rate: 2, to: c}, c: {rate: 2}}"));
        limitIs(
                "3",
                "queues 'a', 'b', 'c'",
                fed(
                        "routes: [{to: [a, b], choose: shortest, probability: 0.5}, {to: [b, c], choose: shortest, probability: 0.5}]",
                        "queues: {a: {rate: 1}, b: {rate: 1}, c: {rate: 1}}"));
    }

    @Test
    void aPoolOfSpecialistsIsNotJudgedByItsAverage() {
        accepted(
                """
                classes: {x: {}, y: {}}
                sources:
                  xs: {rate: 0.9, class: x, to: [a, b], choose: shortest}
                  ys: {rate: 0.9, class: y, to: [a, b], choose: shortest}
                queues:
                  a: {time: {x: exponential(0.1), y: exponential(3)}}
                  b: {time: {x: exponential(3), y: exponential(0.1)}}
                """);
    }

    @Test
    void patienceRelievesOnlyTheClassesThatHaveIt() {
        accepted(fed("to: a", "queues: {a: {rate: 1, patience: exponential(5)}}"), "r=9");
        limitIs(
                "1",
                "'a'",
                """
                parameters: {r: 1}
                classes: {calm: {}, hasty: {}}
                sources: {c: {rate: r, class: calm, to: a}, h: {rate: 5, class: hasty, to: a}}
                queues: {a: {rate: 1, patience: {hasty: fixed(1)}}}
                """);
    }

    @Test
    void aQueueThatTurnsCustomersAwayPassesOnWhatItServes() {
        // M/M/1/2 at a load of 1 serves two thirds.
        String finite = "sources: {in: {rate: 1, to: a}}\nparameters: {m: 1}\nqueues: {a: {%s, to: b}, b: {rate: m}}";
        refused(finite.formatted("capacity: 2, rate: 1"), "'b'", "m=2/3");
        accepted(finite.formatted("capacity: 2, rate: 1"), "m=0.667");
        refused(finite.formatted("capacity: 1, time: fixed(1)"), "'b'", "m=0.5");
        accepted(finite.formatted("capacity: 1, time: fixed(1)"), "m=0.501");
        accepted(finite.formatted("rate: 1, patience: fixed(0)"), "m=0.501");
        refused(finite.formatted("rate: 1, patience: exponential(9)"), "'b'", "m=0.49");
        String saturated =
                finite.replace("rate: 1, to: a", "rate: unlimited, to: a").formatted("capacity: 1, rate: 2");
        refused(saturated, "'b' is overloaded, with a load of 1.25", "m=1.6");
        accepted(saturated, "m=2.01");
    }

    @Test
    void customersWhoAreHeldBackStillCount() {
        for (String rule : List.of("wait", "block")) {
            refused(
                    fed("to: a", "queues: {a: {rate: 9, to: b, if-full: " + rule + "}, b: {capacity: 2, rate: 1}}"),
                    "'b' is overloaded, with a load of 1.5, so the line of those who wait to enter it grows",
                    "r=1.5");
        }
        // Those who are blocked draw again, and most then leave.
        accepted(
                fed(
                        "to: a",
                        "queues: {a: {rate: 99, to: b, probability: 0.5, if-full: block}, b: {capacity: 2, rate: 1}}"),
                "r=9");
    }

    @Test
    void whatLimitsItselfIsAccepted() {
        accepted("sources: {in: {rate: 9 / (1 + a), to: a}}\nqueues: {a: {rate: 1}}");
        accepted(fed("to: a, probability: a < 5", "queues: {a: {rate: 1}}"), "r=9");
        accepted(fed("to: a", "queues: {a: {rate: 1, servers: unlimited}}"), "r=9");
        accepted(
                fed("to: a", "queues: {a: {rate: 1}}\nregions: {g: {queues: [a], capacity: 4, if-full: lose}}"), "r=9");
    }

    @Test
    void onlyClockworkBearsALoadOfOne() {
        String timetable = "sources: {in: {interval: %s, to: a}}\nqueues: {a: {time: %s}}";
        accepted(timetable.formatted("fixed(2)", "fixed(2)"));
        refused(timetable.formatted("fixed(2)", "fixed(2.2)"), "load of 1.1");
        refused(timetable.formatted("fixed(2)", "uniform(1, 3)"), "load of 1,");
        refused(timetable.formatted("uniform(1, 3)", "fixed(2)"), "load of 1,");
    }

    @Test
    void aRegionThatWaitsPassesOnWhatItsClosedNetworkDoes() {
        String region = "regions: {g: {queues: [a, b], capacity: %s, if-full: wait}}";
        // Two customers in a ring of two equal queues keep each busy for two thirds of the time.
        limitIs(
                "2/3",
                "region 'g' is overloaded",
                fed("to: a", "queues: {a: {rate: 1, to: b}, b: {rate: 1}}\n" + region.formatted(2)));
        String fixed = "queues: {a: {time: fixed(1), servers: 9, to: b}, b: {time: fixed(3), servers: 9}}\n";
        limitIs("0.5", "region 'g' is overloaded", fed("to: a", fixed + region.formatted(2)));
        limitIs(
                "0.25",
                "overloaded by class 'x'",
                fed("class: x, to: a", "classes: {x: {}}\n" + fixed + region.formatted("{x: 1}")));
    }

    @Test
    void eventsAddAndRelieve() {
        String queue = "queues: {a: {rate: 2}}\nevents: [{rate: 0.5, queues: [a], kind: %s}]";
        limitIs("0.5", "'a'", fed("to: a", queue.formatted("batch-arrival, size: 3")));
        limitIs("2.5", "'a'", fed("to: a", queue.formatted("negative-arrival")));
    }

    @Test
    void aQueueThatAnOverloadedOneShieldsIsNotBlamed() {
        String line = fed("to: a", "queues: {a: {rate: 2, to: b}, b: {rate: %s}}");
        assertFalse(refusal(line.formatted(2.5), "r=3").contains("'b'"));
        refused(line.formatted(1), "'b'", "r=3");
        refused(line.formatted(1), "'a'", "r=3");
    }

    @Test
    void nominalLoadsIgnoreLossesAndAreUnknownForClosedClasses() {
        assertEquals(
                List.of(new NominalLoad(3, 2, 1.5), new NominalLoad(1, 4, 0.25), new NominalLoad(2, 8, 0.25)),
                Compiled.of(
                                fed(
                                        "to: [a, b]",
                                        "queues: {a: {capacity: 2, time: fixed(0.5), to: c}, b: {rate: 4}, c: {rate: 4, servers: 2}}"),
                                "r=3")
                        .nominalLoads());
        assertEquals(
                List.of(new NominalLoad(Double.NaN, 2, Double.NaN)),
                Compiled.of("classes: {x: {population: 2, start: a}}\nqueues: {a: {rate: 2, to: a}}")
                        .nominalLoads());
    }
}
