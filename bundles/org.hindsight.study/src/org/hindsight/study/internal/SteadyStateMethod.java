package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Plan;

/** A way to estimate a model's steady state. It says why it cannot take a model, or else gives its plan. */
interface SteadyStateMethod {
    /** From the strongest guarantee down. */
    List<SteadyStateMethod> ALL = List.of(new ExactStart());

    /**
     * @param name as results give it, such as "monotone"
     * @param reason why it was taken, to follow "since"
     */
    record Choice(Plan<?> plan, String name, String reason) {}

    /** Empty if it can take the model with the study's options. It draws no sample. */
    Optional<Refusal> objection(NetworkStudy study);

    /**
     * May run a pilot.
     *
     * @param targets the measures that matter
     */
    Choice plan(NetworkStudy study, List<Measure> targets);

    /**
     * The plan of the first of the methods that has no objection.
     *
     * @throws Refusal the first one's, if all have one
     */
    static Choice first(List<SteadyStateMethod> methods, NetworkStudy study, List<Measure> targets) {
        return methods.stream()
                .filter(method -> method.objection(study).isEmpty())
                .findFirst()
                .orElseThrow(() -> methods.get(0).objection(study).orElseThrow())
                .plan(study, targets);
    }
}
