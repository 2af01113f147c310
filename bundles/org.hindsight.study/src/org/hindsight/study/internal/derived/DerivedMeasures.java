package org.hindsight.study.internal.derived;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.study.internal.compile.CompiledModel;

/** A model's derived measures, to add to what any method finds. */
public final class DerivedMeasures {
    private final Map<Measure, Enclosure> enclosures = new HashMap<>();

    public DerivedMeasures(CompiledModel model) {
        Calculation calculation = new Calculation(model);
        IntStream.range(0, model.measureCount())
                .mapToObj(Measure.OfReward::new)
                .filter(calculation::isDerived)
                .forEach(measure -> enclosures.put(measure, calculation.enclosureOf(measure)));
    }

    /** What a method must observe for these measures: each itself, or what it is derived from. */
    public List<Measure> observedFor(List<Measure> measures) {
        return enclosures.isEmpty()
                ? measures
                : measures.stream().flatMap(this::reads).distinct().toList();
    }

    public <B> Plan<B> addedTo(Plan<B> plan) {
        return enclosures.isEmpty() ? plan : new DerivedPlan<>(plan, this);
    }

    /** The steady state with these values of the observed measures, and these distributions of the queues. */
    public SteadyState addedTo(Function<Measure, Interval> observed, IntFunction<double[]> distributions) {
        return new SteadyState() {
            @Override
            public Interval value(Measure measure) {
                return valueOf(measure, observed);
            }

            @Override
            public double[] distribution(int queue) {
                return distributions.apply(queue);
            }
        };
    }

    boolean isDerived(Measure measure) {
        return enclosures.containsKey(measure);
    }

    Stream<Measure> reads(Measure measure) {
        return isDerived(measure) ? enclosures.get(measure).reads() : Stream.of(measure);
    }

    /** Of any measure, derived or not. */
    Interval valueOf(Measure measure, Function<Measure, Interval> observed) {
        return isDerived(measure) ? enclosures.get(measure).over(observed) : observed.apply(measure);
    }
}
