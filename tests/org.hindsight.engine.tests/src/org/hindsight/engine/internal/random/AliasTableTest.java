package org.hindsight.engine.internal.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;

class AliasTableTest {
    @Test
    void drawsFollowTheWeights() {
        SplittableRandom random = new SplittableRandom(1);
        SamplerTrial trial = new SamplerTrial();
        int[] drawn = new int[100_000];
        for (int outcomes = 1; outcomes <= 70; outcomes++) {
            double[] weights = random.doubles(outcomes)
                    .map(u -> u < 0.1 ? 0 : Math.exp(6 * u))
                    .toArray();
            weights[0] += 1;
            new AliasTable(weights)
                    .draw(RandomStream.of(outcomes, RandomStream.Purpose.SAMPLE, 0), -500, drawn.length, drawn);
            long[] counts = new long[outcomes];
            Arrays.stream(drawn).forEach(outcome -> counts[outcome]++);
            double total = Arrays.stream(weights).sum();
            trial.add(
                    counts, Arrays.stream(weights).map(weight -> weight / total).toArray());
        }
        assertTrue(trial.passes(), trial::toString);
    }

    @Test
    void aTinyWeightKeepsItsShare() {
        AliasTable table = new AliasTable(new double[] {1, 1e-15});
        // Column 1 holds the tiny outcome below its cut, which these bits lie just under and just over.
        long cut = (long) (2e-15 * 0x1p64);
        assertEquals(1, table.pick(cut - cut / 1000 | 1));
        assertEquals(0, table.pick(cut + cut / 1000 | 1));
    }

    @Test
    void anEventDependsOnItsTimeAlone() {
        AliasTable table = new AliasTable(new double[] {1, 2, 3, 4, 5});
        RandomStream stream = RandomStream.of(7, RandomStream.Purpose.SAMPLE, 3);
        int[] far = new int[100];
        int[] near = new int[40];
        table.draw(stream, -100, 100, far);
        table.draw(stream, -40, 40, near);
        assertArrayEquals(Arrays.copyOfRange(far, 60, 100), near);
    }
}
