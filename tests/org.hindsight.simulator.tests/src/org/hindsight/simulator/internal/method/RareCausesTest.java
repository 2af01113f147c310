package org.hindsight.simulator.internal.method;

import static org.hindsight.simulator.internal.network.CustomerNetwork.ANY_CLASS;
import static org.hindsight.simulator.internal.network.CustomerNetwork.UNLIMITED;
import static org.hindsight.testing.customers.RouteSketch.to;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.meter.Grids;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.MeasureSpec.Time;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.testing.Scores;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.Typed;
import org.junit.jupiter.api.Test;

/**
 * Counts how often 95% intervals hold a closed form that rests on something which a run sees seldom or never. A method
 * that covers 95% fails each test with a probability below 0.001.
 */
class RareCausesTest {
    private static final int SEEDS = Trials.ARE_WHOLE ? 40 : 3;
    private static final double CONFIDENCE = 0.95;
    private static final double FALSE_ALARM = 1e-3;
    private static final Measure FIRST_OWN = new Measure.OfReward(0);

    private final Sketch sketch = new Sketch();

    private void assertCovers(String title, int queue, QueueMeasure kind, double truth) {
        assertCovers(title, Trials::lagged, new Measure.OfQueue(queue, ANY_CLASS, kind), truth);
    }

    private void assertCovers(
            String title, BiFunction<CustomerNetwork, Long, Plan<?>> method, Measure measure, double truth) {
        CustomerNetwork network = sketch.network();
        Scores scores = new Scores();
        LongStream.range(0, SEEDS).parallel().forEach(seed -> {
            Interval interval =
                    Trials.run(method.apply(network, seed), 0, CONFIDENCE).value(measure);
            scores.add(title, interval.low() <= truth && truth <= interval.high() ? 1 : 0);
        });
        if (Trials.ARE_WHOLE) {
            System.out.println(scores);
        }
        assertEquals(List.of(), scores.clearlyBelow(CONFIDENCE, FALSE_ALARM));
    }

    @Test
    void aWideLognormalService() {
        sketch.source(0.5, 0, to(0));
        sketch.queue().times(LawKind.LOGNORMAL.of(1, 5));
        assertCovers("wait behind a wide lognormal service", 0, QueueMeasure.WAITING_TIME, 26 / 2.0);
    }

    @Test
    void aRareLongService() {
        sketch.source(0.5, 0, to(0));
        sketch.queue().times(LawKind.HYPEREXPONENTIAL.of(1e-5, 200, 1));
        double mean = 1 + 199e-5;
        double meanSquare = 2 * (1 + 39_999e-5);
        assertCovers("wait behind a rare long service", 0, QueueMeasure.WAITING_TIME, meanSquare / (4 - 2 * mean));
    }

    @Test
    void aRareLoss() {
        sketch.source(0.5, 0, to(0));
        sketch.queue().capacity(16).rate(1);
        assertCovers("rare loss", 0, QueueMeasure.LOSS_PROBABILITY, 1 / (Math.pow(2, 17) - 1));
    }

    /** The second queue has room for one, who is served at the rate at which they come. */
    @Test
    void aSlowServiceWhoseRateDependsOnLengths() {
        sketch.source(0.5, 0, to(0));
        sketch.source(1e-8, 0, to(1));
        sketch.queue().capacity(1).rate(1);
        sketch.queue().capacity(1).rate(Typed.falling(2e-8, 1));
        Plan<?> plan = Trials.lagged(sketch.network(), 1);
        Measure length = new Measure.OfQueue(1, ANY_CLASS, QueueMeasure.MEAN_LENGTH);
        assertTrue(Trials.covers(Trials.run(plan, 0, CONFIDENCE).value(length), 0.5));
    }

    /** No run lasts as long as the working time. */
    @Test
    void aServerThatWearsOutSlowly() {
        sketch.source(new SourceSpec.Unlimited(), 0, to(0));
        sketch.queue()
                .capacity(1)
                .times(LawKind.UNIFORM.of(0.9, 1.1))
                .breakdowns(LawKind.FIXED.of(40_000), LawKind.FIXED.of(150));
        Measure throughput = new Measure.OfQueue(0, ANY_CLASS, QueueMeasure.THROUGHPUT);
        assertCovers("throughput of a server that wears out slowly", Trials::warmUp, throughput, 40_000 / 40_150.0);
    }

    /** The response time of M/M/1 is exponential. */
    @Test
    void anExtremePercentile() {
        sketch.source(0.5, 0, to(0));
        sketch.queue().rate(1);
        sketch.measure(new MeasureSpec.Percentile(new Time(0, ANY_CLASS, false), 0.9999));
        assertCovers("percentile 99.99", Trials::lagged, FIRST_OWN, 2 * Math.log(1e4));
    }

    @Test
    void thePercentileOfAFewCustomersHasAGridFineEnoughForOnePercent() {
        sketch.source(0.5, 0, to(0));
        sketch.source(2e-5, 0, to(1));
        sketch.queue().rate(1);
        sketch.queue().servers(UNLIMITED).rate(1);
        sketch.measure(new MeasureSpec.Percentile(new Time(1, ANY_CLASS, false), 0.9));
        assertGridIsFineAt(Math.log(10));
    }

    @Test
    void soHasAPercentileJustBelowAGapInTheLaw() {
        sketch.source(0.1, 0, to(0).probability(0.99), to(1).probability(0.01));
        sketch.queue().servers(UNLIMITED).times(LawKind.FIXED.of(1));
        sketch.queue().servers(UNLIMITED).times(LawKind.FIXED.of(1000));
        sketch.measure(new MeasureSpec.Percentile(new Time(Time.NETWORK, ANY_CLASS, false), 0.988));
        assertGridIsFineAt(1);
    }

    private void assertGridIsFineAt(double truth) {
        SimulationPlan plan = (SimulationPlan) Trials.lagged(sketch.network(), 1);
        double[] edges = plan.job().variables().layout().grid(0);
        int above = Grids.below(edges, truth);
        assertTrue(edges[above] - edges[above - 1] < 0.01 * truth);
    }
}
