package org.hindsight.cli.internal;

import static org.hindsight.cli.internal.JmtFile.RANDOM;
import static org.hindsight.cli.internal.JmtFile.SHORTEST;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.testing.DenseLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Imports against a chain written straight from JMT's rule: the shortest queue, full or not, with ties at random. Half
 * of the arrivals go there directly. The rest pass queue 0, which sends most of them on and lets the others leave.
 */
class JmtShortestQueueTest {
    private static final double ARRIVALS = 3;
    private static final double ONWARD = 0.75;

    @TempDir
    private Path folder;

    private int[] capacities;
    private int[] servers;
    private double[] rates;
    private int[] strides;
    private double[][] chain;
    private double[] losses;

    private int length(int state, int queue) {
        return state / strides[queue] % (capacities[queue] + 1);
    }

    private double service(int state, int queue) {
        return rates[queue]
                * (servers[queue] < 0 ? length(state, queue) : Math.min(length(state, queue), servers[queue]));
    }

    private void join(int from, int state, int queue, double rate) {
        boolean full = length(state, queue) == capacities[queue];
        chain[from][full ? state : state + strides[queue]] += rate;
        losses[from] += full ? rate : 0;
    }

    private void joinShortest(int from, int state, double rate) {
        int least = IntStream.range(1, rates.length)
                .map(queue -> length(state, queue))
                .min()
                .orElseThrow();
        int[] tied = IntStream.range(1, rates.length)
                .filter(queue -> length(state, queue) == least)
                .toArray();
        Arrays.stream(tied).forEach(queue -> join(from, state, queue, rate / tied.length));
    }

    private double[] law() {
        strides = new int[rates.length + 1];
        strides[0] = 1;
        IntStream.range(0, rates.length)
                .forEach(queue -> strides[queue + 1] = strides[queue] * (capacities[queue] + 1));
        int states = strides[rates.length];
        chain = new double[states][states];
        losses = new double[states];
        for (int state = 0; state < states; state++) {
            join(state, state, 0, ARRIVALS / 2);
            joinShortest(state, state, ARRIVALS / 2);
            for (int queue = 0; queue < rates.length; queue++) {
                if (length(state, queue) > 0) {
                    double onward = queue == 0 ? ONWARD : 0;
                    chain[state][state - strides[queue]] += service(state, queue) * (1 - onward);
                    joinShortest(state, state - strides[queue], service(state, queue) * onward);
                }
            }
        }
        return DenseLaw.of(chain);
    }

    private String randomFile(int seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int queues = 3 + seed / 2 % 3;
        capacities = IntStream.range(0, queues)
                .map(queue -> queue > 0 && seed % 2 == 1 ? 1 + (queue + seed) % 3 : 2)
                .toArray();
        servers =
                random.ints(queues, 0, 3).map(count -> count == 0 ? -1 : count).toArray();
        rates = random.doubles(queues, 0.3, 2).toArray();
        JmtFile file = new JmtFile()
                .source(ARRIVALS, RANDOM, "q0", "pick")
                .router(
                        "pick",
                        SHORTEST,
                        IntStream.range(1, queues)
                                .mapToObj(queue -> "q" + queue)
                                .toArray(String[]::new))
                .queue(
                        "q0",
                        capacities[0],
                        servers[0],
                        rates[0],
                        JmtFile.probabilities(Map.of("pick", ONWARD, "out", 1 - ONWARD)),
                        "pick",
                        "out");
        IntStream.range(1, queues)
                .forEach(queue ->
                        file.queue("q" + queue, capacities[queue], servers[queue], rates[queue], RANDOM, "out"));
        return file.save(folder);
    }

    private void compare(Call call, double[] law) {
        BiConsumer<IntToDoubleFunction, String> check = (reward, path) -> {
            double exact = IntStream.range(0, law.length)
                    .mapToDouble(state -> law[state] * reward.applyAsDouble(state))
                    .sum();
            JsonObject value = call.done().json(path.split(" ")).getAsJsonObject();
            assertTrue(
                    value.get("low").getAsDouble() - 1e-10 <= exact
                            && exact <= value.get("high").getAsDouble() + 1e-10,
                    path + " is " + exact + ", not " + value);
        };
        IntStream.range(0, rates.length).forEach(queue -> {
            int all = servers[queue] < 0 ? capacities[queue] : servers[queue];
            check.accept(state -> length(state, queue), "queues q" + queue + " meanLength");
            check.accept(state -> service(state, queue), "queues q" + queue + " throughput");
            check.accept(state -> service(state, queue) / rates[queue] / all, "queues q" + queue + " utilization");
        });
        check.accept(state -> losses[state], "network lossRate");
        check.accept(state -> ARRIVALS - losses[state], "network throughput");
    }

    /** Odd seeds have unequal capacities. Under 200 intervals at confidence 1 - 1e-6: a false alarm below 0.0002. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 7, 9})
    void theImportHasJmtsChainAndKeepsItAsYaml(int seed) throws IOException {
        String file = randomFile(seed);
        double[] law = law();
        String kept = folder.resolve("kept.yaml").toString();
        Call.of("convert", file, kept).done();
        compare(Call.of("solve", kept, "--format", "json"), law);
        compare(Call.of("run", file, "--samples", "300", "--confidence", "0.999999", "--format", "json"), law);
    }

    @Test
    void checkGivesNoLoadThatLeavesOutTheEvents() throws IOException {
        Call call = Call.of("check", randomFile(1)).done();
        assertTrue(call.out().contains("q0") && !call.out().contains("overloaded"), call.out());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4})
    void equalCapacitiesSurviveTheWayBack(int seed) throws IOException {
        String exported = folder.resolve("back.jsimg").toString();
        Call.of("convert", randomFile(seed), exported).done();
        compare(Call.of("solve", exported, "--format", "json"), law());
    }

    /** The export tries every set of ties, by other means than the import. */
    @ParameterizedTest
    @ValueSource(ints = {10, 11})
    void tiesStayEvenAmongManyQueues(int count) throws IOException {
        String[] names =
                IntStream.range(0, count).mapToObj(queue -> "q" + queue).toArray(String[]::new);
        JmtFile file = new JmtFile().source(1, SHORTEST, names);
        Stream.of(names).forEach(name -> file.queue(name, 2, 1, 1, RANDOM, "out"));
        Call call = Call.of(
                "convert", file.save(folder), folder.resolve("back.jsimg").toString());
        assertTrue(Files.readString(folder.resolve("back.jsimg")).contains("ShortestQueueLength"), call.err());
    }
}
