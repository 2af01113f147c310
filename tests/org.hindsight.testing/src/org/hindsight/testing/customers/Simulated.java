package org.hindsight.testing.customers;

import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.method.LaggedPairs;
import org.hindsight.simulator.internal.method.Request;
import org.hindsight.simulator.internal.method.WarmUp;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** The simulator's estimates, for the tests of bundles that must not see the simulator. It is no part of the oracle. */
public final class Simulated {
    private Simulated() {}

    /** It is the quicker one where runs are slow to meet. */
    public static Estimates afterWarmUp(CustomerNetwork network, long seed, int samples, double confidence) {
        return run(WarmUp.plan(new Request(network, seed), "a test asks for it", Monitor.NONE), samples, confidence);
    }

    /** By lagged pairs if they meet, and otherwise after a warm-up. */
    public static Estimates of(CustomerNetwork network, long seed, int samples, double confidence) {
        Request request = new Request(network, seed);
        LaggedPairs.Trial trial = LaggedPairs.pilot(request, Monitor.NONE);
        Plan<?> plan = trial.plan().orElseGet(() -> WarmUp.plan(request, trial.reason(), Monitor.NONE));
        return run(plan, samples, confidence);
    }

    private static <B> Estimates run(Plan<B> plan, int samples, double confidence) {
        Plan.Growing<B> estimates = plan.newEstimates(confidence);
        estimates.merge(plan.job().newWorker(Monitor.NONE).compute(0, samples));
        return estimates;
    }
}
