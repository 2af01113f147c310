package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.exact.ExactValues;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Cut;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.MissingMeasure;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.study.internal.compile.MeasureNames;
import org.hindsight.study.internal.exact.ExactFindings;
import org.hindsight.study.internal.exact.ExactSearch;
import org.hindsight.study.internal.exact.Wish;

/** Solves a study exactly, by whichever methods can. */
final class ExactRun {
    private static final int MOST_NAMED = 5;
    private static final String USE_RUN = "use `hindsight run`, which estimates the steady state of any model";

    private ExactRun() {}

    /** Every measure and distribution that can be had. */
    static ExactResult solve(NetworkStudy study) {
        return solve(
                study,
                wishForAll(study, Wish.Extent.MEASURES_AND_DISTRIBUTIONS, ExactMethod.Patience.FULL),
                all(study));
    }

    /** For a point of a sweep, which shows no distribution, and only the measures that the options choose, if any. */
    static ExactResult solveChosen(NetworkStudy study) {
        List<Measure> chosen = study.chosenMeasures();
        return chosen.isEmpty()
                ? solve(study, wishForAll(study, Wish.Extent.MEASURES, ExactMethod.Patience.FULL), all(study))
                : solve(
                        study,
                        new Wish(
                                study.derived().observedFor(chosen),
                                List.of(),
                                Wish.Extent.MEASURES,
                                ExactMethod.Patience.FULL),
                        chosen);
    }

    static List<Measure> all(NetworkStudy study) {
        return new MeasureNames(study.model()).all().toList();
    }

    /** The user's own measures are the question that was asked, so they are the ones to work for. */
    static Wish wishForAll(NetworkStudy study, Wish.Extent extent, ExactMethod.Patience patience) {
        Map<Boolean, List<Measure>> byOwn =
                all(study).stream().collect(Collectors.partitioningBy(Measure.OfReward.class::isInstance));
        return new Wish(study.derived().observedFor(byOwn.get(true)), byOwn.get(false), extent, patience);
    }

    static ExactFindings find(NetworkStudy study, Wish wish) {
        return ExactSearch.of(study.model(), study.lengths().chain()).find(wish, study.listener());
    }

    private static ExactResult solve(NetworkStudy study, Wish wish, List<Measure> shown) {
        ExactFindings findings = find(study, wish);
        if (findings.isEmpty()) {
            throw refusal(study, findings);
        }
        ExactResult result = study.stamped(ResultParts.steadyState(
                ResultsFactory.eINSTANCE.createExactResult(), study.model(), values(study, findings)));
        result.setMethod(findings.method());
        result.setGuarantee(Guarantee.EXACT.key());
        result.setGuaranteeReason(findings.reason());
        result.setEstimator("exact");
        result.setOfCustomers(findings.areOfCustomers());
        result.setStates(findings.chain().map(ExactValues.ChainFacts::states).orElse(0L));
        result.setResidual(
                findings.chain().map(ExactValues.ChainFacts::residual).orElse(Double.NaN));
        findings.chains()
                .flatMap(chain -> chain.cuts().stream())
                .map(ExactRun::cut)
                .forEach(result.getCuts()::add);
        result.getMissing().addAll(missing(study, findings, shown));
        leftOut(result.getMissing()).ifPresent(result.getNotes()::add);
        CutNotes.of(result.getCuts()).ifPresent(result.getNotes()::add);
        ResultParts.noteAddedLimit(result);
        new ReadingNotes(study.model()).addTo(result);
        return result;
    }

    /** For findings that are empty. */
    static Refusal refusal(NetworkStudy study, ExactFindings findings) {
        if (!findings.metALimit()) {
            return new UnsuitableModelException("solve cannot take this model: " + findings.obstacles(), USE_RUN);
        }
        return new LimitException(new Explanation(
                findings.obstacles(),
                USE_RUN,
                study.lengths().chain().isPresent() ? Explanation.Remedy.SAMPLING : Explanation.Remedy.NONE));
    }

    /** The derived measures too. One that reads a missing measure is undefined, even if it only compares it. */
    static SteadyState values(NetworkStudy study, ExactFindings findings) {
        SteadyState all = study.derived().addedTo(findings::value, findings::distribution);
        return new SteadyState() {
            @Override
            public Interval value(Measure measure) {
                return whyMissing(study, findings, measure).isPresent() ? Interval.UNDEFINED : all.value(measure);
            }

            @Override
            public double[] distribution(int queue) {
                return all.distribution(queue);
            }
        };
    }

    private static Optional<String> whyMissing(NetworkStudy study, ExactFindings findings, Measure measure) {
        return study.derived().observedFor(List.of(measure)).stream()
                .flatMap(read -> findings.whyMissing(read).stream())
                .findFirst();
    }

    private static Cut cut(ExactValues.Cut found) {
        Cut cut = ResultsFactory.eINSTANCE.createCut();
        cut.setPlace(found.place());
        cut.setCustomers(found.customers());
        cut.setProbability(found.probability());
        return cut;
    }

    /** Those of these measures that have no value, or are derived from one that has none. */
    static List<MissingMeasure> missing(NetworkStudy study, ExactFindings findings, List<Measure> measures) {
        MeasureNames names = new MeasureNames(study.model());
        List<MissingMeasure> all = new ArrayList<>();
        for (Measure measure : measures) {
            whyMissing(study, findings, measure).ifPresent(reason -> {
                MissingMeasure missing = ResultsFactory.eINSTANCE.createMissingMeasure();
                missing.setName(names.name(measure));
                missing.setReason(reason);
                all.add(missing);
            });
        }
        return all;
    }

    /** One note for them all, or none. */
    static Optional<String> leftOut(List<MissingMeasure> missing) {
        Map<String, List<String>> byReason = missing.stream()
                .collect(Collectors.groupingBy(
                        MissingMeasure::getReason,
                        LinkedHashMap::new,
                        Collectors.mapping(measure -> Words.quote(measure.getName()), Collectors.toList())));
        String sentences = byReason.entrySet().stream()
                .limit(MOST_NAMED)
                .map(same -> "Left out, since " + same.getKey() + ": " + Words.list(same.getValue(), MOST_NAMED) + ". ")
                .collect(Collectors.joining());
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(sentences + (byReason.size() > MOST_NAMED ? "So are more, for other reasons. " : "")
                        + "`hindsight run` estimates every measure.");
    }
}
