package org.hindsight.export.internal.content;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.format.internal.Digits;
import org.hindsight.model.internal.results.MeasureValues;
import org.hindsight.model.internal.results.Shown;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.SteadyStateResult;

/** The bottleneck and the losses of a steady state, in plain words that claim no more than the intervals do. */
final class Verdicts {
    private static final int MOST_NAMED = 4;

    /** Exact values that differ by less than this, relatively, differ by rounding. */
    private static final double ROUNDING = 1e-9;

    private Verdicts() {}

    private record Ranked(String queue, Estimate value) {}

    /** The queues whose measure is positive, the greatest first. */
    private static List<Ranked> ranked(SteadyStateResult result, Function<QueueResult, Estimate> measure) {
        return result.getQueues().stream()
                .map(queue -> new Ranked(Words.quote(queue.getName()), measure.apply(queue)))
                .filter(each -> each.value() != null && each.value().getEstimate() > 0)
                .sorted(Comparator.comparingDouble(each -> -each.value().getEstimate()))
                .toList();
    }

    private static String ties(List<Ranked> ranked) {
        double least = ranked.get(0).value().getLow() * (1 - ROUNDING);
        List<String> close = ranked.stream()
                .skip(1)
                .filter(each -> each.value().getHigh() >= least)
                .map(Ranked::queue)
                .toList();
        return close.isEmpty() ? "" : " On this measure it cannot be told from " + Words.list(close, MOST_NAMED) + ".";
    }

    /**
     * A blocked server counts as utilized, although the cause lies downstream. So where routes block, the measure is
     * the share of a queue's peak rate that it delivers, unless events move customers too. Where blocked customers
     * hold their servers, that time is taken off.
     */
    static String bottleneck(SteadyStateResult result) {
        Network network = result.getNetwork();
        boolean blocks = network.getQueues().stream()
                .flatMap(queue -> queue.getRoutes().stream())
                .anyMatch(route -> route.getIfFull() == IfFull.BLOCK);
        boolean byRate = blocks && network.getEvents().isEmpty() && NetworkSection.isOfLengths(result);
        boolean holds = Shown.ofQueues(result).contains(QueueMeasure.BLOCKED_SHARE);
        Map<String, Double> peaks = NetworkSection.peakRates(result);
        List<Ranked> ranked = ranked(
                result,
                queue -> peaks.get(queue.getName()) == 0
                        ? null
                        : byRate
                                ? divided(MeasureValues.of(queue, QueueMeasure.THROUGHPUT), peaks.get(queue.getName()))
                                : holds ? unblocked(queue) : MeasureValues.of(queue, QueueMeasure.UTILIZATION));
        if (ranked.isEmpty()) {
            return (NetworkSection.isOfLengths(result) ? "No server" : "No queue with a limited number of servers")
                    + " was seen at work, so there is no bottleneck to name.";
        }
        String value = Digits.of(ranked.get(0).value());
        return "The bottleneck is " + ranked.get(0).queue()
                + (byRate
                        ? ": it serves at " + value + " of its peak rate"
                        : ": its servers are occupied " + (holds ? "and not blocked " : "") + value + " of the time")
                + (result.getQueues().size() > 1 ? ", the largest share of any queue." : ".") + ties(ranked)
                + (blocks && !byRate ? " That includes time spent blocked by a full queue downstream." : "")
                + (network.getQueues().stream().anyMatch(queue -> queue.getRepair() != null)
                        ? " A server under repair counts as occupied."
                        : "")
                + (peaks.containsValue(0.0) ? " Queues without a service of their own are left out." : "");
    }

    private static Estimate divided(Estimate value, double divisor) {
        return estimate(value.getEstimate() / divisor, value.getLow() / divisor, value.getHigh() / divisor);
    }

    /** Its interval holds wherever both of its parts' do. */
    private static Estimate unblocked(QueueResult queue) {
        Estimate held = MeasureValues.of(queue, QueueMeasure.UTILIZATION);
        Estimate blocked = MeasureValues.of(queue, QueueMeasure.BLOCKED_SHARE);
        return estimate(
                held.getEstimate() - blocked.getEstimate(),
                Math.max(0, held.getLow() - blocked.getHigh()),
                held.getHigh() - blocked.getLow());
    }

    private static Estimate estimate(double value, double low, double high) {
        Estimate estimate = ResultsFactory.eINSTANCE.createEstimate();
        estimate.setEstimate(value);
        estimate.setLow(low);
        estimate.setHigh(high);
        return estimate;
    }

    static String losses(SteadyStateResult result) {
        List<Ranked> full = ranked(result, queue -> MeasureValues.of(queue, QueueMeasure.FULL_PROBABILITY));
        List<Ranked> impatient = ranked(result, queue -> MeasureValues.of(queue, QueueMeasure.ABANDON_PROBABILITY));
        return lost(MeasureValues.of(result, NetworkMeasure.LOSS_PROBABILITY))
                + (full.isEmpty()
                        ? ""
                        : " The queue most often full is " + full.get(0).queue() + ", for "
                                + Digits.of(full.get(0).value()) + " of the time." + ties(full))
                + (impatient.isEmpty()
                        ? ""
                        : " Customers give up most at " + impatient.get(0).queue() + ": "
                                + Digits.of(impatient.get(0).value()) + " of those let in." + ties(impatient));
    }

    private static String lost(Estimate loss) {
        double share = loss.getEstimate();
        if (Double.isNaN(share)) {
            return "No customer was seen to leave, so the loss probability is undefined.";
        }
        if (share == 0) {
            return loss.getHigh() == 0
                    ? "No customer is lost."
                    : "No loss was seen, which does not rule out a rare one: the loss probability is " + Digits.of(loss)
                            + ".";
        }
        double spread = (loss.getHigh() - loss.getLow()) / share;
        int digits = spread < 0.1 ? 2 : 1;
        String plain = "";
        if (spread < 1) {
            plain = share < 0.1
                    ? ": about one customer in " + Words.number(1 / share, digits) + " is lost"
                    : ": about " + Words.number(100 * share, digits) + "% of all customers are lost";
        }
        return "The loss probability is " + Digits.of(loss) + plain + ".";
    }
}
