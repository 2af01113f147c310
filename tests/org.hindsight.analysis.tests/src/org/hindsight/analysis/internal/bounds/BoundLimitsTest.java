package org.hindsight.analysis.internal.bounds;

import static org.hindsight.analysis.internal.bounds.Calculators.assertClose;
import static org.hindsight.analysis.internal.bounds.Calculators.bound;
import static org.hindsight.analysis.internal.bounds.Calculators.value;
import static org.hindsight.analysis.internal.bounds.Networks.fed;
import static org.hindsight.analysis.internal.bounds.Networks.queue;
import static org.hindsight.analysis.internal.bounds.Networks.to;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.junit.jupiter.api.Test;

/** Where bounds stop applying, and what they give at the ends of the arithmetic. */
class BoundLimitsTest {
    @Test
    void reasonsNameTheAssumptionAndTheQueue() {
        assertReason(Networks.tandem(1, 2, 3, 4), "single-queue", "one queue", "queue second");
        assertReason(Networks.single(1, 1, 4), "light-traffic", "below 1", "queue only");
        assertReason(Networks.single(1, 2, 4), "heavy-traffic", "above 1", "queue only");
        assertReason(
                fed(1, Station.withServers("pool", 4, 2, 1, List.of())), "acyclic", "single servers", "queue pool");
        assertReason(
                fed(1, queue("a", 2, 9, to(1, 1)), queue("b", 2, 9, to(2, 1)), queue("c", 2, 9, to(1, 0.1))),
                "acyclic",
                "cycle",
                "queue b");
        QueueingNetwork blocked = fed(1, queue("a", 2, 2, to(1, 1).blocking()), queue("b", 2, 4));
        assertReason(blocked, "strong-2", "losses", "queue a blocks");
        assertReason(blocked, "hyperstable", "losses", "queue a blocks");
        assertReason(blocked, "hyperstable-blocking", "spectral radius", "queue a");
        assertReason(blocked, "path-coupling", "never blocks", "queue a");
        assertReason(
                fed(1, queue("a", 2, 2, Routing.first(List.of(1, 2))), queue("b", 2, 4), queue("c", 2, 4)),
                "strong-2",
                "one destination",
                "queue a");
        assertReason(Networks.diamond(0.6, 10), "hyperstable", "feeders busy", "queue Q3");
        assertReason(Networks.tandem(1, 2, 3, 4), "skipping-tandem", "equal rates", "queue second");
        assertReason(
                fed(1, queue("a", 1, 2), queue("b", 1, 1, to(2, 1)), queue("c", 1, 1, to(1, 1))),
                "strong-2",
                "open network",
                "queue b");
        assertReason(Networks.single(1, 1e200, 4), "weak", "1e150", "queue only");
    }

    private static void assertReason(QueueingNetwork network, String id, String assumption, String place) {
        String reason = bound(network, id).reason().orElseThrow();
        assertTrue(reason.contains(assumption) && reason.contains(place), reason);
    }

    @Test
    void noBoundAppliesWithOtherEvents() {
        MonotoneTransition flush = (lengths, tally) -> lengths[0] = 0;
        QueueingNetwork network = new QueueingNetwork(
                List.of(queue("only", 3, 2)),
                List.of(Networks.source(1, 0)),
                List.of(new CustomEvent("flush", 1, List.of(0), flush)));
        assertTrue(Calculators.run(network, 0.25).bounds().stream()
                .allMatch(bound -> bound.value().isEmpty()));
        assertReason(network, "weak", "the flush", "queue only");
    }

    @Test
    void oneQueueStaysAccurateNearTheCriticalLoadAndAtAnyCapacity() {
        assertClose(500_000_500_000.0, value(Networks.single(1, Math.nextUp(1.0), 1_000_000), "single-queue"));
        assertClose(1_000_001_000_000.0, value(Networks.single(1, Math.nextUp(1.0), 1_000_000), "light-traffic"));
        assertClose(3e6 - 3, value(Networks.single(1, 2, 1_000_000), "single-queue"));
        assertClose(3.0 * Integer.MAX_VALUE - 3, value(Networks.single(2, 1, Integer.MAX_VALUE), "single-queue"));
        assertClose(
                PassageTimes.criticalSteps(Integer.MAX_VALUE),
                value(Networks.single(1, Math.nextUp(1.0), Integer.MAX_VALUE), "single-queue"));
    }

    @Test
    void underflowStaysAnUpperBoundAndOverflowHasAReason() {
        for (String id : List.of("weak", "strong-1", "strong-2")) {
            assertEquals(1e-300, value(Networks.single(1, 2, 10_000), id));
            assertEquals(0, value(Networks.single(0, 2, 10_000), id));
        }
        assertClose(0.5, value(Networks.single(2, 1, 10_000), "weak"));
        assertClose(1.0 / 10_001, value(Networks.single(1, 1, 10_000), "weak"));
        assertReason(Networks.diamond(0.2, 10_000), "conjectured-light", "above 1e308", "");
        Station[] thinning = IntStream.range(0, 400)
                .mapToObj(at -> queue("q" + at, 1, 2, to(Math.min(at + 1, 399), 0.1)))
                .toArray(Station[]::new);
        assertEquals(1e-300, value(fed(1, thinning), "strong-2", 399));
    }

    @Test
    void severalServersGiveErlangsFormulas() {
        double erlangB = 1;
        for (int servers = 1; servers <= 10_000; servers++) {
            erlangB = 9000 * erlangB / (servers + 9000 * erlangB);
        }
        QueueingNetwork pool = fed(9000, Station.withServers("pool", 10_000, 10_000, 1, List.of()));
        assertClose(erlangB, value(pool, "weak"));
        assertClose(erlangB / (1 - 0.9 * (1 - erlangB)), value(pool, "strong-2"));
    }

    @Test
    void extremeNumbersNeverGiveNaNOrAFalseZero() {
        double[] rates = {1e-149, 1e-20, 1, 1e20, 1e149};
        for (int capacity : new int[] {1, 2, 10_000, Integer.MAX_VALUE}) {
            for (int choice = 0; choice < 250; choice++) {
                Routing back = choice < 125 ? to(0, 0.5) : to(0, 0.5).blocking();
                QueueingNetwork network = fed(
                        rates[choice % 5],
                        queue("a", capacity, rates[choice / 5 % 5], to(1, 0.5)),
                        queue("b", capacity, rates[choice / 25 % 5], back));
                Calculators.run(network, Double.MIN_VALUE)
                        .bounds()
                        .forEach(bound -> assertTrue(bound.value().orElse(1) > 0));
            }
        }
    }

    @Test
    void strongFeedbackIsSolvedByElimination() {
        QueueingNetwork network = fed(1e-5, queue("a", 3, 2, to(1, 1)), queue("b", 3, 2, to(0, 1 - 1e-5)));
        double value = value(network, "strong-2");
        assertTrue(value >= 0.125);
        assertEquals(0.125, value, 1e-8);
    }

    @Test
    void largeMeshesGetBoundsOrAStatedLimit() {
        QueueingNetwork losses = Networks.mesh(1000, 0.3, to(0, 0.3), 0.25);
        assertClose(Math.pow(0.3 / 0.45, 20), value(losses, "strong-2", 500));
        assertClose(
                1000 * (1 + 1 / 0.45) * (1300 / 0.15) * (1 + 1001 * 0.85 / 0.15) * 20_000,
                value(losses, "hyperstable"));
        assertTrue(bound(Networks.mesh(1000, 0.3, to(0, 0.3).blocking(), 0.25), "hyperstable-blocking")
                .isGuaranteed());
        assertReason(Networks.mesh(2000, 1e-7, to(0, 0.5), 0.499999), "strong-2", "within the limit of", "queue q");
    }

    @Test
    void aHyperstableValueThatNoProofBacksIsAConjecture() {
        // With blocking the first queue is sure of a rate of 1 only, against arrivals of 1.5.
        QueueingNetwork network = new QueueingNetwork(
                List.of(queue("a", 100, 2, to(1, 0.5).blocking()), queue("b", 100, 5)),
                List.of(Networks.source(1.5, 0), Networks.source(1, 1)));
        assertTrue(value(network, "hyperstable-blocking") < value(network, "path-coupling"));
        assertEquals(
                Status.CONJECTURED,
                bound(network, "hyperstable-blocking").formula().status());
    }
}
