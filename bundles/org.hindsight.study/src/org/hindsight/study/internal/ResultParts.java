package org.hindsight.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hindsight.experiment.internal.measure.Definition;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.SteadyState;
import org.hindsight.experiment.internal.run.Ending;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.jmt.JmtImport;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.Estimate;
import org.hindsight.model.results.MeasureValue;
import org.hindsight.model.results.NamedEstimate;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;
import org.hindsight.study.internal.compile.CompiledModel;

/** Copies a method's values into the results model. */
final class ResultParts {
    private static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;

    private static final double NOTABLE_SHARE = 1e-4;

    private ResultParts() {}

    static Estimate estimate(Interval interval) {
        return filled(FACTORY.createEstimate(), interval);
    }

    static NamedEstimate named(String name, Interval interval) {
        NamedEstimate estimate = filled(FACTORY.createNamedEstimate(), interval);
        estimate.setName(name);
        return estimate;
    }

    /** Each kind for all customers together, and then for each class. */
    private static <D extends Definition> List<MeasureValue> values(
            List<D> kinds, List<String> classes, BiFunction<Integer, D, Interval> source) {
        List<MeasureValue> values = new ArrayList<>();
        for (int customerClass = Measure.ALL_CLASSES; customerClass < classes.size(); customerClass++) {
            for (D kind : kinds) {
                MeasureValue value = filled(FACTORY.createMeasureValue(), source.apply(customerClass, kind));
                value.setName(kind.key());
                value.setCustomerClass(customerClass == Measure.ALL_CLASSES ? null : classes.get(customerClass));
                values.add(value);
            }
        }
        return values;
    }

    private static <E extends Estimate> E filled(E estimate, Interval interval) {
        Interval value = interval.isDefined() ? interval : Interval.UNDEFINED;
        estimate.setEstimate(value.estimate());
        estimate.setLow(value.low());
        estimate.setHigh(value.high());
        return estimate;
    }

    /** Every measure of the model. */
    static <R extends SteadyStateResult> R steadyState(R result, CompiledModel model, SteadyState values) {
        for (int queue = 0; queue < model.queueCount(); queue++) {
            result.getQueues().add(queue(queue, model, values));
        }
        result.getValues()
                .addAll(values(
                        NetworkMeasure.ALL,
                        model.classNames(),
                        (customerClass, kind) -> values.value(new Measure.OfNetwork(customerClass, kind))));
        for (int position = 0; position < model.measureCount(); position++) {
            result.getMeasures().add(named(model.rewardName(position), values.value(new Measure.OfReward(position))));
        }
        return result;
    }

    private static QueueResult queue(int queue, CompiledModel model, SteadyState values) {
        QueueResult row = FACTORY.createQueueResult();
        row.setName(model.queueName(queue));
        row.setCapacity(model.capacity(queue));
        row.getValues()
                .addAll(values(
                        QueueMeasure.ALL,
                        model.classNames(),
                        (customerClass, kind) -> values.value(new Measure.OfQueue(queue, customerClass, kind))));
        row.setDistribution(values.distribution(queue));
        return row;
    }

    /** Says how much the capacity given to a JMT file's unbounded stations mattered. */
    static void noteAddedLimit(SteadyStateResult result) {
        for (NamedEstimate reached : result.getMeasures()) {
            if (reached.getName().equals(JmtImport.LIMIT_MEASURE) && !Double.isNaN(reached.getEstimate())) {
                String share = reached.getEstimate() == 0 && reached.getHigh() > 0
                        ? "never seen reached, which shows a share of time below " + Words.number(reached.getHigh(), 2)
                        : "reached " + Words.number(100 * reached.getEstimate(), 2) + "% of the time";
                result.getNotes()
                        .add("The limit added to JMT's unbounded stations was " + share + " (" + reached.getName()
                                + ")."
                                + (reached.getEstimate() > NOTABLE_SHARE
                                        ? " That changes the results: raise the capacity to come closer to JMT's model."
                                        : ""));
            }
        }
    }

    /**
     * The measure that is furthest from the precision.
     *
     * @param awaited what has been seen too seldom for it to come closer, if anything
     */
    record Shortfall(String measure, double error, Optional<String> awaited) {
        Shortfall(String measure, double error) {
            this(measure, error, Optional.empty());
        }

        private String describe(long samples, double precision) {
            if (!Double.isFinite(error)) {
                return measure + " was never seen to differ from 0, so it has an upper limit but no relative precision";
            }
            return measure + " is within " + Words.number(error, 2)
                    + awaited.map(thing -> ", since it rests on " + thing)
                            .orElse(". About " + Words.number(samples * Math.pow(error / precision, 2), 2)
                                    + " samples would reach it");
        }
    }

    /** Sets the status, and says why if the run did not finish. */
    static void end(Result result, Ending ending, long samples, StopRule stop, Shortfall worst) {
        if (ending == Ending.CANCELLED) {
            result.setStatus(Status.PARTIAL);
            result.getNotes()
                    .add("PARTIAL: the run was stopped after " + Words.count(samples)
                            + " samples. They are the first ones, with none left out.");
        } else if (ending == Ending.LIMIT) {
            result.setStatus(Status.LIMIT);

            result.getNotes()
                    .add("The precision " + Words.number(stop.precision()) + " was not reached at the limit of "
                            + Words.count(samples) + " samples: " + worst.describe(samples, stop.precision())
                            + "; --samples N with --precision sets the limit.");
        }
    }
}
