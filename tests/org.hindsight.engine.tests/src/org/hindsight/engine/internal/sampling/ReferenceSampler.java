package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.experiment.internal.random.RandomStream;

/** Coupling from the past as in the textbook, on the same events as the fast kernel. */
final class ReferenceSampler {
    private final Simulation simulation;
    private final Stepper stepper;

    ReferenceSampler(Simulation simulation) {
        this.simulation = simulation;
        stepper = new Stepper(simulation.table());
    }

    int[] fromThePast(long index) {
        for (int horizon = 1; ; horizon *= 2) {
            int[] low = new int[simulation.table().queues()];
            int[] high = simulation.table().network().capacities();
            for (long time = -horizon; time < 0; time++) {
                stepper.applyToBox(eventAt(index, time), low, high);
            }
            if (Arrays.equals(low, high)) {
                return low;
            }
        }
    }

    /** Biased: the state in which a forward run first meets. */
    int[] atForwardCoupling(long index) {
        int[] low = new int[simulation.table().queues()];
        int[] high = simulation.table().network().capacities();
        for (long time = 0; !Arrays.equals(low, high); time++) {
            stepper.applyToBox(eventAt(index, time), low, high);
        }
        return low;
    }

    /** Slightly biased: draws new events for each try, which favours states that couple fast. */
    int[] withoutReusingEvents(long index) {
        long time = 0;
        for (int horizon = 1; ; horizon *= 2) {
            int[] low = new int[simulation.table().queues()];
            int[] high = simulation.table().network().capacities();
            for (long end = time + horizon; time < end; time++) {
                stepper.applyToBox(eventAt(index, time), low, high);
            }
            if (Arrays.equals(low, high)) {
                return low;
            }
        }
    }

    private int eventAt(long index, long time) {
        return simulation
                .source()
                .eventAt(RandomStream.of(simulation.seed(), RandomStream.Purpose.SAMPLE, index), time);
    }
}
