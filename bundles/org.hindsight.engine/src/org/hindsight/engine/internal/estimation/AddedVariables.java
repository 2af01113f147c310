package org.hindsight.engine.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.statistics.Moments;

/**
 * The part of an observation for the measures that are not {@linkplain Definition#isOriginal original}. Its layout follows
 * from their formulas: each quantity that they use, for each queue and then for the network. A quantity that the
 * {@link Variables} have too is copied, so that its covariances can be kept here.
 */
final class AddedVariables {
    private static final Part OF_PATIENT_QUEUE = Part.of(formulas(QueueMeasure.ALL));
    private static final Part OF_IMPATIENT_QUEUE = Part.of(Stream.concat(
            formulas(QueueMeasure.ALL),
            Stream.of(QueueMeasure.ABANDON_PROBABILITY, QueueMeasure.THROUGHPUT).map(Definition::customerFormula)));
    private static final Part OF_NETWORK = Part.of(formulas(NetworkMeasure.ALL));

    /** Only a network in which customers give up has the quantities for that, so checkpoints of the others stay as they were. */
    private final Part ofQueue;

    private final Variables original;
    private final int start;
    private final int[] firsts;
    private final int[] seconds;

    /** The quantities of one place, and the formulas that need a covariance. */
    private record Part(List<Quantity> quantities, List<Formula> ratios) {
        static Part of(Stream<Formula> all) {
            List<Formula> formulas = all.toList();
            return new Part(
                    formulas.stream()
                            .flatMap(formula -> formula.quantities().stream())
                            .distinct()
                            .toList(),
                    formulas.stream()
                            .filter(formula -> formula.form() != Formula.Form.MEAN)
                            .toList());
        }
    }

    private static Stream<Formula> formulas(List<? extends Definition> definitions) {
        return definitions.stream()
                .filter(definition -> !definition.isOriginal() && !definition.needsCustomers())
                .map(Definition::formula);
    }

    /** It comes right after the original variables. */
    AddedVariables(Variables original, boolean hasPatience) {
        ofQueue = hasPatience ? OF_IMPATIENT_QUEUE : OF_PATIENT_QUEUE;
        this.original = original;
        start = original.size();
        List<Mean> tops = new ArrayList<>();
        List<Mean> bottoms = new ArrayList<>();
        for (int place = 0; place <= original.queues(); place++) {
            boolean isQueue = place < original.queues();
            for (Formula ratio : (isQueue ? ofQueue : OF_NETWORK).ratios()) {
                tops.add(ratio.first().at(isQueue ? place : 0));
                bottoms.add(ratio.second().at(isQueue ? place : 0));
            }
        }
        firsts = tops.stream().mapToInt(this::variable).toArray();
        seconds = bottoms.stream().mapToInt(this::variable).toArray();
    }

    /** Names the layout, so that a sum which was stored under another is known as such. */
    String layout() {
        return Stream.of(ofQueue, OF_NETWORK)
                .map(part -> part.quantities() + " "
                        + part.ratios().stream().map(Formula::quantities).toList())
                .toList()
                .toString();
    }

    /** Where in an observation the next part begins. */
    int end() {
        return start + size();
    }

    private int size() {
        return original.queues() * ofQueue.quantities().size()
                + OF_NETWORK.quantities().size();
    }

    Moments newMoments() {
        return new Moments(size(), firsts, seconds);
    }

    void add(double[] observation, Moments moments) {
        moments.add(observation, start);
    }

    /** Among the moments of this part. */
    int variable(Mean mean) {
        int own = ofQueue.quantities().indexOf(mean.quantity());
        return own >= 0
                ? mean.place() * ofQueue.quantities().size() + own
                : original.queues() * ofQueue.quantities().size()
                        + OF_NETWORK.quantities().indexOf(mean.quantity());
    }

    /** The pair of a ratio among the moments of this part. */
    int pair(Measure ratio) {
        int perQueue = ofQueue.ratios().size();
        return ratio instanceof Measure.OfQueue
                ? ratio.place() * perQueue + ofQueue.ratios().indexOf(ratio.formula())
                : original.queues() * perQueue + OF_NETWORK.ratios().indexOf(ratio.formula());
    }

    /** How a queue's departures divide into those who gave up and the others. */
    record Abandonment(double abandoned, double completed) {}

    /** Sets a queue's quantities, once the observation has its original ones. The rates are a unit of time. */
    void setQueue(
            double[] observation, int queue, double waiting, double delayed, double refused, Abandonment abandonment) {
        double departures = observation[original.throughput(queue)];
        int at = start + queue * ofQueue.quantities().size();
        for (Quantity quantity : ofQueue.quantities()) {
            observation[at++] = switch (quantity) {
                case WAITING -> waiting;
                case DELAYED -> delayed;
                case REFUSED -> refused;
                case ABANDONED -> abandonment.abandoned();
                case COMPLETED -> abandonment.completed();
                case ARRIVALS -> departures + refused;
                default -> observation[original.of(quantity.at(queue))];
            };
        }
    }

    /** @param lostInside the rate of those who are lost after they were let into the network */
    void setNetwork(double[] observation, double lostInside) {
        int at = start + original.queues() * ofQueue.quantities().size();
        for (Quantity quantity : OF_NETWORK.quantities()) {
            observation[at++] = quantity == Quantity.ENTERED
                    ? observation[original.served()] + Math.max(0, lostInside)
                    : observation[original.of(quantity.at(0))];
        }
    }
}
