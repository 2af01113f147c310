package org.hindsight.engine.internal.lanes;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** Boxes in vector lanes against the scalar sampler. */
record SamplerVariants(EventTable table, EventSource source, Supplier<LongSupplier> scalarRounds)
        implements Autotuner.Variants {
    private static final int STEPS = 32;

    @Override
    public LaneCodes laneCodes(LaneKernel kernel) {
        return new LaneCodes(table, source, kernel, move -> false);
    }

    @Override
    public LongSupplier inLanes(LaneCodes laneCodes) {
        LaneBoxes boxes = new LaneBoxes(laneCodes);
        for (int lane = 0; lane < boxes.lanes(); lane++) {
            boxes.start(lane, RandomStream.of(0, RandomStream.Purpose.PILOT, lane), 0);
        }
        return () -> {
            boxes.runLeg(STEPS, Monitor.NONE);
            return STEPS * boxes.lanes();
        };
    }

    @Override
    public LongSupplier scalar() {
        return scalarRounds.get();
    }
}
