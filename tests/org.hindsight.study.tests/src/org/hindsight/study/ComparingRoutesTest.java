package org.hindsight.study;

import static org.hindsight.study.HandChain.with;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes that pick by load or by past times, and blocking that frees a place. */
class ComparingRoutesTest {

    private static final int[] CAPACITIES = {1, 2, 3};
    private static final int[] SERVERS = {1, 2, 1};

    private static Simulation threeQueues(String choice) {
        return Simulation.of(
                """
  sources: {s: {rate: 3, to: [a, b, c], choose: %s}}
  queues: {a: {capacity: 1, rate: 1}, b: {capacity: 2, servers: 2, rate: 1}, c: {capacity: 3, rate: 1}}
  """
                        .formatted(choice));
    }

    private static void serve(int[] at, HandChain.Moves moves) {
        IntStream.range(0, 3).forEach(queue -> moves.add(Math.min(at[queue], SERVERS[queue]), with(at, queue, -1)));
    }

    private static int[] lowest(int passedOver, IntUnaryOperator rank) {
        int least = IntStream.range(0, 3)
                .filter(queue -> queue != passedOver)
                .map(rank)
                .min()
                .orElseThrow();
        return IntStream.range(0, 3)
                .filter(queue -> queue != passedOver && rank.applyAsInt(queue) == least)
                .toArray();
    }

    private static int[] enter(int[] at, int queue) {
        return with(at, queue, at[queue] < CAPACITIES[queue] ? 1 : 0);
    }

    private static Simulation agrees(Simulation run, HandChain chain) {
        return run.gives("a.meanLength", chain.mean(at -> at[0]))
                .gives("b.meanLength", chain.mean(at -> at[1]))
                .gives("c.meanLength", chain.mean(at -> at[2]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fewest", "least-busy", "fewest, sample: 2"})
    void byLoad(String choice) {
        int[] passedOver = choice.contains("sample") ? new int[] {0, 1, 2} : new int[] {-1};
        agrees(threeQueues(choice), new HandChain(new int[3], (at, moves) -> {
                    serve(at, moves);
                    for (int unseen : passedOver) {
                        int[] tied = lowest(
                                unseen,
                                queue -> choice.equals("least-busy") ? Math.min(at[queue], SERVERS[queue]) : at[queue]);
                        IntStream.of(tied)
                                .forEach(queue -> moves.add(3.0 / passedOver.length / tied.length, enter(at, queue)));
                    }
                }))
                .isNotSolvedFor(choice.split(",")[0]);
    }

    /** The last three numbers are what the route remembers. Beyond every capacity it is all one how much that is. */
    @Test
    void byWhatIsRemembered() {
        agrees(threeQueues("fewest-known, sample: 1"), new HandChain(new int[6], (at, moves) -> {
            serve(at, moves);
            for (int seen = 0; seen < 3; seen++) {
                int[] known = with(at, 3 + seen, at[seen] - at[3 + seen]);
                int[] tied = lowest(-1, queue -> known[3 + queue]);
                IntStream.of(tied)
                        .forEach(queue -> moves.add(1.0 / tied.length, with(enter(known, queue), 3 + queue, 1)));
            }
        }));
    }

    /** The quicker gets every arrival that finds it empty, as if it stood alone. */
    @ParameterizedTest
    @ValueSource(strings = {"quickest-response", "quickest-service"})
    void theQuickestOfThoseThatAreEmpty(String choice) {
        Simulation.of(
                        """
  sources: {s: {rate: 0.5, to: [slow, quick], choose: %s}}
  queues: {slow: {capacity: 1, time: fixed(3)}, quick: {capacity: 1, time: fixed(1)}}
  """
                                .formatted(choice))
                .gives("quick.utilization", 1 / 3.0)
                .isNotSolvedFor(choice);
    }

    /** Those of the class are a birth-and-death process, whatever the others do. */
    @Test
    void byTheNumberOfTheOwnClass() {
        HandChain chain = new HandChain(new int[1], (at, moves) -> {
            moves.add(at[0] < 30 ? 1 : 0, at[0] + 1);
            moves.add(at[0] * (at[0] < 3 ? 0.2 : 0.9), at[0] - 1);
        });
        Simulation.of(
                        """
  classes: [a, b]
  sources: {as: {rate: 1, class: a, to: q}, bs: {rate: 2, class: b, to: q}}
  queues: {q: {servers: unlimited, rate: 1, routes: [{class: a, to: q, probabilities: [0.8, 0.8, 0.1]}]}}
  """)
                .gives("classes.a.queues.q.meanLength", chain.mean(at -> at[0]))
                .isNotSolvedFor("probabilities");
        Simulation.of(
                        "{sources: {s: {rate: 1, to: q}}, queues: {q: {servers: unlimited, rate: 1, to: q, probabilities: [0.8, 0.8, 0.1]}}}")
                .gives("q.meanLength", chain.mean(at -> at[0]));
    }

    /** The state is those in the first queue's places, whether one more is blocked, and whether the second is taken. */
    @Test
    void oneWhoIsBlockedMayFreeItsPlace() {
        HandChain chain = new HandChain(new int[3], (at, moves) -> {
            moves.add(at[0] < 2 ? 1 : 0, with(at, 0, 1));
            moves.add(at[0] > 0 && at[1] == 0 ? 2 : 0, at[0] - 1, at[2], 1);
            moves.add(at[2], at[0], 0, at[1]);
        });
        Simulation.of(
                        """
  sources: {s: {rate: 1, to: a}}
  queues: {a: {capacity: 2, rate: 2, to: b, if-full: wait, leaves: at-once}, b: {capacity: 1, rate: 1}}
  """)
                .gives("a.meanLength", chain.mean(at -> at[0] + at[1]))
                .gives("a.blockedShare", chain.mean(at -> at[1]))
                .gives("a.fullProbability", chain.mean(at -> at[0] / 2))
                .gives("a.lossProbability", chain.mean(at -> at[0] / 2))
                .isNotSolvedFor("at-once");
    }
}
