package org.hindsight.analysis.internal.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.hindsight.analysis.internal.closedform.Oracle;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.testing.customers.CustomerChain;
import org.hindsight.testing.customers.QueueSketch;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.hindsight.testing.customers.SmallModel;
import org.junit.jupiter.api.Test;

/** Closed classes that cannot pass each other have many stationary laws, of which the product form is the wrong one. */
class MixingTest {
    private static final ExactMethod METHOD = new ProductFormMethod();
    private static final int NETWORKS = Boolean.getBoolean("hindsight.calibration.whole") ? 3000 : 60;

    private static Sketch ringOfTwoPairs(int servers) {
        Sketch sketch = new Sketch();
        sketch.closedClass(1, 2, 0);
        sketch.closedClass(1, 2, 0);
        sketch.queue().rate(1).routes(RouteSketch.to(1));
        sketch.queue().servers(servers).rate(2).routes(RouteSketch.to(0));
        return sketch;
    }

    @Test
    void declinesARingOfSingleServers() {
        Oracle.assertDeclines(METHOD, ringOfTwoPairs(1), "unable to pass");
    }

    @Test
    void takesItWithASecondServer() {
        assertEquals(Set.of(), Oracle.assertAgrees(METHOD, ringOfTwoPairs(2).model(CustomerNetwork.UNLIMITED)));
    }

    @Test
    void declinesClassesThatAlternateInOneLine() {
        Sketch sketch = new Sketch();
        sketch.closedClass(1, 3, 0);
        sketch.openClass(1);
        sketch.queue()
                .rate(1)
                .routes(
                        RouteSketch.to(0).forClass(0).becomes(1),
                        RouteSketch.to(0).forClass(1).becomes(0));
        // The line goes through six of its eight states, so the product form's 1/8 is wrong.
        CustomerChain chain = new CustomerChain(sketch.model(CustomerNetwork.UNLIMITED), 100);
        assertEquals(1 / 6.0, chain.value(0, 0, QueueMeasure.EMPTY_PROBABILITY), 1e-12);
        Oracle.assertDeclines(METHOD, sketch, "unable to pass");
    }

    @Test
    void whatItTakesOfNetworksWithSureRoutesEqualsTheChain() {
        int taken = 0;
        for (int seed = 0; seed < NETWORKS; seed++) {
            SmallModel model = withSureRoutes(new SplittableRandom(seed));
            if (METHOD.objectionTo(model.network()).isEmpty()) {
                Oracle.assertAgrees(METHOD, model);
                taken++;
            }
        }
        assertTrue(taken > NETWORKS / 4 && taken < NETWORKS, taken + " taken");
    }

    /** Each chain follows a tour, with a class for each of its stops. */
    private static SmallModel withSureRoutes(SplittableRandom random) {
        Sketch sketch = new Sketch();
        List<Order> orders = List.of(Order.FIRST_COME, Order.FIRST_COME, Order.LAST_COME, Order.RANDOM);
        List<QueueSketch> queues = new ArrayList<>();
        for (int queue = 2 + random.nextInt(2); queue > 0; queue--) {
            queues.add(sketch.queue()
                    .servers(random.nextInt(6) == 0 ? 2 : 1)
                    .order(orders.get(random.nextInt(orders.size())))
                    .rate(random.nextDouble(1, 3)));
        }
        int chains = 1 + random.nextInt(3);
        int first = 0;
        for (int chain = 0; chain < chains; chain++) {
            int[] tour = random.ints(2 + random.nextInt(chains == 1 ? 3 : 2), 0, queues.size())
                    .toArray();
            sketch.closedClass(1, chains == 1 ? 3 : chains == 2 ? 2 : 1, tour[0]);
            for (int stop = 0; stop < tour.length; stop++) {
                int next = (stop + 1) % tour.length;
                queues.get(tour[stop])
                        .routes(RouteSketch.to(tour[next])
                                .forClass(first + stop)
                                .becomes(first + next));
                if (stop > 0) {
                    sketch.openClass(1);
                }
            }
            first += tour.length;
        }
        return sketch.model(CustomerNetwork.UNLIMITED);
    }
}
