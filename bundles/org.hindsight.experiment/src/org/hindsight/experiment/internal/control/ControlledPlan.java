package org.hindsight.experiment.internal.control;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.LookAhead;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.run.Extended;
import org.hindsight.experiment.internal.run.ExtendedJob;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.RevisingPlan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.experiment.internal.statistics.Moments;

/** A method's plan, with its measures corrected by control variates. The uncorrected sums are kept beside them. */
public final class ControlledPlan<B> implements RevisingPlan<B, Extended<B, Moments>> {
    /** With controls the least number of samples is often enough, so a batch should not be many more. */
    private static final int LARGEST_BATCH = 104;

    private final Plan<B> base;
    private final Controls<B> controls;
    private final List<Correction> corrections;

    private ControlledPlan(Plan<B> base, Controls<B> controls, List<Correction> corrections) {
        this.base = base;
        this.controls = controls;
        this.corrections = corrections;
    }

    /** Whether a run of so many samples should have controls. */
    public static boolean repaysItsPilot(long samples) {
        return samples >= StopRule.LEAST_SAMPLES;
    }

    /** Runs the pilot. It is empty if the controls help no measure. */
    public static <B> Optional<Plan<?>> around(Plan<B> plan, Controls<B> controls, Monitor monitor) {
        List<Correction> corrections = ControlPilot.run(controls, monitor);
        return corrections.isEmpty()
                ? Optional.empty()
                : Optional.of(new ControlledPlan<>(plan, controls, corrections));
    }

    @Override
    public Plan<B> base() {
        return base;
    }

    @Override
    public void foresee(double moreSamples) {
        controls.foresee(moreSamples);
    }

    private Moments newMoments() {
        return new Moments(2 * corrections.size(), corrections.size());
    }

    @Override
    public Growing<Extended<B, Moments>> newEstimates(double confidence) {
        return new ControlledEstimates<>(base.newEstimates(confidence), corrections, newMoments(), confidence);
    }

    @Override
    public SummableJob<Extended<B, Moments>> job() {
        return new ExtendedJob<>(base.job()) {
            @Override
            public Worker<Extended<B, Moments>> newWorker(Monitor monitor) {
                return new CorrectingWorker(monitor);
            }

            @Override
            public int batchSize() {
                return Math.min(super.batchSize(), LARGEST_BATCH);
            }

            @Override
            protected Moments nothingMore() {
                return newMoments();
            }

            @Override
            protected void addMore(Moments sum, Moments later) {
                sum.add(later);
            }

            @Override
            protected void writeMore(Moments sum, DataOutput out) throws IOException {
                sum.write(out);
            }

            @Override
            protected void readMore(Moments empty, DataInput in) throws IOException {
                empty.read(in);
            }
        };
    }

    private final class CorrectingWorker implements BatchJob.Worker<Extended<B, Moments>> {
        private final BatchJob.Worker<B> observing;
        private final double[] corrected = new double[2 * corrections.size()];
        private Moments batch;

        CorrectingWorker(Monitor monitor) {
            observing = controls.newWorker(monitor, this::correct);
        }

        private void correct(double[] observation) {
            for (int position = 0; position < corrections.size(); position++) {
                corrections.get(position).apply(observation, corrected, 2 * position);
            }
            batch.add(corrected);
        }

        @Override
        public Extended<B, Moments> compute(long firstIndex, int count) {
            batch = newMoments();
            return new Extended<>(observing.compute(firstIndex, count), batch);
        }

        @Override
        public LookAhead lookAhead() {
            return observing.lookAhead();
        }
    }
}
