package org.hindsight.engine.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.drift.DriftBasis;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.sampling.SpareSamples;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.control.ControlledPlan;
import org.hindsight.experiment.internal.control.Controls;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Formula;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.measure.NetworkMeasure;
import org.hindsight.experiment.internal.measure.QueueMeasure;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.run.Plan;

/** The drifts of trajectories as controls, and which measures are corrected by which of them. */
final class TrajectoryControls implements Controls<Observations> {
    /** The pilot keeps about 10 kB for each. */
    private static final int MOST_QUEUES = 2000;

    /** A window of the pilot is about two coupling times, which is long enough for the network's slowest changes. */
    private static final int WINDOWS_A_TRAJECTORY = 8;

    private static final int LEAST_WINDOWS = 144;
    private static final int MOST_WINDOWS = 256;
    private static final int WINDOWS_A_CONTROL = 8;
    private static final double PILOT_EVENTS = 1 << 22;

    private final Estimation base;
    private final Simulation simulation;
    private final Layout layout;
    private final ControlReadings readings;
    private final TrajectoryObservers observers;
    private final TrajectoryPlan window;

    private TrajectoryControls(Estimation base, TrajectoryObservers plain) {
        this.base = base;
        simulation = base.simulation();
        layout = base.layout();
        readings = new ControlReadings(simulation.table(), layout);
        observers = new TrajectoryObservers(plain, readings);
        window = observers.plan().shortened(WINDOWS_A_TRAJECTORY);
    }

    /** Runs the pilot. It is empty where controls cannot serve, or help no measure. */
    static Optional<Plan<?>> plan(Estimation base, TrajectoryObservers plain, Monitor monitor) {
        if (base.queues() > MOST_QUEUES || base.simulation().method() == Method.SKIPPING) {
            return Optional.empty();
        }
        TrajectoryControls controls = new TrajectoryControls(base, plain);
        return controls.seesAllJumps() ? ControlledPlan.around(base, controls, monitor) : Optional.empty();
    }

    /** A rare event with a long jump adds much to a drift all the time, and only the event itself takes that back. */
    private boolean seesAllJumps() {
        EventTable table = simulation.table();
        double time = windows() * window.steps() / table.totalRate();
        return IntStream.range(table.firstCustom(), table.size())
                .allMatch(event -> table.event(event).rate() * time >= Seen.OFTEN);
    }

    private double eventsPerWindow() {
        return window.steps() + simulation.pilot().eventsPerSample();
    }

    @Override
    public int windows() {
        return (int) Math.max(
                LEAST_WINDOWS,
                Math.min(
                        Math.min(
                                MOST_WINDOWS,
                                WINDOWS_A_CONTROL * readings.basis().size()),
                        PILOT_EVENTS / eventsPerWindow()));
    }

    @Override
    public void runPilot(Monitor monitor, Consumer<double[]> windows) {
        BatchJob<List<double[]>> job = new BatchJob<>() {
            @Override
            public int batchSize() {
                return BatchJob.sizeFor(eventsPerWindow());
            }

            @Override
            public long bytesPerWorker() {
                return base.job().bytesPerWorker();
            }

            @Override
            public Worker<List<double[]>> newWorker(Monitor own) {
                Observer observer = observers.of(window, own);
                return (first, count) -> windows(observer, first, count);
            }
        };
        new ThreadRunner(simulation.threads()).run(job, windows(), monitor, batch -> {
            batch.forEach(windows);
            return true;
        });
        monitor.checkCancelled();
    }

    private List<double[]> windows(Observer observer, long first, int count) {
        Observations unused = new Observations(layout, false);
        List<double[]> windows = new ArrayList<>();
        for (long index = first; index < first + count; index++) {
            double[] observation = readings.newObservation();
            observer.observe(SpareSamples.CONTROL_PILOT.index(index), observation, unused);
            windows.add(observation);
        }
        return windows;
    }

    @Override
    public List<Controls.Group> groups() {
        DriftBasis basis = readings.basis();
        List<Controls.Group> groups = new ArrayList<>();
        List<Measure> ofNetwork = new ArrayList<>();
        for (int queue = 0; queue < base.queues(); queue++) {
            int own = queue;
            List<Measure> measures = QueueMeasure.ALL.stream()
                    .<Measure>map(kind -> new Measure.OfQueue(own, kind))
                    .toList();
            if (basis.isWhole()) {
                ofNetwork.addAll(measures);
            } else {
                groups.add(group(IntStream.of(basis.around(queue)), measures));
            }
        }
        NetworkMeasure.ALL.forEach(kind -> ofNetwork.add(new Measure.OfNetwork(kind)));
        for (int position = 0; position < layout.original().rewards(); position++) {
            Measure reward = new Measure.OfReward(position);
            int[] read = base.queuesRead(position);
            if (basis.isWhole() || read.length == 0 || read.length > 2) {
                ofNetwork.add(reward);
            } else {
                groups.add(group(
                        IntStream.of(read)
                                .flatMap(queue -> IntStream.of(basis.around(queue)))
                                .distinct(),
                        List.of(reward)));
            }
        }
        int firstPool = readings.firstPool() - readings.start();
        groups.add(group(
                basis.isWhole()
                        ? IntStream.of(basis.around(0))
                        : IntStream.range(firstPool, firstPool + Controls.Target.POOLED.size()),
                ofNetwork));
        return groups;
    }

    private Controls.Group group(IntStream controls, List<Measure> measures) {
        return new Controls.Group(
                controls.map(control -> readings.start() + control).toArray(),
                measures.stream().filter(base::isObserved).map(this::target).toList());
    }

    private Controls.Target target(Measure measure) {
        Formula formula = base.formulaOf(measure);
        Range support = base.support(formula.first().at(measure.place()));
        return Controls.Target.of(
                measure,
                formula,
                quantity -> layout.position(quantity.at(measure.place())),
                support.equals(Range.ANYTHING) && measure instanceof Measure.BuiltIn ? Range.NOT_NEGATIVE : support,
                readings.firstPool());
    }

    @Override
    public BatchJob.Worker<Observations> newWorker(Monitor monitor, Consumer<double[]> listener) {
        return base.newWorker(observers.apply(monitor), readings.newObservation(), listener);
    }

    @Override
    public void foresee(double moreSamples) {
        observers.foresee(moreSamples);
    }
}
