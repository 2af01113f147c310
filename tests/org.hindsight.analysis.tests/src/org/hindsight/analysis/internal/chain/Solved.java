package org.hindsight.analysis.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;

/** What the tests of the chain share. */
final class Solved {
    static final boolean IS_WHOLE = Boolean.getBoolean("hindsight.calibration.whole");

    private Solved() {}

    static ExactValues fully(CustomerNetwork network) {
        return new MarkovChainMethod().solve(network, ExactMethod.Patience.FULL, Monitor.NONE);
    }

    static ExactValues fully(Sketch sketch) {
        return fully(sketch.network());
    }

    static double of(ExactValues values, int queue, QueueMeasure kind) {
        return values.value(new Measure.OfQueue(queue, kind)).estimate();
    }

    static double of(ExactValues values, NetworkMeasure kind) {
        return values.value(new Measure.OfNetwork(kind)).estimate();
    }

    static double own(ExactValues values, int position) {
        return values.value(new Measure.OfReward(position)).estimate();
    }

    static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }

    /** Poisson arrivals at queue 0, which the caller describes. */
    static Sketch fedAt(double rate) {
        Sketch sketch = new Sketch();
        sketch.source(rate, 0, RouteSketch.to(0));
        return sketch;
    }

    /** The oracle also takes a population that its regions cannot hold. */
    static Optional<ExactValues> ifAllStart(CustomerNetwork network) {
        try {
            return Optional.of(fully(network));
        } catch (UnsuitableModelException refused) {
            assertTrue(
                    refused.getMessage().contains("never start")
                            && !network.regions().isEmpty(),
                    refused.getMessage());
            return Optional.empty();
        }
    }
}
