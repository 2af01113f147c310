package org.hindsight.study.internal.derived;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Rarity;

/** A plan whose estimates have the derived measures too. Its job is the other's, so sums and checkpoints are the same. */
record DerivedPlan<B>(Plan<B> observing, DerivedMeasures derived) implements Plan<B> {
    @Override
    public Provenance provenance() {
        return observing.provenance();
    }

    @Override
    public Provenance provenanceOf(Estimates estimates) {
        return observing.provenanceOf(((WithDerived<?>) estimates).observed());
    }

    @Override
    public SummableJob<B> job() {
        return observing.job();
    }

    @Override
    public Growing<B> newEstimates(double confidence) {
        return new WithDerived<>(observing.newEstimates(confidence), derived);
    }

    @Override
    public int queues() {
        return observing.queues();
    }

    @Override
    public void foresee(double moreSamples) {
        observing.foresee(moreSamples);
    }

    private record WithDerived<B>(Growing<B> observed, DerivedMeasures derived) implements Growing<B> {
        /** The share by which an interval must be wider to be worth a note. */
        private static final double NOTABLE = 0.1;

        @Override
        public void merge(B later) {
            observed.merge(later);
        }

        @Override
        public long samples() {
            return observed.samples();
        }

        @Override
        public Interval value(Measure measure) {
            return derived.valueOf(measure, observed::value);
        }

        @Override
        public Interval plain(Measure measure) {
            return derived.valueOf(measure, observed::plain);
        }

        @Override
        public double plainError(Measure measure) {
            return error(measure, this::plain, observed::plainError);
        }

        @Override
        public double relativeError(Measure measure) {
            return error(measure, this::value, observed::relativeError);
        }

        /** A derived measure that is undefined may yet be defined, until what it reads has been found precisely. */
        private double error(Measure measure, Function<Measure, Interval> interval, ToDoubleFunction<Measure> ofRead) {
            Interval own = derived.isDerived(measure) ? interval.apply(measure) : Interval.UNDEFINED;
            return own.isDefined()
                    ? own.relativeError()
                    : derived.reads(measure).mapToDouble(ofRead).max().orElse(0);
        }

        /** What widens a result matters to a derived measure only if it makes that one notably wider too. */
        @Override
        public Optional<Rarity> rarity(Measure measure) {
            return derived.reads(measure)
                    .flatMap(read -> observed.rarity(read).stream())
                    .findFirst()
                    .filter(rarity -> !derived.isDerived(measure) || isNotablyWider(value(measure), plain(measure)));
        }

        private static boolean isNotablyWider(Interval whole, Interval plain) {
            return whole.high() - whole.low() > (1 + NOTABLE) * (plain.high() - plain.low());
        }

        @Override
        public double[] distribution(int queue) {
            return observed.distribution(queue);
        }

        @Override
        public boolean lacksNewerMeasures() {
            return observed.lacksNewerMeasures();
        }

        @Override
        public Map<Measure, Double> gains(Monitor monitor) {
            return observed.gains(monitor);
        }
    }
}
