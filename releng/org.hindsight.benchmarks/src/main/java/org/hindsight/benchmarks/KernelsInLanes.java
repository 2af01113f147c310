package org.hindsight.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hindsight.engine.internal.lanes.LaneStages;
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

    private LaneStages stages;

    @Setup
    public void prepare() {
        stages = new LaneStages(Models.table(model, Map.of()));
    }

    @Benchmark
    public LaneStages eventsInLanes() {
        stages.drawEvents();
        return stages;
    }

    @Benchmark
    public LaneStages boxesInLanes() {
        stages.moveBoxes();
        return stages;
    }
}
