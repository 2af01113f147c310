package org.hindsight.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.lanes.LaneEvents;
import org.hindsight.experiment.internal.random.EventSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The stages of the vector lanes under JMH, in nanoseconds an event. Each includes the drawing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(EventSource.BLOCK)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelsInLanes {
    @Param({"diamond", "pools"})
    private String model;

    private LaneEvents events;
    private int drawsInBlock;
    private byte[] corners;

    @Setup
    public void prepare() {
        EventTable table = Models.table(model, Map.of());
        events = Models.laneEvents(table);
        drawsInBlock = EventSource.BLOCK / LaneEvents.MOST_STEPS / events.lanes();
        corners = new byte[2 * table.queues() * events.lanes()];
    }

    @Benchmark
    public LaneEvents eventsInLanes() {
        for (int draw = 0; draw < drawsInBlock; draw++) {
            events.draw(LaneEvents.MOST_STEPS);
        }
        return events;
    }

    @Benchmark
    public byte[] boxesInLanes() {
        for (int draw = 0; draw < drawsInBlock; draw++) {
            events.draw(LaneEvents.MOST_STEPS);
            for (int step = 0; step < LaneEvents.MOST_STEPS; step++) {
                events.moveBox(step, corners);
            }
        }
        return corners;
    }
}
