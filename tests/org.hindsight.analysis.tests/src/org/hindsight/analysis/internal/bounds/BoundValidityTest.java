package org.hindsight.analysis.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

/** No guaranteed bound lies on the wrong side of the exact value, and the same judge refutes the misprinted forms. */
class BoundValidityTest {
    private static final double[] EPSILONS = {0.25, 0.25, 0.01, 0.45, 0.7};
    private static final BoundFormula PRINTED = Formulas.couplingTime("printed", Status.PROVEN, "", "");

    @Test
    void guaranteedBoundsHoldOnTinyNetworks() {
        Map<String, Integer> applied = judge(3000, TinyNetworks::of);
        for (String id : List.of(
                "single-queue",
                "critical",
                "light-traffic",
                "heavy-traffic",
                "acyclic",
                "acyclic-quadratic",
                "hyperstable",
                "hyperstable-blocking",
                "hyperstable-drift",
                "path-coupling",
                "mixing-upper",
                "mixing-lower",
                "skipping-tandem",
                "weak",
                "strong-1",
                "strong-2",
                "feed-forward")) {
            assertTrue(applied.getOrDefault(id, 0) >= 100, id + " was seldom judged: " + applied);
        }
    }

    @Test
    void guaranteedBoundsHoldWithEveryKindOfQueueAndRoute() {
        Map<String, Integer> applied = judge(300, RandomNetworks::of);
        assertEquals(300, applied.get("weak"));
        assertEquals(240, applied.get("mixing-lower"));
    }

    /** On how many networks each bound was guaranteed and had an exact value to meet. */
    private static Map<String, Integer> judge(int networks, LongFunction<QueueingNetwork> generator) {
        Map<String, Integer> applied = new TreeMap<>();
        for (int seed = 0; seed < networks; seed++) {
            QueueingNetwork network = generator.apply(seed);
            double epsilon = EPSILONS[seed % EPSILONS.length];
            Referee referee = new Referee(network, epsilon);
            Set<String> judged = new HashSet<>();
            for (Bound bound : Calculators.run(network, epsilon).bounds()) {
                if (bound.isGuaranteed() && !Double.isNaN(referee.exact(bound))) {
                    assertFalse(
                            referee.refutes(bound),
                            "seed " + seed + ": " + bound.formula().id() + " is " + bound.value() + " against "
                                    + referee.exact(bound));
                    judged.add(bound.formula().id());
                }
            }
            judged.forEach(id -> applied.merge(id, 1, Integer::sum));
        }
        return applied;
    }

    @Test
    void theHyperstableBoundAsPrintedIsRefuted() throws UnmetAssumption {
        QueueingNetwork light = Networks.single(0.01, 1, 10);
        assertEquals(0.21, printedHyperstable(light), 0.005);
        assertEquals(10.2, new PairChain(light).couplingTime(), 0.05);
        int refuted = 0;
        for (int seed = 0; seed < 300; seed++) {
            QueueingNetwork network = TinyNetworks.of(seed);
            if (Calculators.bound(network, "hyperstable").isGuaranteed()
                    && refutes(network, printedHyperstable(network))) {
                refuted++;
            }
        }
        assertTrue(refuted >= 20, "refuted on " + refuted);
    }

    private static double printedHyperstable(QueueingNetwork network) throws UnmetAssumption {
        Traffic traffic = new Traffic(network);
        double[] lengths =
                traffic.perQueue(queue -> traffic.inflow(queue) / (traffic.outflow(queue) - traffic.inflow(queue)));
        double sum = Arrays.stream(lengths).sum();
        return Calculators.value(network, "hyperstable")
                * sum
                / (1 + Arrays.stream(lengths).max().orElseThrow() + sum);
    }

    @Test
    void theAcyclicBoundWithThePrintedProbabilityIsRefuted() {
        // A fast first queue inflates Λ, so that p = ℓ/Λ makes the nearly critical second queue look idle.
        QueueingNetwork network = Networks.tandem(0.95, 50, 1, 6);
        double eventRate = network.uniformizationRate();
        double p = 0.95 / eventRate;
        double q = 1 - p;
        double steps = 6 / (q - p) - p * (1 - Math.pow(p / q, 6)) / ((q - p) * (q - p));
        assertTrue(refutes(network, eventRate / 50.95 * steps + eventRate / 1.95 * steps));
        assertFalse(refutes(network, Calculators.value(network, "acyclic")));
    }

    @Test
    void vincentsSumOverTheEventsThatTouchAQueueIsRefuted() {
        double printed = (10.2 / 10.1 + 10.2 / 10.1) * (5 + 25) / 2;
        assertTrue(refutes(Networks.tandem(0.1, 10, 0.1, 5), 10 * printed));
    }

    @Test
    void theConjectureIsFalseWithFeedback() {
        QueueingNetwork network = Networks.fed(
                0.001, Networks.queue("a", 3, 1, Routing.to(1)), Networks.queue("b", 3, 1, Networks.to(0, 0.99)));
        Bound conjecture = Calculators.bound(network, "conjectured");
        assertFalse(conjecture.isGuaranteed());
        assertTrue(refutes(network, 5 * conjecture.value().orElseThrow()));
    }

    private static boolean refutes(QueueingNetwork network, double couplingTime) {
        return new Referee(network, 0.25).refutes(PRINTED.value(couplingTime));
    }
}
