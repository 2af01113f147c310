package org.hindsight.simulator.internal.method;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.split.Walker;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.meter.QueueMeter;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.run.Census;
import org.hindsight.simulator.internal.run.Run;

/** Walks a {@link CustomerTerrain} with a run whose state is replaced, while its clock and its random numbers go on. */
final class CustomerWalker implements Walker<Census> {
    /** A start is two lags of one run and one of the other. */
    private static final int LEAD_INS_A_START = 3;

    private final CustomerTerrain terrain;
    private final Predicate<int[]> counts;
    private final int stream;
    private final SimulationPlan plan;
    private final CustomerRuns runs;
    private final LengthFunction function;
    private final Monitor monitor;
    private long[] weights;
    private int[] weighed;
    private Run run;
    private LongSupplier losses;
    private double yield;
    private long events;

    CustomerWalker(CustomerTerrain terrain, Predicate<int[]> counts, int stream, Monitor monitor) {
        this.counts = counts;
        this.stream = stream;
        this.terrain = terrain;
        this.monitor = monitor;
        plan = terrain.parts().plan();
        runs = new CustomerRuns(plan.job().runs().blueprint());
        function = terrain.parts().function(terrain.mean());
    }

    @Override
    public List<Start<Census>> begin(long index, boolean inPilot) {
        long key = SplitMix.childKey(
                terrain.key((inPilot ? Streams.PILOT_WALK : Streams.WALK)
                        .key(plan.job().seed(), index)),
                stream);
        run = runs.single(SplitMix.childKey(key, 0), monitor);
        losses = switch (terrain.mean().quantity()) {
            case REFUSED -> meter()::refused;
            case ABANDONED -> meter()::abandoned;
            default -> () -> 0;
        };
        events += (long)
                (LEAD_INS_A_START * plan.exposure().leadIn() * plan.exposure().eventRate());
        return plan.job().observer().starts(runs, SplitMix.childKey(key, 1), monitor);
    }

    private QueueMeter meter() {
        return run.meter(terrain.mean().place(), terrain.customerClass());
    }

    @Override
    public void weigh(long[] byQueue) {
        weights = byQueue;
        weighed = IntStream.range(0, byQueue.length)
                .filter(queue -> byQueue[queue] != 0)
                .toArray();
    }

    @Override
    public long score() {
        long score = 0;
        for (int queue : weighed) {
            score += weights[queue] * run.length(queue);
        }
        return score;
    }

    @Override
    public int[] lengths() {
        return run.lengths();
    }

    @Override
    public Census save(Census spare) {
        events += 1 + run.population() / 2;
        return Census.of(run);
    }

    @Override
    public void restore(Census state) {
        state.putInto(run);
        events += 1 + run.population() / 2;
    }

    @Override
    public double advance(long low, long high, double most, boolean attentive) {
        double start = run.now();
        boolean inTime = true;
        for (long score = score(); inTime && score >= low && score < high; score = score()) {
            double since = run.now();
            long lostBefore = losses.getAsLong();
            boolean isCounted = counts.test(run.lengths());
            double value = function.valueAt(run.lengths());
            inTime = run.step(start + most);
            yield += isCounted ? value * (run.now() - since) + (losses.getAsLong() - lostBefore) : 0;
            events++;
        }
        if (Double.isInfinite(run.now())) {
            throw new UnsuitableModelException(
                    "there is no steady state: splitting found a state in which the network stands still",
                    "keep its rates above 0 at every length");
        }
        return inTime ? run.now() - start : most;
    }

    @Override
    public double takeYield() {
        double taken = yield;
        yield = 0;
        return taken;
    }

    @Override
    public long events() {
        return events;
    }
}
