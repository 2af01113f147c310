package org.hindsight.study.internal;

import java.util.concurrent.CancellationException;
import org.hindsight.engine.internal.estimation.CouplingTimes;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.results.CouplingResult;
import org.hindsight.model.results.Quantile;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.study.internal.scale.JobDescription;

/** Measures the coupling time. */
final class CouplingRun {
    private static final double[] QUANTILES = {0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 1};

    private CouplingRun() {}

    static SummableJob<?> job(NetworkStudy study) {
        return CouplingTimes.job(simulation(study));
    }

    private static Simulation simulation(NetworkStudy study) {
        return study.simulation(study.method(false));
    }

    static CouplingResult run(NetworkStudy study) {
        Simulation simulation = simulation(study);
        StopRule stop = study.rules().stopRule();
        CouplingTimes times = new CouplingTimes(
                simulation,
                stop,
                study.options().getConfidence(),
                study.environment().runnerFor(JobDescription.Question.COUPLING, study),
                study.listener());
        if (times.samples() == 0) {
            throw new CancellationException();
        }
        CouplingResult result = study.stamped(ResultsFactory.eINSTANCE.createCouplingResult());
        result.setMethod(OptionRules.key(simulation.method()));
        result.setSamples(times.samples());
        result.setUniformizationRate(simulation.table().totalRate());
        result.setCouplingTime(ResultParts.estimate(times.mean()));
        for (double probability : QUANTILES) {
            Quantile quantile = ResultsFactory.eINSTANCE.createQuantile();
            quantile.setProbability(probability);
            quantile.setEvents(times.quantile(probability));
            result.getQuantiles().add(quantile);
        }
        for (int queue = 0; queue < simulation.table().queues(); queue++) {
            result.getQueues().add(ResultParts.named(study.model().queueName(queue), times.mean(queue)));
        }
        ResultParts.end(
                result,
                times.ending(),
                times.samples(),
                stop,
                new ResultParts.Shortfall("the mean", times.mean().relativeError()));
        return result;
    }
}
