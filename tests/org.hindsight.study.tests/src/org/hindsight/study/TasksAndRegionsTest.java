package org.hindsight.study;

import static org.hindsight.study.HandChain.with;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forks whose tasks go alone, joins by class and regions by class. Most are one queue of Pollaczek and Khinchine. */
class TasksAndRegionsTest {

    /** A customer's three tasks are one service of mean 3 and mean square 12. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate: 1, to: j}}",
                "rate: 1, servers: unlimited, to: j}}, regions: {r: {queues: [q], capacity: 1, if-full: wait}}"
            })
    @WholeTrial
    void severalTasksForOneDestination(String rest) {
        Simulation.of("{sources: {s: {rate: 0.1, to: q, choose: all, tasks: 3}}, joins: {j: {}}, queues: {q: {" + rest
                        + "}")
                .gives("network.responseTime", 3 + 0.1 * 12 / (2 * 0.7))
                .gives("q.throughput", 0.3)
                .isNotSolvedFor("tasks");
    }

    @Test
    @WholeTrial
    void tasksWaitAtTheDoorOrAreLostOneByOne() {
        String model =
                "{sources: {s: {rate: 0.1, to: q, choose: all, tasks: 3, if-full: %s}}, joins: {j: {needs: %d}}, queues: {q: {rate: 1, capacity: 1, to: j}}}";
        Simulation.of(model.formatted("wait", 3)).gives("network.responseTime", 3 + 0.1 * 12 / (2 * 0.7));
        Simulation.of(model.formatted("lose", 1))
                .gives("network.throughput", 0.1 / 1.1)
                .gives("q.lossRate", 0.3 - 0.1 / 1.1);
    }

    /** A fifth make no task. With those, the work that one brings has the mean 1.6 and the mean square 4. */
    @Test
    void countsByProbability() {
        Simulation.of(
                        """
  sources: {s: {rate: 0.25, to: q, choose: all, tasks: [{to: q, count: [1, 3], probability: [0.4, 0.4]}]}}
  queues: {q: {time: fixed(1), to: j}}
  joins: {j: {}}
  """)
                .gives("network.lossProbability", 0.2)
                .gives("network.responseTime", 2 + 0.25 * 4 / (2 * 0.6));
    }

    @Test
    @WholeTrial
    void aSampleOfTheDestinations() {
        Simulation.of(
                        """
  sources: {s: {rate: 1, to: [a, b, c], choose: all, sample: 2}}
  queues:
    a: {servers: unlimited, time: fixed(1), to: j}
    b: {servers: unlimited, time: fixed(2), to: j}
    c: {servers: unlimited, time: fixed(6), to: j}
  joins: {j: {}}
  """)
                .gives("network.responseTime", (2 + 6 + 6) / 3.0)
                .gives("a.throughput", 2 / 3.0);
    }

    /** The guard waits for the fixed task and the sooner of two exponential ones, and the quorum for the soonest of all. */
    @Test
    void tasksOfOtherClassesAndNeedsByClass() {
        Simulation.of(
                        """
  classes: [a, b, x, y]
  sources: {as: {rate: 1, class: a, to: split}, bs: {rate: 1, class: b, to: split}}
  queues:
    split: {servers: unlimited, time: fixed(0), to: q, choose: all, tasks: [{to: q, class: x, count: 2}, {to: q, class: y}]}
    q: {servers: unlimited, time: {x: exponential(2), y: fixed(1)}, to: j}
  joins: {j: {needs: {a: {x: 1, y: 1}, b: 1}}}
  """)
                .gives("classes.a.network.responseTime", 1 + Math.exp(-1))
                .gives("classes.b.network.responseTime", 1 - Math.exp(-1))
                .gives("classes.a.network.throughput", 1);
    }

    /** One at a time is served by the longer of two exponential times, of mean 1.5 and mean square 3.5. */
    @Test
    void oneWhoLeavesAtTheJoinKeepsItsServer() {
        Simulation.of(
                        """
  sources: {s: {rate: 0.2, to: split}}
  queues:
    split: {time: fixed(0), to: [a, b], choose: all, leaves: at-join}
    a: {rate: 1, to: j}
    b: {rate: 1, to: j}
  joins: {j: {}}
  """)
                .gives("split.waitingTime", 0.5)
                .gives("split.responseTime", 2)
                .gives("split.blockedShare", 0.3)
                .gives("network.throughput", 0.2);
    }

    /** Those who are lost at the second queue have stayed for 1, and all others for 3. */
    @Test
    void theMeanOfThoseWhoAreServed() {
        Simulation.of(
                        """
  classes: [a, b]
  sources: {s: {rate: 1, class: a, to: first}}
  queues:
    first: {servers: unlimited, time: fixed(1), to: second, becomes: b}
    second: {servers: 2, capacity: 2, time: uniform(1, 3)}
  measures: {all: mean(network.responseTime), left: mean(classes.b.network.responseTime), there: mean(second.responseTime)}
  """)
                .gives("all", 3)
                .gives("left", 3)
                .gives("there", 2)
                .gives("network.responseTime", 1 + 2 * 0.6)
                .isNotSolvedFor("mean time");
    }

    @Test
    void aQueueThatTakesNoTimeIsExactlyEmpty() {
        Simulation run = Simulation.of(
                "{sources: {s: {rate: 1, to: a}}, queues: {a: {time: fixed(0), to: b}, b: {time: fixed(0.5)}}}");
        assertEquals(0, run.gives("b.meanLength", 0.75).estimate("a.meanLength").high());
    }

    /** Kaufman and Roberts: the states (0, 0), (1, 0), (2, 0), (3, 0), (0, 1) and (1, 1) weigh 1, 1, 1/2, 1/6, 1 and 1. */
    @Test
    void sizes() {
        Simulation.of(
                        """
  classes: [small, large, free]
  sources: {s: {rate: 1, class: small, to: q}, l: {rate: 1, class: large, to: q}, f: {rate: 4, class: free, to: q}}
  queues: {q: {servers: unlimited, time: uniform(0, 2)}}
  regions: {r: {queues: [q], capacity: 3, sizes: {large: 2, free: 0}}}
  """)
                .gives("classes.small.network.lossProbability", 7 / 28.0)
                .gives("classes.large.network.lossProbability", 16 / 28.0)
                .gives("classes.free.queues.q.meanLength", 4)
                .isNotSolvedFor("sizes");
    }

    @Test
    void oneClassWaitsAndAnotherIsLost() {
        HandChain chain = new HandChain(new int[1], (at, moves) -> {
            moves.add(at[0] < 2 ? 1.5 : at[0] < 40 ? 0.5 : 0, with(at, 0, 1));
            moves.add(at[0] > 0 ? 1 : 0, with(at, 0, -1));
        });
        Simulation.of(
                        """
  classes: [a, b]
  sources: {as: {rate: 0.5, class: a, to: q}, bs: {rate: 1, class: b, to: q}}
  queues: {q: {rate: 1}}
  regions: {r: {queues: [q], capacity: 2, if-full: {a: wait, b: lose}}}
  """)
                .gives("network.meanCustomers", chain.mean(at -> at[0]))
                .gives("classes.b.network.lossProbability", chain.mean(at -> at[0] < 2 ? 0 : 1))
                .isNotSolvedFor("if-full by class");
    }

    @Test
    void theLineOutsideMayGoByPriority() {
        Simulation.of(
                        """
  classes: {a: {priority: 1}, b: {priority: 2}}
  sources: {as: {rate: 0.3, class: a, to: q}, bs: {rate: 0.3, class: b, to: q}}
  queues: {q: {time: fixed(1)}}
  regions: {r: {queues: [q], capacity: 1, if-full: wait, order: priority}}
  """)
                .gives("classes.a.network.responseTime", 1 + 0.3 / 0.7)
                .gives("classes.b.network.responseTime", 1 + 0.3 / 0.7 / 0.4)
                .isNotSolvedFor("order priority");
    }
}
