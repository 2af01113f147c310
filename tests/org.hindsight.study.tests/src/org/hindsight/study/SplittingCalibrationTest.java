package org.hindsight.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hindsight.testing.Scores;
import org.junit.jupiter.api.Test;

/**
 * Holds splitting's intervals to the exact solver, on every {@link RareFamily} from 1e-8 to 1e-20. The build runs a
 * slice, and ./calibrate the whole trial. Intervals that cover 95% of the time fail either with a probability below 0.01.
 */
class SplittingCalibrationTest {
    private static final boolean IS_WHOLE = Boolean.getBoolean("hindsight.calibration.whole");
    private static final int MODELS = (IS_WHOLE ? 6 : 1) * RareFamily.values().length;
    private static final int SEEDS = IS_WHOLE ? 3 : 1;
    private static final double PRECISION = IS_WHOLE ? 0.1 : 0.2;

    /** A slice is too small to tell 90% from 95%. */
    private static final double LEAST_COVERAGE = IS_WHOLE ? 0.9 : 0.75;

    @Test
    void intervalsCoverAndThoseOfABiasedEstimateDoNot() {
        Scores held = new Scores();
        AtomicInteger covered = new AtomicInteger();
        AtomicInteger coveredIfBiased = new AtomicInteger();
        IntStream.range(0, MODELS).parallel().mapToObj(RareFamily::numbered).forEach(rare -> {
            for (int seed = 1; seed <= SEEDS; seed++) {
                StudyOptions options = rare.options()
                        .withSeed(rare.label().hashCode() + seed)
                        .withPrecision(PRECISION)
                        .withThreads(1);
                SteadyState result = new Study(rare.model(), options).run();
                Estimate estimate = result.estimates().get(rare.measure());
                assertEquals(Answer.Status.COMPLETE, result.status(), rare::label);
                assertTrue(result.notes().toString().contains("Estimated by splitting"), rare::label);
                held.add(rare.label().split(" ")[0], holds(estimate, rare.truth()));
                covered.addAndGet(holds(estimate, rare.truth()));
                coveredIfBiased.addAndGet(holds(estimate, rare.truth() * (1 + 1.5 * PRECISION)));
            }
        });
        String summary = covered + " of " + MODELS * SEEDS + " intervals held the truth\n" + held;
        if (IS_WHOLE) {
            System.out.println("\nSplitting: " + summary);
        }
        assertTrue(covered.get() >= LEAST_COVERAGE * MODELS * SEEDS, summary);
        assertEquals(List.of(), held.clearlyBelow(0.9, 1e-3));
        assertTrue(coveredIfBiased.get() < LEAST_COVERAGE * MODELS * SEEDS, coveredIfBiased::toString);
    }

    private static int holds(Estimate estimate, double value) {
        return estimate.low() <= value && value <= estimate.high() ? 1 : 0;
    }
}
