package org.hindsight.analysis.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.bounds.BoundFormula.Quantity;
import org.hindsight.analysis.bounds.BoundFormula.Side;
import org.hindsight.analysis.bounds.BoundFormula.Status;
import org.hindsight.engine.network.QueueingNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a third party's calculator can rely on. */
class BoundContextTest {
    private static final BoundFormula UPPER = Formulas.couplingTime("theirs", Status.PROVEN, "none", "a third party");
    private static final BoundFormula LOWER =
            BoundFormula.of("low", Quantity.COUPLING_TIME, Side.LOWER, Status.PROVEN, "none", "a third party");
    private static final QueueingNetwork NETWORK = Networks.diamond(0.2, 5);

    @Test
    void theBestBoundIsTheTightestGuaranteedOne() {
        BoundContext context = BoundContext.of(NETWORK, 0.25)
                .with(List.of(
                        UPPER.value(90),
                        UPPER.value(70),
                        UPPER.withStatus(Status.CONJECTURED).value(50),
                        UPPER.notApplicable("no"),
                        UPPER.value(9).forQueue(2),
                        LOWER.value(20),
                        LOWER.value(30)));
        assertEquals(
                OptionalDouble.of(70),
                context.best(Quantity.COUPLING_TIME, Side.UPPER).orElseThrow().value());
        assertEquals(
                OptionalDouble.of(30),
                context.best(Quantity.COUPLING_TIME, Side.LOWER).orElseThrow().value());
        assertEquals(
                OptionalDouble.of(9),
                context.best(Quantity.COUPLING_TIME, Side.UPPER, 2)
                        .orElseThrow()
                        .value());
        assertEquals(Optional.empty(), context.best(Quantity.MIXING_TIME, Side.UPPER));
    }

    @Test
    void anExactValueServesForEitherSide() {
        BoundContext context = Calculators.run(Networks.single(1, 1, 10), 0.25);
        for (Side side : Side.values()) {
            assertEquals(
                    "single-queue",
                    context.best(Quantity.COUPLING_TIME, side)
                            .orElseThrow()
                            .formula()
                            .id());
        }
    }

    @ParameterizedTest
    @CsvSource({"0.9, 400", "0.25, 800", "0.2, 1200", "0.001, 4000"})
    void theMixingTimeDrawsOnAThirdPartysBound(double epsilon, double expected) {
        Bound theirs = UPPER.value(100).withShares(new double[] {50, 25, 25, 0});
        Bound mixing = new MixingBounds()
                .bounds(BoundContext.of(NETWORK, epsilon).with(List.of(theirs)))
                .get(0);
        assertEquals(OptionalDouble.of(expected), mixing.value());
        assertEquals(expected / 2, mixing.shares().get(0));
    }

    @Test
    void badNumbersAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> BoundContext.of(NETWORK, 1));
        assertThrows(IllegalArgumentException.class, () -> BoundContext.of(NETWORK, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> UPPER.value(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> UPPER.value(1).withShares(new double[] {-1}));
    }
}
