package org.hindsight.experiment.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hindsight.testing.SamplerTrial;
import org.junit.jupiter.api.Test;

class EventSourceTest {
    private static List<EventSource> sources(double[] weights) {
        return List.of(EventSource.of(weights), new EventSource(weights, 2, 3));
    }

    /** The false-alarm rate is below 0.001. */
    @Test
    void blocksFollowTheWeightsAndEqualSinglePicks() {
        SplittableRandom random = new SplittableRandom(1);
        SamplerTrial trial = new SamplerTrial();
        long[] block = new long[EventSource.BLOCK];
        for (int outcomes = 1; outcomes <= 5000; outcomes += 1 + outcomes / 4) {
            double[] weights = random.doubles(outcomes)
                    .map(u -> u < 0.1 ? 0 : Math.exp(6 * u))
                    .toArray();
            weights[0] += 1;
            double total = Arrays.stream(weights).sum();
            for (EventSource source : sources(weights)) {
                RandomStream stream = RandomStream.of(random.nextLong(), RandomStream.Purpose.SAMPLE, 0);
                EventSource.Codes codes = source.encode(event -> event);
                long[] counts = new long[outcomes];
                for (long time = -50_001; time < 50_000; time += 999) {
                    codes.draw(stream, time, 999, block);
                    for (int i = 0; i < 999; i++) {
                        assertEquals(source.eventAt(stream, time + i), block[i]);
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

    /** Nearly all of these are drawn from what is left over. The false-alarm rate is below 0.001. */
    @Test
    void moreEventsThanCellsKeepTheirWeights() {
        double[] weights = IntStream.range(0, 100_000)
                .mapToDouble(event -> event % 4 == 0 ? 9 : event % 4)
                .toArray();
        EventSource.Codes codes = EventSource.of(weights).encode(event -> -1 - event % 4);
        RandomStream stream = RandomStream.of(5, RandomStream.Purpose.SAMPLE, 0);
        long[] block = new long[EventSource.BLOCK];
        long[] counts = new long[4];
        for (long time = 0; time < 1 << 20; time += block.length) {
            codes.draw(stream, time, block.length, block);
            Arrays.stream(block).forEach(code -> counts[(int) (-1 - code)]++);
        }
        SamplerTrial trial = new SamplerTrial();
        trial.add(counts, new double[] {9 / 15.0, 1 / 15.0, 2 / 15.0, 3 / 15.0});
        assertTrue(trial.passes(), trial::toString);
    }
}
