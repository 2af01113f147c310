package org.hindsight.study;

import static org.hindsight.study.HandChain.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times that depend on those before or on a length, and phase-type laws. */
class DependentTimesTest {

    /** The phases last 10 and 5 on average, with the rates 2 and 0.25. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "modulated(2, 0.25, 0.1, 0.2)",
                "markov(-2.1, 0.1, 0.2, -0.45, 2, 0, 0, 0.25)",
                "bursts(exponential(10), 0.5, exponential(5), 4)",
                "bursts(exponential(2), 0.5, exponential(4), 4, 0.8)"
            })
    void modulatedArrivals(String law) {
        HandChain chain = new HandChain(new int[2], (at, moves) -> {
            moves.add(at[0] == 4 ? 0 : at[1] == 0 ? 2 : 0.25, with(at, 0, 1));
            moves.add(at[0] > 0 ? 1.5 : 0, with(at, 0, -1));
            moves.add(at[1] == 0 ? 0.1 : 0.2, at[0], 1 - at[1]);
        });
        Simulation.of("{sources: {s: {interval: \"" + law + "\", to: q}}, queues: {q: {capacity: 4, rate: 1.5}}}")
                .gives("q.meanLength", chain.mean(at -> at[0]))
                .gives("q.fullProbability", chain.mean(at -> at[0] / 4))
                .gives("q.arrivalRate", 17 / 12.0)
                .isNotSolvedFor(law.split("\\(")[0]);
    }

    /** A run sees one period or two. Starting in either kind alike would give 0.55. */
    @Test
    @WholeTrial
    void longBurstsStartAtARandomInstant() {
        Simulation.of(
                        Model.parse(
                                "{sources: {s: {interval: \"bursts(fixed(300000), 1, uniform(0, 1800000), 10)\", to: q}}, queues: {q: {servers: unlimited, time: fixed(1)}}}"),
                        200)
                .gives("q.meanLength", 0.325, 0.55);
    }

    /** The phase moves only while the server works. */
    @Test
    void modulatedServices() {
        HandChain chain = new HandChain(new int[2], (at, moves) -> {
            moves.add(at[0] < 4 ? 1 : 0, with(at, 0, 1));
            moves.add(at[0] == 0 ? 0 : at[1] == 0 ? 4 : 0.5, with(at, 0, -1));
            moves.add(at[0] == 0 ? 0 : 0.3, at[0], 1 - at[1]);
        });
        Simulation.of("{sources: {s: {rate: 1, to: q}}, queues: {q: {capacity: 4, time: modulated(4, 0.5, 0.3, 0.3)}}}")
                .gives("q.meanLength", chain.mean(at -> at[0]));
    }

    /** One or, half the time, two phases of mean 2/3: the mean is 1, and the mean square 16/9. */
    @Test
    @WholeTrial
    void phases() {
        Simulation.of("{sources: {s: {rate: 0.5, to: q}}, queues: {q: {time: phases(0.5, 0.5, -1.5, 1.5, 0, -1.5)}}}")
                .gives("q.responseTime", 1 + 8 / 9.0)
                .isNotSolvedFor("phases");
    }

    /** The second number is the length at which the service began. */
    @Test
    void aServiceKeepsTheLawWithWhichItStarted() {
        HandChain chain = new HandChain(new int[2], (at, moves) -> {
            moves.add(at[0] < 5 ? 1 : 0, at[0] + 1, Math.max(1, at[1]));
            moves.add(at[0] == 0 ? 0 : at[1] < 2 ? 0.5 : at[1], at[0] - 1, at[0] - 1);
        });
        Simulation.of(
                        "{sources: {s: {rate: 1, to: q}}, queues: {q: {capacity: 5, time: \"if(q < 2, exponential(2), exponential(1 / q))\"}}}")
                .gives("q.meanLength", chain.mean(at -> at[0]))
                .isNotSolvedFor("depends on its length");
    }

    /** Of each three, only the second waits, for 2. With the services a line further on or back, two wait or none. */
    @Test
    void tracesKeepInStep(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("gaps.txt"), "1.5\n1\n4\n");
        Files.writeString(folder.resolve("work.txt"), "3\n1\n1\n");
        Path file = Files.writeString(
                folder.resolve("m.yaml"),
                "{sources: {s: {interval: replay(gaps.txt), to: q}}, queues: {q: {time: replay(work.txt)}}}");
        Simulation.of(Model.read(file), 30)
                .gives("q.waitingTime", 2 / 3.0)
                .gives("q.utilization", 5 / 6.5)
                .isNotSolvedFor("replay");
    }

    /** The trace is longer than a run, and starting at any line alike would give about 0.9. */
    @Test
    @WholeTrial
    void aLongTraceStartsAtARandomInstant(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("gaps.txt"), "1\n".repeat(300_000) + "30\n".repeat(30_000));
        Path file = Files.writeString(
                folder.resolve("m.yaml"),
                "{sources: {s: {interval: replay(gaps.txt), to: q}}, queues: {q: {servers: unlimited, rate: 1}}}");
        Simulation.of(Model.read(file), 100).gives("q.meanLength", 0.275, 0.6);
    }
}
