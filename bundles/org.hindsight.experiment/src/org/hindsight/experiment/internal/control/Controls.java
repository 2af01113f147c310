package org.hindsight.experiment.internal.control;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;

/**
 * What a method offers for control variates. An observation is an array that holds its variables and its controls.
 *
 * @param <B> the method's sum of observations
 */
public interface Controls<B> {
    /** A group may use the pools that earlier ones fill. */
    List<Group> groups();

    /** How many windows the pilot gives. */
    int windows();

    /** Hands over short observations on streams of their own, in an order that no thread changes. */
    void runPilot(Monitor monitor, Consumer<double[]> windows);

    /** A worker for the method's job, which also shows each observation to the listener. That may write to its pools. */
    BatchJob.Worker<B> newWorker(Monitor monitor, Consumer<double[]> listener);

    /** As in {@link Plan#foresee}, for those workers. */
    default void foresee(double moreSamples) {}

    /**
     * Measures that are corrected by the same controls.
     *
     * @param controls their positions, the most promising first
     */
    record Group(int[] controls, List<Target> targets) {}

    /**
     * A measure as a variable, or as its ratio to a sum of variables.
     *
     * @param bottom empty for a plain mean
     * @param range the values that it can have
     * @param pool the position of a control, at first 0, to which its correction is added; or {@link #NO_POOL}
     */
    record Target(Measure measure, int top, int[] bottom, Range range, int pool) {
        public static final int NO_POOL = -1;

        /** The measures whose sums over the queues tell most of the network's. */
        public static final List<QueueMeasure> POOLED = List.of(
                QueueMeasure.MEAN_LENGTH, QueueMeasure.THROUGHPUT, QueueMeasure.LOSS_RATE, QueueMeasure.MEAN_WAITING);

        /**
         * @param variables the position of each of the formula's quantities
         * @param ofMean the range of its first, if that is all there is to it
         * @param firstPool the position of the first of the pools
         */
        public static Target of(
                Measure measure, Formula formula, ToIntFunction<Quantity> variables, Range ofMean, int firstPool) {
            int top = variables.applyAsInt(formula.first());
            int second = variables.applyAsInt(formula.second());
            int kind = measure instanceof Measure.OfQueue of ? POOLED.indexOf(of.kind()) : -1;
            return switch (formula.form()) {
                case MEAN -> new Target(measure, top, new int[0], ofMean, kind < 0 ? NO_POOL : firstPool + kind);
                case RATIO -> new Target(measure, top, new int[] {second}, formula.range(), NO_POOL);
                case SHARE -> new Target(measure, top, new int[] {top, second}, formula.range(), NO_POOL);
            };
        }

        double bottomIn(double[] observation) {
            double sum = bottom.length == 0 ? 1 : 0;
            for (int variable : bottom) {
                sum += observation[variable];
            }
            return sum;
        }
    }
}
