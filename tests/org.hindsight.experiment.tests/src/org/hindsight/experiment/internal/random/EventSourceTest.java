package org.hindsight.experiment.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;

class EventSourceTest {
    private static List<EventSource> sources(double[] weights) {
        return List.of(new AliasTable(weights), new InversionTable(weights, 0, 1), new InversionTable(weights, 2, 3));
    }

    /** The false-alarm rate is below 0.001. */
    @Test
    void blocksFollowTheWeightsAndEqualSinglePicks() {
        SplittableRandom random = new SplittableRandom(1);
        SamplerTrial trial = new SamplerTrial();
        long[] block = new long[EventSource.BLOCK];
        for (int outcomes = 1; outcomes <= 150; outcomes += 1 + outcomes / 10) {
            double[] weights = random.doubles(outcomes)
                    .map(u -> u < 0.1 ? 0 : Math.exp(6 * u))
                    .toArray();
            weights[0] += 1;
            double total = Arrays.stream(weights).sum();
            for (EventSource source : sources(weights)) {
                RandomStream stream = RandomStream.of(random.nextLong(), RandomStream.Purpose.SAMPLE, 0);
                long[] codes = source.encode(event -> event);
                long[] counts = new long[outcomes];
                for (long time = -50_000; time < 50_000; time += 1000) {
                    source.draw(stream, time, 1000, codes, block);
                    for (int i = 0; i < 1000; i++) {
                        assertEquals(source.pick(stream.bitsAt(time + i)), block[i]);
                        counts[(int) block[i]]++;
                    }
                }
                trial.add(
                        counts,
                        Arrays.stream(weights).map(weight -> weight / total).toArray());
            }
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
}
