package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;

/** What lies beyond the first cuts must not be missed. */
class ChainCutsTest {
    private static MeasureSpec atLeast(int length) {
        return new MeasureSpec.TimeAverage(new LengthFunction(List.of(0), lengths -> lengths[0] >= length ? 1 : 0));
    }

    @Test
    void aRareConditionKeepsItsDigits() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.queue().rate(1);
        sketch.measure(atLeast(300));
        Solved.assertClose(Math.pow(0.5, 300), Solved.own(Solved.fully(sketch), 0));
    }

    @Test
    void aMeanThatWeighsTheTailMovesTheCut() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.queue().rate(1);
        sketch.measure(
                new MeasureSpec.TimeAverage(new LengthFunction(List.of(0), lengths -> Math.pow(1.8, lengths[0]))));
        sketch.measure(new MeasureSpec.TimeAverage(new LengthFunction(List.of(0), lengths -> lengths[0] - 1)));
        ExactValues values = Solved.fully(sketch);
        Solved.assertClose(5, Solved.own(values, 0));
        assertEquals(0, Solved.own(values, 1), 1e-9);
    }

    @Test
    void aMeanThatIsInfiniteHasNoValue() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.queue().rate(1);
        sketch.measure(new MeasureSpec.TimeAverage(new LengthFunction(List.of(0), lengths -> Math.pow(2, lengths[0]))));
        assertFalse(Solved.fully(sketch).value(new Measure.OfReward(0)).isDefined());
    }

    @Test
    void aConditionPastTheLimitIsMissingAndTheRestIsGiven() {
        Sketch sketch = Solved.fedAt(0.5);
        sketch.queue().rate(1);
        sketch.measure(atLeast(2_000_000));
        sketch.measure(atLeast(3));
        ExactValues values = new MarkovChainMethod().solve(sketch.network(), ExactMethod.Patience.BRIEF, Monitor.NONE);
        assertTrue(values.whyMissing(new Measure.OfReward(0)).orElseThrow().contains("longer than a chain"));
        assertFalse(values.value(new Measure.OfReward(0)).isDefined());
        Solved.assertClose(0.125, Solved.own(values, 1));
        Solved.assertClose(1, Solved.of(values, 0, QueueMeasure.MEAN_LENGTH));
    }

    @Test
    void aTrapFarBeyondASmallTailIsFound() {
        Sketch sketch = Solved.fedAt(1);
        IntToDoubleFunction rate = length -> length > 100 && length <= 250 ? 0.5 : 2;
        sketch.queue().rate(new LengthFunction(List.of(0), lengths -> rate.applyAsDouble(lengths[0])));
        double weight = 1;
        double total = 1;
        double sum = 0;
        for (int length = 1; length < 1000; length++) {
            weight /= rate.applyAsDouble(length);
            total += weight;
            sum += length * weight;
        }
        Solved.assertClose(sum / total, Solved.of(Solved.fully(sketch), 0, QueueMeasure.MEAN_LENGTH));
    }

    @Test
    void batchesLargerThanTheFirstCutComeAndGo() {
        Sketch sketch = new Sketch();
        sketch.queue().rate(1);
        sketch.event(new EventSpec("forty come", 0.01, List.of(0), (lengths, account) -> lengths[0] += 40));
        Solved.assertClose(0.4 * 41 / 2 / 0.6, Solved.of(Solved.fully(sketch), 0, QueueMeasure.MEAN_LENGTH));

        Sketch served = Solved.fedAt(1);
        served.queue().rate(0);
        served.event(new EventSpec("forty go", 1, List.of(0), (lengths, account) -> {
            if (lengths[0] >= 40) {
                lengths[0] -= 40;
                account.departed(0, 40);
                account.served(40);
            }
        }));
        Solved.assertClose(1, Solved.of(Solved.fully(served), NetworkMeasure.THROUGHPUT));
    }

    @Test
    void unlimitedServersAreCutBeyondTheirLoad() {
        Sketch sketch = Solved.fedAt(3000);
        sketch.queue().servers(CustomerNetwork.UNLIMITED).rate(1);
        ExactValues values = Solved.fully(sketch);
        Solved.assertClose(3000, Solved.of(values, 0, QueueMeasure.MEAN_LENGTH));
        assertFalse(
                values.value(new Measure.OfQueue(0, QueueMeasure.UTILIZATION)).isDefined());
    }

    @Test
    void twoQueuesAreCutEachWhereItNeeds() {
        Sketch sketch = Solved.fedAt(0.8);
        sketch.queue().rate(4).routes(RouteSketch.to(1));
        sketch.queue().rate(1);
        ExactValues values = Solved.fully(sketch);
        Solved.assertClose(0.25 + 4, Solved.of(values, NetworkMeasure.MEAN_CUSTOMERS));
        List<ExactValues.Cut> cuts = values.chain().orElseThrow().cuts();
        assertTrue(cuts.get(0).customers() < 40 && cuts.get(1).customers() > 100, cuts.toString());
    }
}
