package org.hindsight.ui.internal.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.format.internal.Digits;
import org.hindsight.format.internal.Labels;
import org.hindsight.format.internal.Provenance;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.results.Units;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SizeResult;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;

/** A result in a word, and in a line. */
public final class Headlines {
    private static final String SEPARATOR = "   ·   ";
    private static final int FIGURES = 2;

    private Headlines() {}

    public static String kind(Result result) {
        if (result instanceof SteadyStateResult) {
            return result instanceof ExactResult ? "Exact solution" : "Run";
        }
        return result.eClass().getName().replace("Result", "");
    }

    static String summary(Result result, boolean isRunning) {
        String state = result.getStatus() == Status.COMPLETE || isRunning
                ? ""
                : result.getStatus() == Status.PARTIAL ? "Stopped early. " : "Incomplete. ";
        if (result instanceof SteadyStateResult steady) {
            String basis = Provenance.basis(steady)
                    + (steady instanceof ExactResult
                            ? ""
                            : ", seed " + result.getOptions().getSeed() + ", "
                                    + Digits.percent(result.getOptions().getConfidence()) + " intervals")
                    + SEPARATOR + "Guarantee: " + steady.getGuarantee()
                    + Units.symbol(result)
                            .map(unit -> SEPARATOR + "Times in " + unit)
                            .orElse("");
            return state + String.join(SEPARATOR, figures(steady)) + SEPARATOR + basis;
        }
        if (result instanceof BoundsResult bounds) {
            long valued = bounds.getBounds().stream()
                    .filter(bound -> !Double.isNaN(bound.getValue()))
                    .count();
            return valued + " of " + bounds.getBounds().size() + " bounds apply. Times are in events, of which "
                    + Digits.of(bounds.getUniformizationRate()) + " make a unit of time.";
        }
        if (result instanceof SizeResult sizing && sizing.isSetLeast() && !isRunning) {
            return state + Labels.answer(sizing);
        }
        return state
                + result.getOptions().getVary().stream().map(Headlines::range).collect(Collectors.joining("; "));
    }

    /** Of a result about customers, the user's own measures come first, and losses only if there are any. */
    private static List<String> figures(SteadyStateResult result) {
        boolean isOfCustomers = Shown.isOfCustomers(result);
        Stream<String> own = result.getMeasures().stream()
                .filter(measure -> isOfCustomers)
                .map(measure -> Words.printable(measure.getName()) + " " + Digits.of(measure));
        boolean isLossless =
                isOfCustomers && MeasureValues.isBlank(MeasureValues.of(result, NetworkMeasure.LOSS_PROBABILITY));
        Stream<String> network = Stream.of(
                        isLossless ? NetworkMeasure.RESPONSE_TIME : NetworkMeasure.LOSS_PROBABILITY,
                        NetworkMeasure.THROUGHPUT)
                .map(measure -> Labels.of(measure.key()) + " " + Digits.of(MeasureValues.of(result, measure)));
        return Stream.concat(own, network).limit(FIGURES).toList();
    }

    private static String range(String variation) {
        return variation
                .replaceFirst("=([^=:]*):([^=:]*)(:|$)", " from $1 to $2$3")
                .replaceFirst("( to [^:]*):", "$1 by ");
    }
}
