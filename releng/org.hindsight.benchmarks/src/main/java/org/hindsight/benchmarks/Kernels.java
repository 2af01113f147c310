package org.hindsight.benchmarks;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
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
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The stages of the inner loop under JMH, in nanoseconds an event. Each includes the stages before it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(EventSource.BLOCK)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class Kernels {
    @Param({"diamond", "pools", "mesh-1000"})
    private String model;

    private final RandomStream stream = RandomStream.of(1, RandomStream.Purpose.SAMPLE, 0);
    private final long[] block = new long[EventSource.BLOCK];

    private EventSource.Codes numbers;
    private Coupling coupling;
    private Stepper stepper;
    private int[] low;
    private int[] high;
    private long time;

    static void runAll() throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(Kernels.class.getName())
                        .include(KernelsInLanes.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run();
        Timing.heading("Kernels, by JMH", "stage and model", "ns an event", "error at 99.9%");
        results.forEach(result -> Timing.row(
                result.getPrimaryResult().getLabel() + ", " + result.getParams().getParam("model"),
                result.getPrimaryResult().getScore(),
                result.getPrimaryResult().getScoreError()));
    }

    @Setup
    public void prepare() {
        EventTable table = Models.table(model, Map.of());
        Simulation simulation = Models.simulate(table, Method.MONOTONE);
        numbers = simulation.source().encode(event -> event);
        coupling = simulation.newCoupling(Monitor.NONE);
        stepper = new Stepper(table);
        low = new int[table.queues()];
        high = table.network().capacities();
    }

    private long nextBlock() {
        time += block.length;
        return time;
    }

    @Benchmark
    public long[] events() {
        numbers.draw(stream, nextBlock(), block.length, block);
        return block;
    }

    @Benchmark
    public Coupling onePackedBox() {
        long from = nextBlock();
        coupling.advance(stream, from, from + block.length);
        return coupling;
    }

    @Benchmark
    public int[] plainStepper() {
        for (long event : events()) {
            stepper.applyToBox((int) event, low, high);
        }
        return low;
    }
}
