package org.hindsight.study.internal.exact;

import java.util.Optional;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.analysis.internal.exact.SimulatedOnly;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.Refusals;

/** An exact method on the model's network of customers, which is made only once a question needs it. */
record CustomerSolver(Approach approach, ExactMethod method, CompiledModel model) implements Solver {
    @Override
    public Optional<String> objection() {
        return SimulatedOnly.firstIn(model.customers()).or(() -> method.objectionTo(model.customers()));
    }

    @Override
    public Optional<String> objection(Measure measure) {
        return measure instanceof Measure.OfReward own
                ? model.customers()
                        .measures()
                        .get(own.position())
                        .timed()
                        .flatMap(time -> method.objectionTo(model.customers(), time))
                : Optional.empty();
    }

    @Override
    public void requireWithinLimit() {
        method.requireWithinLimit(model.customers());
    }

    @Override
    public ExactValues solve(ExactMethod.Patience patience, Monitor monitor) {
        try {
            return method.solve(model.customers(), patience, monitor);
        } catch (UnsuitableModelException unsettled) {
            throw Refusals.noSteadyState(model.file().source().file(), unsettled);
        }
    }
}
