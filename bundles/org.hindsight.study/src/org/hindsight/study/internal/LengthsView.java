package org.hindsight.study.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.network.Network;
import org.hindsight.study.internal.compile.CompiledModel;
import org.hindsight.study.internal.compile.ModelCompiler;
import org.hindsight.study.internal.compile.SampledForm;
import org.hindsight.study.internal.exact.LengthsChain;
import org.hindsight.study.internal.extension.Extensions;

/**
 * A model as the solver, the bounds and exact samples see it: a chain on the queues' lengths. A share or percentile of
 * customers' times is no function of those, but does not change them either, so it is only left out.
 */
final class LengthsView {
    private final CompiledModel model;
    private final Map<String, String> settings;
    private final Extensions extensions;
    private CompiledModel withoutTimes;

    LengthsView(CompiledModel model, Map<String, String> settings, Extensions extensions) {
        this.model = model;
        this.settings = settings;
        this.extensions = extensions;
    }

    /** The one feature that keeps a run from an exact start unless it insists on one, to follow "since". */
    static Optional<String> objectionTo(CompiledModel model) {
        return model.sampled() instanceof SampledForm.Taken taken ? taken.expense() : obstacleIn(model);
    }

    /** The feature that keeps coupling from the past from giving all of a model's measures at any cost, to follow "since". */
    static Optional<String> obstacleIn(CompiledModel model) {
        return model.sampled() instanceof SampledForm.Declined declined
                ? Optional.of(declined.feature())
                : Optional.empty();
    }

    private static Optional<String> beyondBoundedLengths(CompiledModel model) {
        return model.lengthsObjection().map(refusal -> refusal.explanation().cause());
    }

    /** The feature for which there are no exact samples of the lengths, to follow "since". */
    Optional<String> samplingObjection() {
        return obstacleIn(withoutTimes());
    }

    /** There must be no {@link #samplingObjection}. */
    SampledForm.Taken sampled() {
        return (SampledForm.Taken) withoutTimes().sampled();
    }

    /** The feature for which the lengths are no network of the released kind, bounded and patient, to follow "since". */
    Optional<String> objection() {
        return beyondBoundedLengths(withoutTimes());
    }

    /** The same, or else that one of these observed measures is left out. */
    Optional<String> objection(List<Measure> wanted) {
        return objection()
                .or(() ->
                        Collections.disjoint(wanted, timeMeasures()) ? Optional.empty() : beyondBoundedLengths(model));
    }

    /** There must be no objection. */
    QueueingNetwork network() {
        return withoutTimes().network();
    }

    /** A constant holds the place of each that is left out. */
    List<Reward> rewards() {
        return withoutTimes().rewards();
    }

    /** The user's measures of customers' times. */
    List<Measure> timeMeasures() {
        return IntStream.range(0, model.measureCount())
                .filter(position -> model.measure(position).isOfTimes())
                .<Measure>mapToObj(Measure.OfReward::new)
                .toList();
    }

    /** Empty if there is an objection. */
    Optional<LengthsChain> chain() {
        return objection().isPresent()
                ? Optional.empty()
                : Optional.of(new LengthsChain(network(), rewards(), Set.copyOf(timeMeasures())));
    }

    private CompiledModel withoutTimes() {
        if (withoutTimes == null) {
            withoutTimes = timeMeasures().isEmpty() ? model : compileWithoutTimes();
        }
        return withoutTimes;
    }

    private CompiledModel compileWithoutTimes() {
        Network copy = EcoreUtil.copy(model.file().network());
        timeMeasures().forEach(time -> copy.getMeasures().get(time.place()).setExpression("0"));
        return ModelCompiler.compile(
                new ModelFile(copy, new SourceMap(model.file().source().file())), settings, extensions);
    }
}
