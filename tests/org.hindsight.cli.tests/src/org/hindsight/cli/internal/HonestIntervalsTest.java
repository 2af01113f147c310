package org.hindsight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

/** Small models on which an interval from the variance alone is false, each against its true value. */
class HonestIntervalsTest {
    private static final double FALSE_ALARM = 1e-3;
    private static final String UNSPLIT = " --estimator trajectories";

    private static Call json(String line) {
        return Call.line(line.replaceFirst(" ", " tests/faults/") + " --format json");
    }

    private static double number(JsonElement measure, String key) {
        return measure.getAsJsonObject().get(key).getAsDouble();
    }

    private static boolean covers(JsonElement measure, double truth) {
        return number(measure, "low") <= truth && truth <= number(measure, "high");
    }

    private static double exact(String model, String... path) {
        return number(json("solve " + model).done().json(path), "estimate");
    }

    /** True 95% intervals fail this with probability below 0.001. */
    private static void assertMostlyCovered(String line, int seeds, double truth, String... path) {
        long hits = IntStream.rangeClosed(1, seeds)
                .filter(seed -> covers(json(line + " --seed " + seed).json(path), truth))
                .count();
        assertTrue(
                hits >= BinomialDistribution.of(seeds, 0.95).inverseCumulativeProbability(FALSE_ALARM),
                hits + " of " + seeds);
    }

    private static void assertNoted(Call call, String words) {
        assertTrue(call.json("notes").toString().contains(words), call.json("notes")::toString);
    }

    @Test
    void sizingDoesNotForgetAPlaceThatNeverLost() {
        for (int seed = 1; seed <= 3; seed++) {
            Call call =
                    json("size size-false.yaml --vary C=14:40 --until \"lossProbability <= 3e-7\" --samples 100 --seed "
                                    + seed)
                            .done();
            assertEquals(23, call.json("value").getAsInt());
            assertEquals("bound", call.json("basis").getAsString());
            assertNoted(call, "queue 'desk' being full");
        }
        Call sampled = json(
                "size size-false.yaml --vary C=16:18 --until \"lossProbability <= 3e-7\" --samples 100 --command run");
        assertEquals(3, sampled.status());
        assertTrue(sampled.json("value").isJsonNull());
    }

    @Test
    void aPrecisionIsNotMetWhileAPlaceOfLossIsUnseen() {
        double truth = exact("two-losses.yaml", "network", "lossProbability");
        assertEquals(1.9235e-6, truth, 1e-10);
        String line = "run two-losses.yaml --precision 0.1 --measure lossProbability --samples 300";
        Call call = json(line + UNSPLIT);
        assertEquals(3, call.status());
        assertNoted(call, "it rests on queue 'q' being full, which was never seen");
        assertMostlyCovered(line + UNSPLIT, 10, truth, "network", "lossProbability");

        assertNoted(json(line).done(), "Estimated by splitting");
        assertMostlyCovered(line, 5, truth, "network", "lossProbability");
    }

    @Test
    void aPenaltyThatNeverFellDueIsAllowedFor() {
        double truth = exact("rare-cost.yaml", "measures", "cost");
        assertEquals(3.980, truth, 5e-4);
        assertMostlyCovered("run rare-cost.yaml", 60, truth, "measures", "cost");
        Call call = json("run rare-cost.yaml").done();
        assertNoted(call, "a term of measure 'cost'");
        assertTrue(number(call.json("measures", "cost"), "high") < 4.1, "the proven bound caps the allowance");
    }

    @Test
    void anEventThatNeverFiredIsAllowedForAndNamed() {
        double truth = exact("rare-burst.yaml", "queues", "q", "meanLength");
        assertEquals(0.1334, truth, 5e-5);
        // These samples were enough for the default precision, by their variance alone.
        assertMostlyCovered("run rare-burst.yaml --samples 100", 20, truth, "queues", "q", "meanLength");
        Call call = json("run rare-burst.yaml --precision 0.01 --samples 100");
        assertEquals(3, call.status());
        assertNoted(call, "Not seen: event 'batch-arrival' taking effect");
    }

    @Test
    void aSeldomVisitedQueueIsCovered() {
        double truth = exact("seldom-visited.yaml", "queues", "a", "meanLength");
        assertEquals(2.0e-4, truth, 1e-6);
        assertMostlyCovered("run seldom-visited.yaml --samples 200", 400, truth, "queues", "a", "meanLength");
    }

    @Test
    void aResponseTimeFromOneVisitIsAboutAService() {
        String line = "run seldom-visited.yaml --samples 200 --seed 117";
        JsonObject queue = json(line).done().json("queues", "a").getAsJsonObject();
        assertTrue(covers(queue.get("meanLength"), 2.0e-4), queue::toString);
        assertTrue(covers(queue.get("responseTime"), exact("seldom-visited.yaml", "queues", "a", "responseTime")));
        assertTrue(Call.line(line.replaceFirst(" ", " tests/faults/")).out().contains("2.0 (2.0 to 6.0)"));
    }

    /** The run sees hundreds of customers, and the measure's readings a few at most. */
    @Test
    void aQuickQueueThatTheReadingsMissIsCovered() {
        double truth = exact("quick-queue.yaml", "measures", "cost");
        assertMostlyCovered("run quick-queue.yaml --samples 100", 60, truth, "measures", "cost");
    }

    @Test
    void provenBoundsCapTheLosses() {
        double high = number(json("run three-tiers.yaml").done().json("network", "lossProbability"), "high");
        assertTrue(high > 0 && high < 1e-295, () -> Double.toString(high));
    }

    @Test
    void aSweepSaysWhereSomethingWasNotSeen() {
        Call call = json("sweep router.yaml --vary K=2,40,50 --measure lossProbability --samples 200" + UNSPLIT)
                .done();
        assertNoted(call, "queue 'port' being full, which was seen seldom or never. This holds at K = 40, K = 50.");
        assertFalse(call.json("notes").toString().contains("K = 2"));
    }
}
