package org.hindsight.study.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.results.Prospect;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SolveOutlook;
import org.hindsight.study.internal.exact.ExactFindings;
import org.hindsight.study.internal.exact.ExactSearch;
import org.hindsight.study.internal.exact.Wish;

/** Says, without a long solution, what {@code solve} would make of a model. */
final class ExactOutlook {
    /** With more, even to learn that no closed form holds takes time that a run would notice. */
    private static final int MOST_QUEUES_AT_NO_COST = 100;

    private ExactOutlook() {}

    /** For a check. It takes up to about a second for each method. */
    static SolveOutlook of(NetworkStudy study) {
        ExactFindings findings = ExactSearch.foreseeing(
                        study.model(), study.lengths().chain())
                .find(ExactRun.wishForAll(study, Wish.Extent.MEASURES, ExactMethod.Patience.BRIEF), study.listener());
        SolveOutlook outlook = ResultsFactory.eINSTANCE.createSolveOutlook();
        if (findings.isEmpty()) {
            outlook.setProspect(findings.ranOutOfPatience() ? Prospect.UNKNOWN : Prospect.NO);
            outlook.setObstacle(findings.obstacle());
            return outlook;
        }
        outlook.setProspect(Prospect.YES);
        outlook.setMethod(findings.approach());
        outlook.setStates(findings.chains()
                .mapToLong(ExactValues.ChainFacts::states)
                .max()
                .orElse(0));
        outlook.getMissing().addAll(ExactRun.missing(study, findings, ExactRun.all(study)));
        return outlook;
    }

    /** For a run; empty unless it takes no time to see that a closed form has all the measures that were asked about. */
    static Optional<String> note(NetworkStudy study) {
        boolean isExact = study.model().queueCount() <= MOST_QUEUES_AT_NO_COST && hasClosedForm(study);
        return isExact ? Optional.of("`hindsight solve` gives exact values for this model.") : Optional.empty();
    }

    private static boolean hasClosedForm(NetworkStudy study) {
        if (study.model().lengthsObjection().isEmpty()) {
            // Such a model seldom has one, and its run is spared the making of its network of customers.
            return false;
        }
        List<Measure> needed = Stream.concat(
                        ExactRun.all(study).stream().filter(Measure.OfReward.class::isInstance),
                        study.chosenMeasures().stream())
                .toList();
        Wish wish = new Wish(
                study.derived().observedFor(needed), List.of(), Wish.Extent.MEASURES, ExactMethod.Patience.SLIGHT);
        try {
            return ExactSearch.inClosedForm(study.model())
                    .find(wish, Monitor.NONE)
                    .suffices();
        } catch (InputException unsettled) {
            return false;
        }
    }
}
