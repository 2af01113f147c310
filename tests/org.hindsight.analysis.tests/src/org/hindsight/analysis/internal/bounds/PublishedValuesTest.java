package org.hindsight.analysis.internal.bounds;

import static org.hindsight.analysis.internal.bounds.Calculators.assertClose;
import static org.hindsight.analysis.internal.bounds.Calculators.bound;
import static org.hindsight.analysis.internal.bounds.Calculators.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.engine.network.QueueingNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values on the papers' own examples, and each formula against its printed form or a case worked by hand. */
class PublishedValuesTest {
    @ParameterizedTest
    @CsvSource({"0.3, 23.0998318848", "0.45, 49.2243921283", "0.5, 55", "0.7, 23.0998318848", "0, 10", "1, 10"})
    void singleQueue(double p, double expected) {
        assertClose(expected, value(Networks.single(p, 1 - p, 10), "single-queue"));
        assertClose(55, value(Networks.single(p, 1 - p, 10), "critical"));
    }

    @Test
    void theRecurrenceMustStartFromQ() {
        assertClose(value(Networks.single(0.3, 0.7, 10), "single-queue"), recurrence(0.3, 10, 0.7));
        assertClose(value(Networks.single(0.499, 0.501, 2000), "single-queue"), recurrence(0.499, 2000, 0.501));
        QueueingNetwork network = Networks.single(0.3, 0.7, 10);
        Bound printed = bound(network, "single-queue").formula().value(recurrence(0.3, 10, 2));
        assertTrue(new Referee(network, 0.25).refutes(printed));
    }

    /** Equations 13, 14, 18 and 19. */
    private static double recurrence(double p, int capacity, double firstBeta) {
        double a = (1 - p) / p;
        double beta = firstBeta;
        double total = 1;
        for (int m = 3; m <= capacity + 1; m++) {
            double fromLow = (Math.pow(a, m) - a) / (Math.pow(a, m) - 1);
            double fromHigh = (Math.pow(a, m) - Math.pow(a, m - 1)) / (Math.pow(a, m) - 1);
            total += (beta * (1 - m * (1 - fromLow)) + (1 - beta) * (m - 1 - m * (1 - fromHigh))) / (1 - 2 * p);
            beta = fromHigh + (fromLow - fromHigh) * beta;
        }
        return total;
    }

    @Test
    void lightAndHeavyTraffic() {
        double expected = 10 / 0.4 - 0.3 * (1 - Math.pow(3.0 / 7, 10)) / 0.16;
        assertClose(expected, value(Networks.single(3, 7, 10), "light-traffic"));
        assertClose(expected, value(Networks.single(7, 3, 10), "heavy-traffic"));
    }

    @ParameterizedTest
    @CsvSource({"10, 386.7730685", "20, 823.7653913"})
    void stableDiamond(int capacity, double expected) {
        Bound acyclic = bound(Networks.diamond(0.6, capacity), "acyclic");
        assertTrue(acyclic.isGuaranteed());
        assertClose(expected, acyclic.value().orElseThrow());
        assertClose(
                expected, acyclic.shares().stream().mapToDouble(share -> share).sum());
        assertEquals(3, acyclic.shares().indexOf(Collections.max(acyclic.shares())));
        double quadratic = 4.3 * (1 / 2.4 + 1 / 1.08 + 1 / 0.62 + 1) * (capacity + capacity * capacity);
        assertClose(quadratic, value(Networks.diamond(0.6, capacity), "acyclic-quadratic"));
        assertClose(quadratic / 2, value(Networks.diamond(0.6, capacity), "conjectured-critical"));
        assertClose(8 * expected, value(Networks.diamond(0.6, capacity), "mixing-upper"));
        assertClose(capacity * 4.3 / (8 * 0.6), value(Networks.diamond(0.6, capacity), "mixing-lower"));
    }

    @ParameterizedTest
    @CsvSource({"0.4, 20, 2568.938392, critical (load 1)", "0.2, 5, 1204.638442, overloaded (load 2.000)"})
    void outsideItsAssumptionsTheAcyclicFormulaIsAConjecture(double last, int capacity, double expected, String state) {
        QueueingNetwork diamond = Networks.diamond(last, capacity);
        assertEquals(
                Optional.of("needs stable queues, but queue Q3 is " + state),
                bound(diamond, "acyclic").reason());
        assertClose(expected, value(diamond, "conjectured-light"));
        assertEquals(
                Status.CONJECTURED,
                bound(diamond, "conjectured-light").formula().status());
    }

    @Test
    void theConjectureTakesEachQueuesLeastForm() {
        assertClose(
                4.1 / 0.8 * 210,
                bound(Networks.diamond(0.4, 20), "conjectured").shares().get(3));
        double heavy = 3.9 / 0.6 * value(Networks.single(0.4, 0.2, 10), "heavy-traffic");
        assertClose(
                heavy, bound(Networks.diamond(0.2, 10), "conjectured").shares().get(3));
        assertClose(
                heavy,
                bound(Networks.diamond(0.2, 10), "conjectured-heavy").shares().get(3));
        assertClose(
                1002 / 2.0 * 55,
                bound(Networks.tandem(1000, 1, 1, 10), "conjectured").shares().get(1));
    }

    @ParameterizedTest
    @CsvSource({
        "480, 20, 6.987497780e-4, 2.109648707e-2, 1.523231618e-3",
        "480, 100, 3.861723794e-14, 5.160110587e-5, 8.200299784e-15",
        "360, 20, 4.411991889e-2, 1.960728571e-1, 4.803310682e-1"
    })
    void tenQueues(double rate, int capacity, double weak, double strong1, double strong2) {
        QueueingNetwork network = Networks.tenQueues(rate, capacity);
        assertClose(weak, value(network, "weak", 8));
        assertClose(strong1, value(network, "strong-1", 8));
        assertClose(strong2, value(network, "strong-2", 8));
    }

    @Test
    void hyperstableTandem() {
        // Λ = 7, ρ = 1/2 at both, two visits, and the least slack is 1.
        QueueingNetwork network = Networks.tandem(1, 2, 4, 5);
        assertClose(2 * (3 * 7) * (1 + 1 + 2) * 10, value(network, "hyperstable"));
        assertEquals(Status.CORRECTED, bound(network, "hyperstable").formula().status());
        // Five extra customers enter the second queue, whose threshold of 4 leaves an excess of 1/8.
        assertClose(7 * (5 + (5 + 4 * 5) / 2.0) / (7.0 / 8), value(network, "hyperstable-drift"));
    }

    @Test
    void hyperstableTandemWithBlocking() {
        // The jumps are 1/2 onward and 1/2 back, so there are two visits. Λ = 9, and the least slack is 1.
        QueueingNetwork network = new QueueingNetwork(
                List.of(Networks.queue("a", 2, 2, Networks.to(1, 0.5).blocking()), Networks.queue("b", 1, 5)),
                List.of(Networks.source(1, 0), Networks.source(1, 1)));
        assertClose(2 * (3 * 9) * 2 * 3, value(network, "hyperstable-blocking"));
        assertEquals(
                Status.CORRECTED,
                bound(network, "hyperstable-blocking").formula().status());
        // Stays of 3 and 1/5 give lives of 62/15 and 34/15.
        assertClose(9 * (2 * 62 + 34) / 15.0, value(network, "path-coupling"));
    }

    @Test
    void skippingTandem() {
        assertEquals(340, value(Networks.tandem(1000, 1, 1, 10), "skipping-tandem"));
    }
}
