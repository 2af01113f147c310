package org.hindsight.simulator.internal.method;

import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.estimate.Exposure;
import org.hindsight.simulator.internal.estimate.Variables;
import org.hindsight.simulator.internal.run.Blueprint;
import org.hindsight.simulator.internal.steady.Possibilities;

/** The plan of either method. */
record SimulationPlan(Provenance provenance, SimulationJob job, Possibilities may, Exposure exposure)
        implements Plan<Tallies> {
    static final String ESTIMATOR = "trajectories";

    /** Roughly, for two runs. */
    private static final long BYTES_A_QUEUE = 8000;

    private static final long BYTES_A_CUSTOMER = 600;

    /** @param runs of the probe's blueprint */
    static SimulationPlan of(
            Probe probe,
            Runs runs,
            Exposure exposure,
            Guarantee guarantee,
            String reason,
            Observer observer,
            Monitor monitor) {
        double time = exposure.leadIn() + exposure.length();
        probe.requireClockFor(time);
        Blueprint blueprint = TimeGrids.surveyed(probe, exposure, monitor);
        long bytes = BYTES_A_QUEUE * probe.queues()
                + BYTES_A_CUSTOMER * (long) probe.present()
                + 16L * Double.BYTES * blueprint.layout().size();
        SimulationJob job = new SimulationJob(
                new Variables(blueprint.layout()),
                runs.with(blueprint),
                observer,
                probe.request().seed(),
                Math.max(1, probe.eventsIn(time)),
                bytes);
        Provenance provenance = new Provenance(guarantee, reason, ESTIMATOR, probe.eventsIn(exposure.length()));
        return new SimulationPlan(provenance, job, probe.may(), exposure);
    }

    @Override
    public Provenance provenanceOf(Estimates estimates) {
        long slow = ((GrowingEstimates) estimates).slowPairs();
        return slow == 0
                ? provenance
                : new Provenance(
                        Guarantee.WARM_UP,
                        Explanation.format(
                                "%,d of the pairs of runs did not meet, although all in the pilot did, so their corrections are"
                                        + " unfinished. The network may have a state that it seldom enters and is slow to leave.",
                                slow),
                        provenance.estimator(),
                        provenance.trajectoryLength());
    }

    @Override
    public Growing<Tallies> newEstimates(double confidence) {
        return new GrowingEstimates(this, confidence);
    }

    @Override
    public int queues() {
        return job.variables().layout().network().queues().size();
    }
}
