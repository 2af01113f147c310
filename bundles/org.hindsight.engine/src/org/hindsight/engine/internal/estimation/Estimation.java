package org.hindsight.engine.internal.estimation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventSize;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.internal.rare.Exposure;
import org.hindsight.engine.internal.rare.Prospect;
import org.hindsight.engine.internal.rare.Watchlist;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.structure.Topology;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.walk.LengthParts;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.BlockRunner;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.run.Estimates;
import org.hindsight.experiment.internal.run.Experiment;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.experiment.internal.split.RareParts;

/** The plan of coupling from the past: independent observations of a network, each from an exact sample. */
public final class Estimation implements Plan<Observations> {
    /** The work on plain samples against which a gain is measured. */
    private static final double COMPARISON_EVENTS = 1 << 23;

    private final Simulation simulation;
    private final Request request;
    private final Variables variables;
    private final VariableRanges ranges;
    private final Exposure exposure;
    private final Layout layout;
    private final TrajectoryPlan plan;
    private final MeasureGoal goal;
    private final Function<Monitor, Observer> observers;
    private final long places;

    /**
     * What to estimate, and how.
     *
     * @param targets the measures that must reach a precision, and that the reward estimator waits for
     * @param copies the number of antithetic copies
     * @param bounds what caps the intervals of measures that rest on few sightings
     */
    public record Request(
            Estimator estimator, List<Reward> rewards, List<Measure> targets, int copies, TailBounds bounds) {
        public Request(Estimator estimator, List<Reward> rewards, List<Measure> targets, int copies) {
            this(estimator, rewards, targets, copies, TailBounds.NONE);
        }
    }

    public Estimation(Simulation simulation, Request request, Monitor monitor) {
        this.simulation = simulation;
        this.request = request;
        EventTable table = simulation.table();
        places = requireWithinLimit(table.network());
        variables = new Variables(table.queues(), request.rewards().size());
        plan = request.estimator() == Estimator.TRAJECTORIES
                ? new TrajectoryPlan(table, request.rewards(), simulation.pilot())
                : null;
        goal = request.estimator() == Estimator.REWARD
                ? new MeasureGoal(table, request.rewards(), request.targets())
                : null;
        ranges = new VariableRanges(table, new Topology(table.network()), request.rewards(), plan);
        double couplingTime = simulation.pilot().meanCouplingTime();
        exposure = plan == null
                ? Exposure.ofStates(couplingTime)
                : new Exposure(plan.steps(), couplingTime, plan.rewardStride(), plan::countsDepartures);
        AddedVariables added = new AddedVariables(variables, table.model().hasPatience());
        layout = new Layout(variables, added, new Watchlist(table, request.rewards(), exposure, added.end()));
        observers = switch (request.estimator()) {
            case TRAJECTORIES -> new TrajectoryObservers(simulation, plan, request.rewards(), layout);
            case SAMPLES -> own -> observer(simulation.newSampler(own));
            case ANTITHETIC -> antitheticObservers();
            case REWARD -> simulation.samplersUntil(goal, monitor).andThen(this::observer);
        };
    }

    private StateObserver observer(Sampler sampler) {
        return new StateObserver(simulation.table(), request.rewards(), layout, sampler);
    }

    private Function<Monitor, Observer> antitheticObservers() {
        List<Function<Monitor, Sampler>> copies = IntStream.range(0, request.copies())
                .mapToObj(copy -> simulation.samplersFrom(
                        new EventSource(simulation.table().rates(), copy, request.copies())))
                .toList();
        return monitor -> new AntitheticObserver(
                copies.stream().map(copy -> observer(copy.apply(monitor))).toList(), layout);
    }

    /**
     * Returns the number of lengths of all queues together.
     *
     * @throws LimitException if their distributions would not fit in memory
     */
    public static long requireWithinLimit(QueueingNetwork network) {
        long places = network.stations().stream().mapToLong(Station::capacity).sum();
        if (places > TrajectoryPlan.MAX_PLACES) {
            throw new LimitException(
                    Explanation.format(
                            "the capacities add up to %,d, past the limit of %,d for estimates",
                            places, TrajectoryPlan.MAX_PLACES),
                    "lower those that are never reached");
        }
        return places + network.size();
    }

    /** The length of each trajectory in events; 0 if there are none. */
    public long trajectorySteps() {
        return plan == null ? 0 : plan.steps();
    }

    /** The planned work for an observation, with its bookkeeping counted as events. */
    public double eventsPerSample() {
        Pilot pilot = simulation.pilot();
        int samples = request.estimator() == Estimator.ANTITHETIC ? request.copies() : 1;
        return samples
                * (pilot.eventsPerSample()
                        + trajectorySteps() * Math.min(1, pilot.workPerEvent())
                        + 4.0 * (variables.size() + simulation.table().size()));
    }

    @Override
    public Provenance provenance() {
        return new Provenance(
                Guarantee.EXACT_START,
                "Every observation starts from an exact sample of the steady state, drawn by coupling from the past.",
                request.estimator().name().toLowerCase(Locale.ROOT),
                trajectorySteps());
    }

    @Override
    public int queues() {
        return variables.queues();
    }

    @Override
    public Growing<Observations> newEstimates(double confidence) {
        EventTable table = simulation.table();
        boolean keepsCustomers = EventSize.keepCustomers(table.network());
        Predicate<Measure> measured = measure -> (goal == null || goal.settles(measure))
                && (keepsCustomers || measure.formula().second() != Quantity.ENTERED);
        return new SampleEstimates(
                new Means(table, layout, ranges, newObservations()),
                new Prospect(table, layout.watchlist(), exposure, request.bounds()),
                confidence,
                measured,
                this::gains);
    }

    /** The same with control variates, after their pilot; or this plan, where they cannot help. */
    public Plan<?> withControls(Monitor monitor) {
        return observers instanceof TrajectoryObservers trajectories
                ? TrajectoryControls.plan(this, trajectories, monitor).orElse(this)
                : this;
    }

    /** Its way to split rare measures. */
    public RareParts rareParts() {
        return new LengthParts(simulation, request.rewards(), request.bounds());
    }

    Simulation simulation() {
        return simulation;
    }

    Layout layout() {
        return layout;
    }

    Range support(Mean mean) {
        return ranges.support(mean);
    }

    /** Where customers give up, a throughput is of the others. */
    Formula formulaOf(Measure measure) {
        return Means.isOfImpatientQueue(simulation.table(), measure) ? measure.customerFormula() : measure.formula();
    }

    /** Whether trajectories have the variables of a measure. */
    boolean isObserved(Measure measure) {
        return !Means.needsCustomers(simulation.table(), measure);
    }

    int[] queuesRead(int reward) {
        return request.rewards().get(reward).queuesRead(queues());
    }

    /** Runs it for the targets of its request. */
    public Experiment.Outcome run(
            StopRule stop, double confidence, BlockRunner runner, Monitor monitor, Consumer<Estimates> listener) {
        return new Experiment(this, request.targets(), stop).run(confidence, runner, monitor, listener);
    }

    @Override
    public void foresee(double moreSamples) {
        if (observers instanceof TrajectoryObservers trajectories) {
            trajectories.foresee(moreSamples);
        } else if (request.estimator() == Estimator.SAMPLES) {
            simulation.foresee(moreSamples);
        }
    }

    /**
     * For each target, how many times the events the plain samples estimator would have drawn for as narrow an interval,
     * from the variances and events as measured; NaN for a target that never varied. Empty for the plain estimators.
     */
    private Map<Measure, Double> gains(SampleEstimates estimates, Monitor monitor) {
        Map<Measure, Double> gains = new LinkedHashMap<>();
        if (!reportsGain()) {
            return gains;
        }
        Sampler plain = simulation.newSampler(monitor);
        long compared = (long) Math.max(1, Math.min(estimates.samples(), COMPARISON_EVENTS / eventsPerSample()));
        int[] state = new int[variables.queues()];
        LongStream.range(0, compared).forEach(index -> plain.sample(index, state));
        double work =
                (double) plain.eventsDrawn() / compared / ((double) estimates.eventsDrawn() / estimates.samples());
        SampleEstimates singles = request.estimator() == Estimator.ANTITHETIC ? estimates.ofSingleCopies() : null;
        request.targets()
                .forEach(target -> gains.put(
                        target, singles == null ? work : work * singles.variance(target) / estimates.variance(target)));
        return gains;
    }

    /** Only these estimators keep count of their events. The others' count depends on whether vector lanes took part. */
    private boolean reportsGain() {
        return request.estimator() == Estimator.ANTITHETIC || request.estimator() == Estimator.REWARD;
    }

    @Override
    public SummableJob<Observations> job() {
        return new Job();
    }

    /** @param observation what the observer writes to, and the listener sees */
    BatchJob.Worker<Observations> newWorker(Observer observer, double[] observation, Consumer<double[]> listener) {
        BatchJob.Worker<Observations> worker = (firstIndex, count) -> {
            Observations batch = newObservations();
            long drawnBefore = observer.eventsDrawn();
            for (int i = 0; i < count; i++) {
                Arrays.fill(observation, 0);
                observer.observe(firstIndex + i, observation, batch);
                batch.add(observation);
                listener.accept(observation);
            }
            batch.addEvents(reportsGain() ? observer.eventsDrawn() - drawnBefore : 0);
            return batch;
        };
        return worker.with(observer.lookAhead());
    }

    private Observations newObservations() {
        return new Observations(layout, request.estimator() == Estimator.ANTITHETIC);
    }

    private final class Job implements SummableJob<Observations> {
        @Override
        public double eventsPerSample() {
            return Estimation.this.eventsPerSample();
        }

        @Override
        public Observations emptySum() {
            return newObservations();
        }

        @Override
        public void add(Observations sum, Observations later) {
            sum.add(later);
        }

        @Override
        public void write(Observations sum, DataOutput out) throws IOException {
            sum.write(out);
        }

        @Override
        public void writeFindings(Observations sum, DataOutput out) throws IOException {
            sum.writeFindings(out);
        }

        @Override
        public Observations read(DataInput in) throws IOException {
            return newObservations().read(in);
        }

        @Override
        public int batchSize() {
            return BatchJob.sizeFor(eventsPerSample());
        }

        @Override
        public long bytesPerWorker() {
            return 4 * Long.BYTES * places;
        }

        @Override
        public Worker<Observations> newWorker(Monitor monitor) {
            return Estimation.this.newWorker(observers.apply(monitor), layout.newObservation(), observation -> {});
        }
    }
}
