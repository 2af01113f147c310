package org.hindsight.study.internal;

import java.util.List;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.method.WarmUp;

/** Independent runs, each measured after a warm-up. */
final class WarmedUp extends SimulatedMethod {
    static final String NAME = "warm-up";

    WarmedUp(NetworkStudy study, String reason) {
        super(study, reason);
    }

    @Override
    public Choice plan(List<Measure> targets) {
        return afterPilot(WarmUp.plan(request(), reason, study.listener()), NAME);
    }

    /** The plan was told the reason, and gives it. */
    @Override
    public String guaranteeReason(Plan.Provenance provenance) {
        return provenance.guaranteeReason();
    }
}
