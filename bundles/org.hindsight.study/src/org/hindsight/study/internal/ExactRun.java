package org.hindsight.study.internal;

import java.util.Set;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.analysis.internal.solver.ExactSolution;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.ResultsFactory;

/** Solves a study's balance equations. The model's {@link LengthsView} must have no objection. */
final class ExactRun {
    private ExactRun() {}

    static ExactResult solve(NetworkStudy study) {
        ExactSolution solution = solution(study);
        ExactResult result = study.stamped(ResultParts.steadyState(
                ResultsFactory.eINSTANCE.createExactResult(), study.model(), values(study, solution)));
        result.setMethod(solution.method());
        result.setGuarantee(Guarantee.EXACT.key());
        result.setGuaranteeReason("The balance equations were solved.");
        result.setEstimator("exact");
        result.setStates(solution.states());
        result.setResidual(solution.residual());
        study.lengths().leftOut(study.derived()).ifPresent(result.getNotes()::add);
        ResultParts.noteAddedLimit(result);
        new ReadingNotes(study.model()).addTo(result);
        return result;
    }

    static ExactSolution solution(NetworkStudy study) {
        return BalanceSolver.solve(study.lengths().network(), study.lengths().rewards(), study.listener());
    }

    /** The derived measures too. Those that are left out are undefined. */
    static SteadyState values(NetworkStudy study, ExactSolution solution) {
        Set<Measure> leftOut = Set.copyOf(study.lengths().timeMeasures());
        return study.derived()
                .addedTo(
                        measure -> leftOut.contains(measure) ? Interval.UNDEFINED : solution.value(measure),
                        solution::distribution);
    }
}
