package org.hindsight.analysis.internal.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Networks far beyond any chain, against sums in decimals of 40 digits and against known values. */
class LargeNetworksTest {
    private static final ExactMethod METHOD = new ProductFormMethod();
    private static final MathContext DIGITS = new MathContext(40);
    private static final int UNLIMITED = CustomerNetwork.UNLIMITED;
    private static final int ALL = CustomerNetwork.ANY_CLASS;

    private final Sketch sketch = new Sketch();

    private static BigDecimal[] factor(double time, int servers, int customers) {
        BigDecimal[] factor = new BigDecimal[customers + 1];
        factor[0] = BigDecimal.ONE;
        for (int length = 1; length <= customers; length++) {
            factor[length] = factor[length - 1]
                    .multiply(BigDecimal.valueOf(time))
                    .divide(BigDecimal.valueOf(Math.min(length, servers)), DIGITS);
        }
        return factor;
    }

    /** The law of the pool's length in a ring with a delay and a single server, which Buzen's recursion adds. */
    private static double[] poolLaw(int users, int connections, double think, double hold, double single) {
        BigDecimal[] rest = factor(think, UNLIMITED, users);
        for (int length = 1; length <= users; length++) {
            rest[length] = rest[length].add(rest[length - 1].multiply(BigDecimal.valueOf(single)), DIGITS);
        }
        BigDecimal[] weights = factor(hold, connections, users);
        Arrays.setAll(weights, length -> weights[length].multiply(rest[users - length], DIGITS));
        BigDecimal total = Stream.of(weights).reduce(BigDecimal.ZERO, (sum, weight) -> sum.add(weight, DIGITS));
        return Stream.of(weights)
                .mapToDouble(weight -> weight.divide(total, DIGITS).doubleValue())
                .toArray();
    }

    /** Reiser and Lavenberg's recursion, which finds the probability of an empty pool as 1 less the others. */
    private static double poolLengthByMeanValues(int users, int connections, double think, double hold, double single) {
        double[] few = new double[connections];
        few[0] = 1;
        double inPool = 0;
        double atSingle = 0;
        for (int present = 1; present <= users; present++) {
            double idle = IntStream.range(0, connections)
                    .mapToDouble(busy -> (connections - 1 - busy) * few[busy])
                    .sum();
            double poolTime = hold / connections * (1 + inPool + idle);
            double throughput = present / (think + poolTime + single * (1 + atSingle));
            inPool = throughput * poolTime;
            atSingle = throughput * single * (1 + atSingle);
            double unused = 0;
            for (int busy = connections - 1; busy > 0; busy--) {
                few[busy] = throughput * hold / busy * few[busy - 1];
                unused += (connections - busy) * few[busy];
            }
            few[0] = 1 - (throughput * hold + unused) / connections;
        }
        return inPool;
    }

    @ParameterizedTest
    @CsvSource({"9600, 96, 10, 0.1, 0.0005", "10000, 64, 10, 0.1, 0.0015", "10000, 120, 10, 0.06, 0.001"})
    void staysAccurateWhereMeanValueAnalysisDoesNot(
            int users, int connections, double think, double hold, double single) {
        sketch.closedClass(1, users, 0);
        sketch.queue().servers(UNLIMITED).times(LawKind.LOGNORMAL.of(think, 30)).routes(RouteSketch.to(1));
        sketch.queue().servers(connections).rate(1 / hold).routes(RouteSketch.to(2));
        sketch.queue().order(Order.SHARED).times(Laws.fixed(single)).routes(RouteSketch.to(0));
        sketch.measure(new MeasureSpec.Share(new MeasureSpec.Time(1, ALL, true), 0));
        ExactValues values = Oracle.solve(METHOD, sketch.network());

        double[] law = poolLaw(users, connections, think, hold, single);
        double length = IntStream.rangeClosed(0, users)
                .mapToDouble(some -> some * law[some])
                .sum();
        double busy = IntStream.rangeClosed(0, users)
                .mapToDouble(some -> Math.min(some, connections) * law[some])
                .sum();
        double[] found = poolLaw(users - 1, connections, think, hold, single);
        Oracle.assertClose(length, Oracle.valueOf(values, 1, QueueMeasure.MEAN_LENGTH), 1e-10);
        Oracle.assertClose(busy / hold, Oracle.valueOf(values, 0, QueueMeasure.THROUGHPUT), 1e-10);
        Oracle.assertClose(law[0], Oracle.valueOf(values, 1, QueueMeasure.EMPTY_PROBABILITY), 1e-10);
        Oracle.assertClose(
                Arrays.stream(found, connections, users).sum(),
                Oracle.valueOf(values, 1, QueueMeasure.WAIT_PROBABILITY),
                1e-10);
        Oracle.assertClose(Arrays.stream(found, 0, connections).sum(), Oracle.userValue(values, 0), 1e-10);
        Oracle.assertClose(
                users,
                values.value(new Measure.OfNetwork(NetworkMeasure.MEAN_CUSTOMERS))
                        .estimate(),
                1e-11);

        double[] small = poolLaw(20, 3, think, 1, single);
        Oracle.assertClose(
                IntStream.rangeClosed(0, 20)
                        .mapToDouble(some -> some * small[some])
                        .sum(),
                poolLengthByMeanValues(20, 3, think, 1, single),
                1e-9);
        assertFalse(Math.abs(poolLengthByMeanValues(users, connections, think, hold, single) / length - 1) < 0.01);
    }

    @Test
    void anOpenLoadSlowsASharedServerForItsClosedCustomers() {
        sketch.closedClass(1, 1000, 0);
        sketch.openClass(1);
        sketch.source(40, 1, RouteSketch.to(1));
        sketch.queue().servers(UNLIMITED).rate(1 / 16.0).routes(RouteSketch.to(1));
        sketch.queue().order(Order.SHARED).rate(100).routes(RouteSketch.to(0).forClass(0));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        double[] law = poolLaw(1000, 1, 16, 1 / 60.0, 0);
        double closed = IntStream.range(0, law.length)
                .mapToDouble(some -> some * law[some])
                .sum();
        Oracle.assertClose(
                closed,
                values.value(new Measure.OfQueue(1, 0, QueueMeasure.MEAN_LENGTH))
                        .estimate(),
                1e-10);
        Oracle.assertClose(
                (1 + closed) * 0.4 / 0.6,
                values.value(new Measure.OfQueue(1, 1, QueueMeasure.MEAN_LENGTH))
                        .estimate(),
                1e-10);
    }

    @Test
    void aRingOfLikeQueuesSharesItsCustomersEvenly() {
        int queues = 300;
        int customers = 500;
        sketch.closedClass(1, customers, 0);
        IntStream.range(0, queues)
                .forEach(queue -> sketch.queue().rate(1e-90).routes(RouteSketch.to((queue + 1) % queues)));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        Oracle.assertClose(customers / (double) queues, Oracle.valueOf(values, 77, QueueMeasure.MEAN_LENGTH), 1e-11);
        Oracle.assertClose(
                customers / (customers + queues - 1.0), Oracle.valueOf(values, 299, QueueMeasure.UTILIZATION), 1e-11);
    }

    @Test
    void thousandsOfOpenQueuesInALoop() {
        int queues = 5000;
        sketch.source(0.0999, 0, RouteSketch.to(0));
        for (int queue = 1; queue <= queues; queue++) {
            sketch.queue().rate(1).routes(RouteSketch.to(queue % queues).probability(queue < queues ? 1 : 0.9));
        }
        sketch.measure(new MeasureSpec.TimeAverage(new LengthFunction(List.of(1, 2, 3, 4), lengths -> lengths[1])));
        ExactValues values = Oracle.solve(METHOD, sketch.network());
        Oracle.assertClose(999, Oracle.valueOf(values, 4321, QueueMeasure.MEAN_LENGTH), 1e-9);
        Oracle.assertClose(
                queues * 1e4,
                values.value(new Measure.OfNetwork(NetworkMeasure.RESPONSE_TIME))
                        .estimate(),
                1e-9);
        assertTrue(values.whyMissing(new Measure.OfReward(0)).orElseThrow().contains("terms"));
    }

    @Test
    void classesThatShareNoQueueAreSolvedApart() {
        for (int chain = 0; chain < 40; chain++) {
            sketch.closedClass(1, 100, 2 * chain);
            sketch.queue().rate(1).routes(RouteSketch.to(2 * chain + 1));
            sketch.queue().rate(1).routes(RouteSketch.to(2 * chain));
        }
        Oracle.assertClose(
                50, Oracle.valueOf(Oracle.solve(METHOD, sketch.network()), 79, QueueMeasure.MEAN_LENGTH), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1000, combinations", "100, terms"})
    void refusesTooMuchWorkBeforeItStarts(int population, String cause) {
        IntStream.range(0, 3).forEach(chain -> sketch.closedClass(1, population, 0));
        sketch.queue().servers(50).order(Order.SHARED).rate(1).routes(RouteSketch.to(1));
        sketch.queue().servers(50).rate(1).routes(RouteSketch.to(0));
        LimitException limit = assertThrows(LimitException.class, () -> Oracle.solve(METHOD, sketch.network()));
        assertTrue(limit.explanation().cause().contains(cause), limit.getMessage());
    }

    @Test
    void stopsWhenCancelled() {
        sketch.closedClass(1, 5, 0);
        sketch.queue().rate(1).routes(RouteSketch.to(0));
        assertThrows(
                CancellationException.class,
                () -> METHOD.solve(sketch.network(), ExactMethod.Patience.FULL, () -> true));
    }
}
