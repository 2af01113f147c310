package org.hindsight.study.internal;

import java.util.Optional;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Precision;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.study.internal.compile.MeasureNames;

/** Tells the user early when a run will be long, what it waits for, and whether there is a quicker way. */
final class RunAdvice {
    /** In the engine's events, as is all work here: some seconds. */
    private static final double LONG_RUN = 2e9;

    /** In events: about half a second, after which what has not been seen is rare indeed. */
    private static final double PATIENCE = 1 << 27;

    private final NetworkStudy study;
    private final StopRule stop;
    private final Precision precision;
    private final double eventsPerSample;
    private final long mostSamples;
    private final long leastSamples;
    private long nextLook = 2;

    private boolean hasNamedCause;

    /** @param eventCost as in {@link SteadyStateMethod#eventCost} */
    RunAdvice(NetworkStudy study, Experiment experiment, double eventCost) {
        this.study = study;
        stop = experiment.stop();
        precision = experiment.precision();
        eventsPerSample = experiment.eventsPerSample() * eventCost;
        mostSamples = experiment.mostSamples();
        leastSamples = experiment.leastSamples();
    }

    /** Empty unless the balance equations are far quicker than so many events. */
    static Optional<String> solving(QueueingNetwork network, double events) {
        return BalanceSolver.isWithinLimit(network) && 3 * BalanceSolver.costInEvents(network) < events
                ? Optional.of("The model has only "
                        + Words.count(BalanceSolver.states(network).longValue())
                        + " states, so solve is exact and quicker.")
                : Optional.empty();
    }

    void atStart() {
        foresee(leastSamples);
    }

    /** Looks at the estimates each time that their samples have doubled. */
    void after(Estimates estimates) {
        if (stop.precision() == 0 || estimates.samples() < nextLook || hasNamedCause) {
            return;
        }
        nextLook = 2 * estimates.samples();
        double needed = estimates.samples() * Math.pow(precision.worstError(estimates) / stop.precision(), 2);
        if (estimates.samples() * eventsPerSample < PATIENCE || needed * eventsPerSample < LONG_RUN) {
            return;
        }
        foresee(Math.min(mostSamples, needed));
        if (estimates.samples() >= StopRule.LEAST_SAMPLES) {
            explain(estimates, needed);
        }
    }

    private void foresee(double samples) {
        if (samples * eventsPerSample >= LONG_RUN
                && study.model().lengthsObjection().isEmpty()
                && study.isFirstForecast()) {
            solving(study.model().network(), samples * eventsPerSample)
                    .ifPresent(advice -> study.listener().advise("This run will be long. " + advice));
        }
    }

    private void explain(Estimates estimates, double needed) {
        Measure worst = precision.worst(estimates);
        String name = new MeasureNames(study.model()).name(worst);
        Optional<Rarity> rarity = estimates.rarity(worst);
        hasNamedCause = rarity.isPresent() || needed > mostSamples;
        if (hasNamedCause) {
            study.listener()
                    .advise("The precision of " + name
                            + rarity.map(cause -> " waits for " + new RarityNotes(study).phrase(cause))
                                    .orElse(" looks out of reach")
                            + ". The run ends at " + Words.count(mostSamples)
                            + " samples at the latest. Stop it for the result so far, or ask for less precision.");
        }
    }
}
