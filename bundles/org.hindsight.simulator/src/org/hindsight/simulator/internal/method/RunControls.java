package org.hindsight.simulator.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.control.ControlledPlan;
import org.hindsight.experiment.internal.control.Controls;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.estimate.ControlTargets;
import org.hindsight.simulator.internal.meter.Layout;
import org.hindsight.simulator.internal.meter.LengthShares;
import org.hindsight.simulator.internal.meter.NoisePlan;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.meter.Recording;
import org.hindsight.simulator.internal.network.MeasureSpec;

/** The surprises of a run's clocks, times and routes as controls, and which measures are corrected by which of them. */
public final class RunControls implements Controls<Tallies> {
    /** Queues times classes. Beyond it the pilot and the slices would cost more than most runs gain. */
    private static final int MOST_PLACES = 256;

    /** In a network of up to so many queues every measure has every control. In a larger one, those of fewer. */
    private static final int FEW = 6;

    private static final int NEAR = 4;

    /** A window of the pilot is this part of an observation, and at least half a lead-in. */
    private static final int WINDOWS_AN_OBSERVATION = 8;

    private static final int WINDOWS_A_CONTROL = 4;
    private static final int LEAST_WINDOWS = 128;
    private static final int MOST_WINDOWS = 320;

    /** A source of chance is used only if it has its say often in so many windows. */
    private static final int SURVEYED_WINDOWS = 12;

    /** A slice has an event for so many controls, which keeps their cost near a fifth. Stale weights help less. */
    private static final int CONTROLS_AN_EVENT = 8;

    private static final int SHORTEST_SLICE = 8;

    private final SimulationPlan plan;
    private final Layout layout;
    private final double window;
    private final int[][] near;

    /** For each queue, the positions of the controls of the chance that acts there. */
    private final int[][] acting;

    private final NoisePlan noise;
    private final Runs runs;

    private RunControls(SimulationPlan plan, Monitor monitor) {
        this.plan = plan;
        layout = plan.job().variables().layout();
        Runs plain = plan.job().runs();
        window = plain.fitted(Math.max(
                plan.exposure().length() / WINDOWS_AN_OBSERVATION,
                plan.exposure().leadIn() / 2));
        Neighbours neighbours = new Neighbours(layout.network());
        near = IntStream.range(0, plan.queues())
                .mapToObj(queue -> isWhole() ? IntStream.range(0, plan.queues()).toArray() : neighbours.of(queue, NEAR))
                .toArray(int[][]::new);
        Recording survey = start(plain.with(plain.blueprint().with(NoisePlan.SURVEY)), 0, monitor);
        survey.advanceTo(survey.now() + SURVEYED_WINDOWS * window);
        List<NoisePlan.Source> sources = survey.sourcesOfChance();
        int[] used = IntStream.range(0, sources.size())
                .filter(source -> sources.get(source).occurrences() >= Seen.OFTEN)
                .toArray();
        int[][] weights = Arrays.stream(used)
                .mapToObj(source -> near[sources.get(source).queue()])
                .toArray(int[][]::new);
        List<IntStream.Builder> positions =
                Stream.generate(IntStream::builder).limit(plan.queues()).toList();
        int position = layout.size();
        for (int source : used) {
            int queue = sources.get(source).queue();
            for (int weight = 0; weight <= near[queue].length; weight++) {
                positions.get(queue).add(position++);
            }
        }
        acting = positions.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
        double events = Math.max(SHORTEST_SLICE, (position - layout.size()) / CONTROLS_AN_EVENT);
        noise = new NoisePlan(used, weights, (int)
                Math.ceil(events * plain.ticksAnEvent(plan.exposure().eventRate())));
        runs = plain.with(plain.blueprint().with(noise));
    }

    /**
     * The plan with control variates, after their pilot; or the plan itself where they cannot help.
     *
     * @param simulation one of this package's
     */
    public static Plan<?> around(Plan<?> simulation, Monitor monitor) {
        SimulationPlan plan = (SimulationPlan) simulation;
        if (plan.queues() * plan.job().runs().blueprint().network().classes().size() > MOST_PLACES) {
            return plan;
        }
        RunControls controls = new RunControls(plan, monitor);
        return controls.noise.size() == 0
                ? plan
                : ControlledPlan.around(plan, controls, monitor).orElse(plan);
    }

    private boolean isWhole() {
        return plan.queues() <= FEW;
    }

    private Recording start(Runs kind, int index, Monitor monitor) {
        Recording run = kind.single(Streams.CONTROL_PILOT.key(plan.job().seed(), index), monitor);
        run.advanceTo(plan.exposure().leadIn());
        return run;
    }

    private int more() {
        return noise.size() + ControlTargets.pools(layout);
    }

    private int[] around(int queue) {
        return Arrays.stream(near[queue])
                .flatMap(member -> Arrays.stream(acting[member]))
                .toArray();
    }

    @Override
    public List<Controls.Group> groups() {
        int firstPool = layout.size() + noise.size();
        ControlTargets targets = new ControlTargets(plan.job().variables(), plan.may(), firstPool);
        if (isWhole()) {
            return List.of(new Controls.Group(
                    around(0),
                    IntStream.range(MeasureSpec.Time.NETWORK, plan.queues())
                            .mapToObj(targets::at)
                            .flatMap(List::stream)
                            .toList()));
        }
        return Stream.concat(
                        IntStream.range(0, plan.queues())
                                .mapToObj(queue -> new Controls.Group(around(queue), targets.at(queue))),
                        Stream.of(new Controls.Group(
                                IntStream.range(firstPool, layout.size() + more())
                                        .toArray(),
                                targets.at(MeasureSpec.Time.NETWORK))))
                .toList();
    }

    @Override
    public int windows() {
        int most = IntStream.range(0, plan.queues())
                .map(queue -> around(queue).length)
                .max()
                .orElse(0);
        return Math.max(LEAST_WINDOWS, Math.min(MOST_WINDOWS, WINDOWS_A_CONTROL * most));
    }

    /** The windows follow each other in one run. They need not be independent, since they bear on no mean. */
    @Override
    public void runPilot(Monitor monitor, Consumer<double[]> windows) {
        Observation seen = new Observation(layout, new LengthShares(plan.queues()), more());
        Recording run = start(runs, 1, monitor);
        run.read(seen, 0);
        run.readControls(seen, 0);
        for (int left = windows(); left > 0; left--) {
            seen.clear();
            run.advanceTo(run.now() + window);
            run.read(seen, 1 / window);
            run.readControls(seen, 1 / window);
            windows.accept(seen.values());
        }
    }

    @Override
    public BatchJob.Worker<Tallies> newWorker(Monitor monitor, Consumer<double[]> listener) {
        return plan.job().newWorker(runs, more(), monitor, listener);
    }
}
