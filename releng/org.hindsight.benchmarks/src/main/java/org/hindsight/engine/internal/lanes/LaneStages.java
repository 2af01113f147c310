package org.hindsight.engine.internal.lanes;

import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** The stages of the vector kernel, a block of events at a call. It stands in the kernel's package, which hides them. */
public final class LaneStages {
    private final LaneEvents events;
    private final int drawsInBlock;
    private final byte[] corners;

    /** @param table of a network that fits the lanes */
    public LaneStages(EventTable table) {
        events = new LaneEvents(new LaneCodes(
                table, EventSource.of(table.rates()), VectorModule.kernel().orElseThrow(), move -> false));
        for (int lane = 0; lane < events.lanes(); lane++) {
            events.follow(lane, RandomStream.of(1, RandomStream.Purpose.SAMPLE, lane), 0);
        }
        drawsInBlock = EventSource.BLOCK / LaneEvents.MOST_STEPS / events.lanes();
        corners = new byte[2 * table.queues() * events.lanes()];
    }

    public void drawEvents() {
        for (int draw = 0; draw < drawsInBlock; draw++) {
            events.draw(LaneEvents.MOST_STEPS);
        }
    }

    public void moveBoxes() {
        for (int draw = 0; draw < drawsInBlock; draw++) {
            events.draw(LaneEvents.MOST_STEPS);
            for (int step = 0; step < LaneEvents.MOST_STEPS; step++) {
                events.moveBox(step, corners);
            }
        }
    }
}
