package org.hindsight.study.internal;

import java.util.List;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.method.LaggedPairs;

/** Lagged pairs; or a warm-up, which says so, where the pilot's pairs do not meet. */
final class Lagged extends SimulatedMethod {
    static final String NAME = "lagged";

    /** For the mend of what coupling from the past cannot do. */
    static final String OFFER = "run with --method lagged, which needs no exact samples";

    Lagged(NetworkStudy study, String reason) {
        super(study, reason);
    }

    @Override
    public Choice plan(List<Measure> targets) {
        LaggedPairs.Trial trial = LaggedPairs.pilot(request(), study.listener());
        if (trial.plan().isPresent()) {
            return afterPilot(trial.plan().get(), NAME);
        }
        study.rules().requirement().hold(Guarantee.WARM_UP, () -> "since " + trial.reason());
        return new WarmedUp(study, trial.reason()).plan(targets);
    }

    @Override
    public String guaranteeReason(Plan.Provenance provenance) {
        return provenance.guaranteeReason() + " There is no exact start, since " + reason + ".";
    }
}
