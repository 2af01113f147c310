package org.hindsight.study.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundCalculator;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.analysis.internal.bounds.WiderModels;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.BoundEntry;
import org.hindsight.model.results.BoundsResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Share;
import org.hindsight.study.internal.extension.Extensions;

/** A model's bounds, from every contributed calculator. */
final class ModelBounds {
    private static final String POINT = "org.hindsight.study.boundCalculators";

    private final NetworkStudy study;
    private final BoundContext context;
    private final TailBounds tails;
    private final WiderModels wider;

    /** The plug-ins whose calculators were not asked. */
    private final Set<String> unasked = new LinkedHashSet<>();

    /** @throws UnsuitableModelException if a calculator fails, naming its plug-in */
    ModelBounds(NetworkStudy study) {
        this.study = study;
        wider = new WiderModels(study.table());
        BoundContext soFar =
                BoundContext.of(study.table().network(), study.options().getEpsilon());
        List<IConfigurationElement> calculators = study.environment().extensions().elements(POINT).stream()
                .sorted(Comparator.comparingInt(ModelBounds::order)
                        .thenComparing(element -> String.valueOf(element.getAttribute("class"))))
                .toList();
        for (IConfigurationElement element : calculators) {
            study.listener().checkCancelled();
            // The released network cannot show patience or a missing limit, so a third party would take it for the
            // model.
            if (wider.feature().isEmpty() || WiderModels.knows(String.valueOf(element.getAttribute("class")))) {
                soFar = extended(soFar, element);
            } else {
                unasked.add(Extensions.owner(element));
            }
        }
        context = wider.feature().isEmpty()
                ? soFar
                : BoundContext.of(soFar.network(), soFar.epsilon())
                        .with(soFar.bounds().stream().map(wider::carryOver).toList());
        tails = withContributed(wider.tails());
    }

    /** For a result that bounds only add to: if they fail or are stopped, it stands without them, and says why. */
    static Optional<ModelBounds> toAddTo(Result result, NetworkStudy study) {
        try {
            return Optional.of(new ModelBounds(study));
        } catch (UnsuitableModelException | InputException failure) {
            result.getNotes().add("No bounds are shown: " + failure.getMessage());
            return Optional.empty();
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private static int order(IConfigurationElement element) {
        String order = Objects.requireNonNullElse(element.getAttribute("order"), "100");
        if (!order.matches("-?\\d{1,9}")) {
            throw new UnsuitableModelException(
                    Extensions.owner(element) + " gives a bound calculator the order " + Words.quote(order),
                    "make it a whole number");
        }
        return Integer.parseInt(order);
    }

    private static BoundContext extended(BoundContext context, IConfigurationElement element) {
        BoundCalculator calculator = Extensions.create(element, BoundCalculator.class);
        try {
            List<Bound> bounds = List.copyOf(calculator.bounds(context));
            for (Bound bound : bounds) {
                Objects.checkIndex(
                        Math.max(bound.queue().orElse(0), bound.shares().size() - 1),
                        context.network().size());
            }
            return context.with(bounds);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw new UnsuitableModelException(
                    "the bound calculator " + calculator.getClass().getName() + " of " + Extensions.owner(element)
                            + " threw " + thrown,
                    "correct or remove the plug-in",
                    thrown);
        }
    }

    BoundsResult result() {
        BoundsResult result = study.stamped(ResultsFactory.eINSTANCE.createBoundsResult());
        result.setUniformizationRate(
                wider.feature().isEmpty()
                        ? context.network().uniformizationRate()
                        : study.table().totalRate());
        unasked.forEach(owner -> result.getNotes()
                .add("The bounds of " + owner
                        + " are left out: a plug-in is shown only finite queues and patient customers, but "
                        + wider.feature().orElseThrow() + "."));
        context.bounds().forEach(bound -> result.getBounds().add(entry(bound)));
        return result;
    }

    Optional<BoundEntry> couplingTime() {
        return context.best(BoundFormula.Quantity.COUPLING_TIME, BoundFormula.Side.UPPER)
                .map(this::entry);
    }

    Optional<BoundEntry> fullProbability(int queue) {
        return context.best(BoundFormula.Quantity.FULL_PROBABILITY, BoundFormula.Side.UPPER, queue)
                .map(this::entry);
    }

    /** Whether {@link #atMost} can be finite for it. */
    static boolean mayBound(Measure measure) {
        return measure instanceof Measure.OfQueue of
                ? of.kind() == QueueMeasure.FULL_PROBABILITY
                : measure instanceof Measure.OfNetwork whole
                        && (whole.kind() == NetworkMeasure.LOSS_RATE
                                || whole.kind() == NetworkMeasure.LOSS_PROBABILITY);
    }

    /** A guaranteed upper bound on a full probability or on the losses; infinite for other measures. */
    double atMost(Measure measure) {
        if (!mayBound(measure)) {
            return Double.POSITIVE_INFINITY;
        }
        if (measure instanceof Measure.OfQueue of) {
            return tails.atLeast(of.queue(), study.table().capacity(of.queue()));
        }
        return new LossRoutes(study.table()).atMost(((Measure.OfNetwork) measure).kind(), tails);
    }

    /** How often a run of so many events would see a full queue or a loss, if the measure had this value; infinite for other measures. */
    double sightings(Measure measure, double value, double events) {
        QueueingNetwork network = context.network();
        if (!mayBound(measure) || !network.events().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double perUnit = measure instanceof Measure.OfQueue of
                ? network.station(of.queue()).peakRate()
                : ((Measure.OfNetwork) measure).kind() == NetworkMeasure.LOSS_RATE
                        ? 1
                        : network.sources().stream()
                                .mapToDouble(Arrivals::enteringRate)
                                .sum();
        return value * perUnit * events / study.table().totalRate();
    }

    /** A plug-in may know a better bound on a full probability. */
    private TailBounds withContributed(TailBounds builtIn) {
        return new TailBounds() {
            @Override
            public double atLeast(int queue, int length) {
                return Math.min(
                        builtIn.atLeast(queue, length),
                        length == study.table().capacity(queue) ? fullAtMost(queue) : 1);
            }

            @Override
            public double lossRateAt(int queue) {
                return builtIn.lossRateAt(queue);
            }
        };
    }

    private double fullAtMost(int queue) {
        return context.best(BoundFormula.Quantity.FULL_PROBABILITY, BoundFormula.Side.UPPER, queue)
                .map(bound -> bound.value().getAsDouble())
                .orElse(1.0);
    }

    private BoundEntry entry(Bound bound) {
        BoundFormula formula = bound.formula();
        BoundEntry entry = ResultsFactory.eINSTANCE.createBoundEntry();
        entry.setId(formula.id());
        entry.setQuantity(formula.quantity().key());
        entry.setSide(formula.side().key());
        entry.setStatus(formula.status().key());
        entry.setAssumptions(formula.assumptions());
        entry.setSource(formula.source());
        entry.setValue(bound.value().orElse(Double.NaN));
        bound.reason().ifPresent(entry::setReason);
        bound.queue().ifPresent(queue -> entry.setQueue(study.model().queueName(queue)));
        Optional<Bound> best = bound.queue().isPresent()
                ? context.best(formula.quantity(), formula.side(), bound.queue().getAsInt())
                : context.best(formula.quantity(), formula.side());
        entry.setBest(best.orElse(null) == bound);
        for (int queue = 0; queue < bound.shares().size(); queue++) {
            Share share = ResultsFactory.eINSTANCE.createShare();
            share.setQueue(study.model().queueName(queue));
            share.setValue(bound.shares().get(queue));
            entry.getShares().add(share);
        }
        return entry;
    }
}
