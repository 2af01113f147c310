package org.hindsight.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;
import org.junit.jupiter.api.Test;

/** A run whose guarantee falls while it goes on, as when one pair is too slow to meet. */
class SlowPairTest {
    private static final List<Measure> LENGTH = List.of(new Measure.OfQueue(0, QueueMeasure.MEAN_LENGTH));

    /** A real plan, but that its second observation counts as slow. */
    private record Weakening<B>(Plan<B> pairs) implements Plan<B> {
        @Override
        public Provenance provenance() {
            return pairs.provenance();
        }

        @Override
        public Provenance provenanceOf(Estimates estimates) {
            return estimates.samples() < 2
                    ? provenance()
                    : new Provenance(
                            Guarantee.WARM_UP, "A pair was slow.", provenance().estimator(), 0);
        }

        @Override
        public SummableJob<B> job() {
            return pairs.job();
        }

        @Override
        public Growing<B> newEstimates(double confidence) {
            return pairs.newEstimates(confidence);
        }

        @Override
        public int queues() {
            return pairs.queues();
        }
    }

    /** The model has a derived measure, so that the guarantee must pass through their plan too. */
    private static String guaranteeOfARun(String required, long samples) {
        NetworkStudy study = new NetworkStudy(
                Fixtures.model(
                        "sources: {s: {rate: 1, to: q}}\nqueues: {q: {rate: 2}}\nmeasures: {m: 2 * q.meanLength}"),
                Fixtures.options(options -> options.setRequire(required)),
                Fixtures.QUIET);
        SteadyStateMethod method = new SimulatedMethod(study, "the test asks for it") {
            @Override
            public Choice plan(List<Measure> targets) {
                return new Choice(
                        new Weakening<>(new Lagged(study, reason).plan(targets).plan()),
                        Lagged.NAME,
                        reason,
                        () -> null);
            }

            @Override
            public String guaranteeReason(Plan.Provenance provenance) {
                return provenance.guaranteeReason();
            }
        };
        return study.explained(() -> {
            PlannedRun planned = new PlannedRun(study, method, LENGTH, List.of());
            SteadyStateResult result = ResultsFactory.eINSTANCE.createSteadyStateResult();
            planned.stamp(
                    result,
                    planned.run(StopRule.atSamples(samples), 0.95, Fixtures.QUIET.runner(), soFar -> {})
                            .estimates());
            return result.getGuarantee();
        });
    }

    @Test
    void theResultHasTheWeakerGuarantee() {
        assertEquals("unbiased", guaranteeOfARun(null, 1));
        assertEquals("warm-up", guaranteeOfARun(null, 2));
    }

    /** It could not draw so many samples if it went on to the end. */
    @Test
    void aRequirementEndsTheRunAtOnce() {
        Fixtures.assertRefused(
                () -> guaranteeOfARun("unbiased", 1L << 40), "--require unbiased cannot be met", "A pair was slow");
    }
}
