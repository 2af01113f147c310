package org.hindsight.study.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.solver.BalanceSolver;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.study.internal.exact.ExactFindings;
import org.hindsight.study.internal.exact.Wish;

/** Gives a sizing the exact values of its targets' measures, where some method has them. */
final class ExactJudge {
    /** In the engine's events: what a step of a sizing costs at the least. */
    private static final double CLOSED_FORM_WORK = 1e7;

    private final Set<String> notes;
    private final Set<String> methods = new HashSet<>();

    /** @param notes is told of each method for networks of customers that decides a value */
    ExactJudge(Set<String> notes) {
        this.notes = notes;
    }

    ExactFindings find(NetworkStudy study, List<Measure> measures, ExactMethod.Patience patience) {
        Wish wish = new Wish(study.derived().observedFor(measures), List.of(), Wish.Extent.NEEDED_ALONE, patience);
        ExactFindings findings = ExactRun.find(study, wish);
        if (findings.suffices() && findings.areOfCustomers() && methods.add(findings.method())) {
            notes.add("Values were solved exactly, by the method " + findings.method() + ". " + findings.reason());
        }
        return findings;
    }

    /** Roughly what the findings cost, in the engine's events. */
    static double work(ExactFindings findings) {
        return findings.chains()
                        .mapToDouble(chain -> BalanceSolver.costInEvents(chain.states()))
                        .sum()
                + (findings.areOfCustomers() ? CLOSED_FORM_WORK : 0);
    }
}
