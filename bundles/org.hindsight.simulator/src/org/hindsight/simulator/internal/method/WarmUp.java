package org.hindsight.simulator.internal.method;

import java.util.List;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.split.Walker;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.estimate.Exposure;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.meter.Recording;
import org.hindsight.simulator.internal.run.Census;
import org.hindsight.simulator.internal.run.Run;

/** Plans independent runs that are each measured after a warm-up, which {@link StartComparison} chooses. */
public final class WarmUp {
    /** A run is measured for so many warm-ups. */
    private static final double MEASURED_WARM_UPS = 4;

    /** A warm-up is longer by up to this share, at random, so that a periodic network is met at any phase. */
    private static final double JITTER = 0.25;

    private WarmUp() {}

    /**
     * @param reason why no stronger method is taken, to follow "since"
     * @throws Refusal if the runs show that there is no steady state, or do not settle
     */
    public static Plan<?> plan(Request request, String reason, Monitor monitor) {
        Probe probe = Probe.of(request, monitor);
        double settled = new StartComparison(probe, monitor).settlingTime();
        double warmUp = Math.max(settled, probe.leastObserved() / MEASURED_WARM_UPS);
        double length = MEASURED_WARM_UPS * warmUp;
        return SimulationPlan.of(
                probe,
                new CustomerRuns(probe.blueprint()),
                new Exposure(warmUp, length, settled / 2, probe.eventRate()),
                Guarantee.WARM_UP,
                Explanation.format(
                        "Each run has a warm-up of about %,d events, after half of which runs from an empty and a crowded"
                                + " start agreed. Nothing stronger is guaranteed, since %s.",
                        probe.eventsIn(warmUp), reason),
                new WarmedRuns(warmUp, length),
                monitor);
    }

    private record WarmedRuns(double warmUp, double length) implements Observer {
        @Override
        public Outcome observe(Runs runs, long key, Observation into, Monitor monitor) {
            Recording run = runs.single(key, monitor);
            run.advanceTo(end(key));
            run.read(into, 0);
            run.readControls(into, 0);
            run.advanceTo(run.now() + length);
            run.read(into, 1 / length);
            run.readControls(into, 1 / length);
            run.requireNoDeadlock();
            return new Outcome(run.events(), true);
        }

        private double end(long key) {
            return warmUp * (1 + JITTER * new SplitMix(SplitMix.childKey(key, 1)).nextDouble());
        }

        @Override
        public List<Walker.Start<Census>> starts(CustomerRuns runs, long key, Monitor monitor) {
            Run run = runs.single(key, monitor);
            run.advanceTo(end(key));
            return List.of(new Walker.Start<>(Census.exactlyOf(run), 1));
        }
    }
}
