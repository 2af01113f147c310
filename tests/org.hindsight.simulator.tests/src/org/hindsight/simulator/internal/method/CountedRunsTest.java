package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.junit.jupiter.api.Test;

/**
 * Runs that only count their customers, against runs that follow them. There
 * are fewer than 100,000 comparisons at {@link Trials#SURE}.
 */
class CountedRunsTest {
    /** Open or closed, with several servers, losses, blocking and routes back to the same queue. */
    private static CustomerNetwork network(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean closed = seed % 2 == 1;
        int count = 2 + random.nextInt(2);
        List<QueueSpec> queues = new ArrayList<>();
        for (int queue = 0; queue < count; queue++) {
            double first = 0.2 + 0.5 * random.nextDouble();

            List<RouteSpec> routes = List.of(
                    route((queue + 1) % count, first, closed || queue + 1 < count && random.nextBoolean()),
                    route(closed && queue > 0 ? 0 : queue, closed ? 1 - first : 0.2, false));
            int capacity = closed && queue == 0 ? 5 : 1 + random.nextInt(4);
            queues.add(new QueueSpec(
                    "q" + queue,
                    capacity,
                    1 + random.nextInt(capacity),
                    QueueSpec.Order.FIRST_COME,
                    new QueueSpec.Rate(LengthFunction.constant(0.5 + random.nextDouble())),
                    List.of(1.0),
                    List.of(Optional.empty()),
                    Optional.empty(),
                    routes));
        }
        SourceSpec source = new SourceSpec(
                "s",
                new SourceSpec.Poisson(LengthFunction.constant(1.2)),
                0,
                List.of(route(0, 0.6, false), route(1, 0.3, false)));
        CustomerClass named = new CustomerClass("c", 1, closed ? 5 : 0, closed ? 0 : -1);
        return new CustomerNetwork(
                List.of(closed || seed % 4 == 0 ? named : CustomerClass.ANYONE),
                closed ? List.of() : List.of(source),
                queues,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static RouteSpec route(int queue, double probability, boolean blocks) {
        return new RouteSpec(
                CustomerNetwork.ANY_CLASS,
                LengthFunction.constant(probability),
                List.of(RouteSpec.Destination.queue(queue)),
                RouteSpec.Choice.FIRST,
                List.of(),
                CustomerNetwork.ANY_CLASS,
                blocks ? RouteSpec.IfFull.BLOCK : RouteSpec.IfFull.LOSE);
    }

    private static List<Measure> measures(CustomerNetwork network) {
        List<Measure> measures = new ArrayList<>();
        for (int customerClass = -1; customerClass < (network.namesClasses() ? 1 : 0); customerClass++) {
            for (NetworkMeasure kind : NetworkMeasure.ALL) {
                measures.add(new Measure.OfNetwork(customerClass, kind));
            }
            for (int place = 0; place < network.queues().size() * QueueMeasure.ALL.size(); place++) {
                measures.add(new Measure.OfQueue(
                        place / QueueMeasure.ALL.size(),
                        customerClass,
                        QueueMeasure.ALL.get(place % QueueMeasure.ALL.size())));
            }
        }
        return measures;
    }

    private static boolean agree(Interval one, Interval other) {
        return one.isDefined()
                ? one.low() <= other.high() + 1e-9 && other.low() <= one.high() + 1e-9
                : !other.isDefined();
    }

    @Test
    void everyMeasureAgreesEvenWithALagFarTooShortWhereAPlainAverageIsCaught() {
        int caught = 0;
        for (int seed = 0; seed < 12; seed++) {
            CustomerNetwork network = network(seed);
            Probe probe = Probe.of(new Request(network, seed), Monitor.NONE);
            Runs counted = CountedRuns.ifPossible(probe);
            assertInstanceOf(CountedRuns.class, counted);
            Estimates followed = Trials.run(Trials.warmUp(network, seed), 1.5e6, Trials.SURE);
            double lag = counted.fitted(probe.timeOf(2));
            Estimates plain = ShortLagTest.run(probe, counted, lag, false, 3000);
            for (Estimates estimates : List.of(
                    Trials.run(RunControls.around(Trials.lagged(network, seed), Monitor.NONE), 2e6, Trials.SURE),
                    ShortLagTest.run(probe, counted, lag, true, 6000))) {
                for (Measure measure : measures(network)) {
                    assertTrue(
                            agree(followed.value(measure), estimates.value(measure)),
                            () -> measure + " in " + network + ": " + estimates.value(measure) + " against "
                                    + followed.value(measure));
                }
            }
            caught +=
                    measures(network).stream().allMatch(measure -> agree(followed.value(measure), plain.value(measure)))
                            ? 0
                            : 1;
        }
        assertTrue(caught >= 9, caught + " of 12");
    }
}
