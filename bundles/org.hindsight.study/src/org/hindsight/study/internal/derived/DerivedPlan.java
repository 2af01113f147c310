package org.hindsight.study.internal.derived;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.Rarity;
import org.hindsight.experiment.internal.run.Revised;
import org.hindsight.experiment.internal.run.RevisingPlan;

/** A plan whose estimates have the derived measures too. Its job is the other's, so sums and checkpoints are the same. */
record DerivedPlan<B>(Plan<B> base, DerivedMeasures derived) implements RevisingPlan<B, B> {

    @Override
    public SummableJob<B> job() {
        return base.job();
    }

    @Override
    public Growing<B> newEstimates(double confidence) {
        return new WithDerived<>(base.newEstimates(confidence), derived);
    }

    private static final class WithDerived<B> extends Revised<B> implements Growing<B> {
        /** The share by which an interval must be wider to be worth a note. */
        private static final double NOTABLE = 0.1;

        private final DerivedMeasures derived;

        WithDerived(Growing<B> observed, DerivedMeasures derived) {
            super(observed);
            this.derived = derived;
        }

        @Override
        public void merge(B later) {
            base.merge(later);
        }

        @Override
        public Interval value(Measure measure) {
            return derived.valueOf(measure, base::value);
        }

        @Override
        public Interval plain(Measure measure) {
            return derived.valueOf(measure, base::plain);
        }

        @Override
        public double plainError(Measure measure) {
            return error(measure, this::plain, base::plainError);
        }

        @Override
        public double relativeError(Measure measure) {
            return error(measure, this::value, base::relativeError);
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
                    .flatMap(read -> base.rarity(read).stream())
                    .findFirst()
                    .filter(rarity -> !derived.isDerived(measure) || isNotablyWider(value(measure), plain(measure)));
        }

        private static boolean isNotablyWider(Interval whole, Interval plain) {
            return whole.high() - whole.low() > (1 + NOTABLE) * (plain.high() - plain.low());
        }
    }
}
