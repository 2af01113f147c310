package org.hindsight.engine.internal.sampling;

import java.util.function.LongSupplier;
import org.hindsight.engine.internal.lanes.LaneKernel;
import org.hindsight.engine.internal.lanes.LaneProgram;
import org.hindsight.engine.internal.lanes.Race;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.RandomStream;

/** Boxes in vector lanes against a packed box. */
record SamplerEntrants(Program scalarProgram) implements Race.Entrants {
    private static final int STEPS = 32;
    private static final int SCALAR_STEPS = 1 << 15;

    @Override
    public LaneProgram program(LaneKernel kernel) {
        return new LaneProgram(scalarProgram.table(), scalarProgram.source(), kernel, move -> false);
    }

    @Override
    public LongSupplier inLanes(LaneProgram program) {
        LaneBoxes boxes = new LaneBoxes(program);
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
        PackedBox boxes = new PackedBox(scalarProgram, scalarProgram.boxes());
        return () -> {
            boxes.follow(RandomStream.ofGroup(0, RandomStream.Purpose.PILOT, 0), 0, SCALAR_STEPS);
            boxes.runTo(SCALAR_STEPS, Monitor.NONE);
            return SCALAR_STEPS;
        };
    }
}
