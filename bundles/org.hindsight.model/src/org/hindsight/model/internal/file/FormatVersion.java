package org.hindsight.model.internal.file;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.validation.NewFeatures;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsPackage.Literals;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.model.results.SweepPoint;

/** The versions that files carry. Raise one with any change that an older release could not read whole. */
final class FormatVersion {
    /** Of a model, in both its forms. */
    static final int CURRENT = 2;

    /** Of saved results. Version 1 had an element for each measure, 2 no networks of customers, and 3 no control variates. */
    static final int OF_RESULTS = 4;

    private static final int OF_RESULTS_OF_CUSTOMERS = 3;

    private static final int OF_RESULTS_OF_LENGTHS = 2;

    /** What a result of version 2 cannot hold, whatever its model and its guarantee. */
    private static final List<EStructuralFeature> SINCE_RESULTS_3 = List.of(
            Literals.OPTIONS__REQUIRE,
            Literals.CHECK_RESULT__GUARANTEE,
            Literals.SIZE_TRIAL__GUARANTEE,
            Literals.EXACT_RESULT__OF_CUSTOMERS,
            Literals.EXACT_RESULT__CUTS,
            Literals.EXACT_RESULT__MISSING,
            Literals.SWEEP_POINT__METHOD);

    private static final List<EStructuralFeature> SINCE_RESULTS_4 =
            List.of(Literals.OPTIONS__NO_CONTROLS, Literals.STEADY_STATE_RESULT__CONTROLS);

    private FormatVersion() {}

    /** The lowest that holds the model, so that earlier releases read all that they can. */
    static int of(Network network) {
        return NewFeatures.of(network).isEmpty() ? 1 : CURRENT;
    }

    /** The lowest that holds the results, of those that are still written. */
    static int of(List<Result> results) {
        if (results.stream()
                .anyMatch(result -> sets(result, SINCE_RESULTS_4) || sets(result.getOptions(), SINCE_RESULTS_4))) {
            return OF_RESULTS;
        }
        return results.stream().anyMatch(FormatVersion::isNewer) ? OF_RESULTS_OF_CUSTOMERS : OF_RESULTS_OF_LENGTHS;
    }

    private static boolean sets(EObject part, List<EStructuralFeature> features) {
        return features.stream()
                .anyMatch(feature -> feature.getEContainingClass().isInstance(part) && part.eIsSet(feature));
    }

    private static boolean isNewer(EObject part) {
        if (part instanceof Network network) {
            return of(network) > 1;
        }
        return part instanceof SteadyStateResult steady && Shown.followsCustomers(steady.getGuarantee())
                || part instanceof SweepPoint point && Shown.followsCustomers(point.getGuarantee())
                || sets(part, SINCE_RESULTS_3)
                || part.eContents().stream().anyMatch(FormatVersion::isNewer);
    }

    /** What such a file means is clear, so it gets only a warning. That also shows a capacity left out by mistake. */
    static void doubt(Network network, SourceMap source) {
        if (network.getFormatVersion() == 1 && source.problems().isEmpty()) {
            NewFeatures.of(network).stream()
                    .findFirst()
                    .ifPresent(first -> source.warn(
                            source.line(first.element(), first.feature()),
                            "the file gives its format version as 1, but " + first.description()
                                    + ", which needs format 2",
                            "If that is meant, change the version to 2 or leave it out."));
        }
    }

    /** A newer file may mean anything, so nothing else in it is judged. */
    static int require(String text, int line, SourceMap source) {
        return require(text, CURRENT, line, source);
    }

    static int require(String text, int newest, int line, SourceMap source) {
        if (!text.matches("0*[1-9]\\d{0,17}")) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "the format version " + Words.quote(text) + " is not one that this release knows",
                    "Write " + newest + ", or leave it out.");
        }
        if (Long.parseLong(text) > newest) {
            throw source.fatal(
                    Severity.ERROR,
                    line,
                    "the file has format version " + text + ", from a newer release; this one reads up to version "
                            + newest,
                    "Update Hindsight to open it.");
        }
        return Integer.parseInt(text);
    }
}
