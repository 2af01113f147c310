package org.hindsight.analysis.internal.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.testing.customers.Phases;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times in the whole network, and means of functions over endless lengths. */
class UserMeasuresTest {
    private static final ExactMethod METHOD = new ProductFormMethod();
    private static final int NETWORK = MeasureSpec.Time.NETWORK;
    private static final int ALL = CustomerNetwork.ANY_CLASS;
    private static final MeasureSpec.Time STAY = new MeasureSpec.Time(NETWORK, ALL, false);

    private final Sketch sketch = new Sketch();

    private String whyMissing() {
        return Oracle.solve(METHOD, sketch.network())
                .whyMissing(new Measure.OfReward(0))
                .orElse("it is given");
    }

    @Test
    void aTandemsStaysAreIndependent() {
        sketch.source(1, 0, RouteSketch.to(0));
        sketch.queue().rate(1.5).routes(RouteSketch.to(1));
        sketch.queue().rate(2);
        sketch.measure(new MeasureSpec.Share(STAY, 4));
        sketch.measure(new MeasureSpec.Percentile(STAY, 0.99));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        Oracle.assertClose(Math.pow(1 - Math.exp(-2), 2), Oracle.userValue(values, 0), 1e-13);
        Oracle.assertClose(-2 * Math.log(1 - Math.sqrt(0.99)), Oracle.userValue(values, 1), 1e-12);
    }

    @Test
    void aTreeEqualsTheChain() {
        sketch.source(0.1, 0, RouteSketch.to(0));
        sketch.source(0.05, 0, RouteSketch.to(1));
        sketch.queue()
                .rate(1)
                .routes(RouteSketch.to(1).probability(0.5), RouteSketch.to(2).probability(0.3));
        sketch.queue().rate(2);
        sketch.queue().rate(0.5);
        sketch.measure(new MeasureSpec.Share(STAY, 2));
        sketch.measure(new MeasureSpec.Percentile(STAY, 0.3));
        assertEquals(Set.of(), Oracle.assertAgrees(METHOD, sketch.model(9)));
    }

    @Test
    void aCycleWithOneVisitHasThatQueuesTimes() {
        sketch.closedClass(1, 6, 0);
        sketch.queue()
                .servers(CustomerNetwork.UNLIMITED)
                .times(sketch.law(Phases.erlang(4, 2)))
                .routes(RouteSketch.to(1));
        sketch.queue().servers(2).rate(1).routes(RouteSketch.to(0));
        Oracle.measureTimes(sketch, NETWORK, ALL);
        assertEquals(Set.of(), Oracle.assertAgrees(METHOD, sketch.model(CustomerNetwork.UNLIMITED)));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0, 1, meet again", "1, 0.1, 1, loop", "1, 0, 2, overtake"})
    void overtakingLeavesTheStayUnknown(double viaMiddle, double feedback, int servers, String reason) {
        sketch.source(0.5, 0, RouteSketch.to(0));
        sketch.queue()
                .rate(1)
                .routes(
                        RouteSketch.to(1).probability(viaMiddle),
                        RouteSketch.to(2).probability(1 - viaMiddle));
        sketch.queue().servers(servers).rate(1).routes(RouteSketch.to(2));
        sketch.queue().rate(1).routes(RouteSketch.to(2).probability(feedback));
        sketch.measure(new MeasureSpec.Share(STAY, 4));
        assertTrue(whyMissing().contains(reason), whyMissing());
    }

    @Test
    void sumsRareStatesAndSaysWhenASumHasNoEnd() {
        sketch.source(1, 0, RouteSketch.to(0));
        sketch.queue().rate(2).routes(RouteSketch.to(1));
        sketch.queue().rate(4);
        Stream.<ToDoubleFunction<int[]>>of(
                        lengths -> Math.pow(2, lengths[0]),
                        lengths -> lengths[0] >= 200 && lengths[1] >= 100 ? 1 : 0,
                        lengths -> Math.pow(1.5, lengths[0]) * lengths[1],
                        lengths -> 1.0 / lengths[0])
                .forEach(function ->
                        sketch.measure(new MeasureSpec.TimeAverage(new LengthFunction(List.of(0, 1), function))));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        assertTrue(values.whyMissing(new Measure.OfReward(0)).orElseThrow().contains("does not settle"));
        Oracle.assertClose(0x1p-400, Oracle.userValue(values, 1), 1e-11);
        Oracle.assertClose(2 / 3.0, Oracle.userValue(values, 2), 1e-12);
        assertEquals(Optional.empty(), values.whyMissing(new Measure.OfReward(3)));
        assertFalse(values.value(new Measure.OfReward(3)).isDefined());
    }

    @Test
    void anOpenQueueWhoseRateGrowsWithItsLengthIsPoisson() {
        sketch.source(300, 0, RouteSketch.to(0));
        sketch.queue().rate(Oracle.ownRate(0, length -> 0.5 * length));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        Oracle.assertClose(600, Oracle.valueOf(values, 0, QueueMeasure.MEAN_LENGTH), 1e-12);
        Oracle.assertClose(Math.exp(-600), Oracle.valueOf(values, 0, QueueMeasure.EMPTY_PROBABILITY), 1e-11);
    }
}
