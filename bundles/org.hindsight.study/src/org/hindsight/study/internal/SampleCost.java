package org.hindsight.study.internal;

import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.MethodChoice;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.sampling.Stopwatch;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.CheckResult;
import org.hindsight.model.results.CostBasis;

/** Foretells the time that an exact sample takes, from the best proven bound and from a short pilot. */
final class SampleCost {
    /** Under a second of work. */
    private static final long PILOT_LIMIT = 100_000_000;
    /** Below this, samples are quick enough to time as they are. */
    private static final double QUICK_EVENTS = 2e6;
    /** Failed tries, and the past beyond the coupling time, make a sample cost about so many coupling times. */
    private static final double OVERHEAD = 2;

    private SampleCost() {}

    static void addTo(CheckResult result, NetworkStudy study, MethodChoice choice) {
        double secondsPerEvent = Stopwatch.secondsPerEvent(study.table(), study.listener());
        ModelBounds.toAddTo(result, study).flatMap(ModelBounds::couplingTime).ifPresent(result::setCouplingBound);
        BoundEntry bound = result.getCouplingBound();
        result.setSecondsAtBound(bound == null ? Double.NaN : OVERHEAD * bound.getValue() * secondsPerEvent);
        long limit = Math.min(
                choice.method() == Method.MONOTONE ? PILOT_LIMIT : PILOT_LIMIT / 10,
                study.options().getMaxHorizon());
        try {
            Simulation simulation = study.simulation(choice, limit);
            double events = simulation.pilot().eventsPerSample();
            result.setPilotCouplingTime(simulation.pilot().meanCouplingTime());
            result.setSecondsPerSample(
                    events < QUICK_EVENTS
                            ? Stopwatch.secondsPerSample(simulation, study.listener())
                            : events * secondsPerEvent);
            result.setCostBasis(CostBasis.PILOT);
        } catch (LimitException slow) {
            result.setPilotCouplingTime(Double.NaN);
            result.setSecondsPerSample(bound == null ? limit * secondsPerEvent : result.getSecondsAtBound());
            result.setCostBasis(bound == null ? CostBasis.UNFINISHED_PILOT : CostBasis.BOUND);
            result.getNotes()
                    .add("A pilot of " + Words.count(limit) + " events did not couple. A run gives up at "
                            + Words.count(study.options().getMaxHorizon())
                            + " events a sample, unless --max-horizon is raised.");
        }
    }
}
