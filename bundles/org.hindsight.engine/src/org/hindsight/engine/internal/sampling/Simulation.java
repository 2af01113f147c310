package org.hindsight.engine.internal.sampling;

import java.util.Arrays;
import java.util.function.Function;
import org.hindsight.engine.internal.coupling.BackwardSampler;
import org.hindsight.engine.internal.coupling.Coupling;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.coupling.PilotWatch;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.dominating.DominatingNetwork;
import org.hindsight.engine.internal.dominating.DominatingPast;
import org.hindsight.engine.internal.dominating.ReversedEvents;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.lanes.VectorLanes;
import org.hindsight.engine.internal.skipping.Dependents;
import org.hindsight.engine.internal.skipping.SkippingPilot;
import org.hindsight.engine.internal.skipping.SkippingSampler;
import org.hindsight.engine.internal.structure.Stall;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;

/** A network made ready for exact sampling under one seed. It is immutable, and hands a sampler to each thread. */
public final class Simulation {
    /** The default for the furthest that a sample may reach into the past, in events. */
    public static final long DEFAULT_HORIZON_LIMIT = 10_000_000_000L;

    /** What an event costs that is first found backward, as so many events of the fast kernel. */
    private static final int COST_OF_REVERSING = 8;

    private final EventTable table;
    private final Method method;
    private final long seed;
    private final long horizonLimit;
    private final int threads;

    private final BoxCodes boxCodes;
    /** Null unless skipping. */
    private final Dependents dependents;

    /** Null unless a queue is unlimited. */
    private final ReversedEvents reversed;

    private final Pilot pilot;
    private final VectorLanes.ForSamples lanes;

    /** Runs the pilot on this thread. */
    public Simulation(EventTable table, Method method, long seed, long horizonLimit, Monitor monitor) {
        this(table, method, seed, horizonLimit, 1, monitor);
    }

    /**
     * Runs the pilot, on so many threads.
     *
     * @param table has at least one event
     * @param method one that suits the table: see {@link MethodChoice}
     * @throws LimitException if the network does not couple within the limit
     */
    public Simulation(EventTable table, Method method, long seed, long horizonLimit, int threads, Monitor monitor) {
        this.threads = threads;
        this.table = table;
        this.method = method;
        this.seed = seed;
        this.horizonLimit = horizonLimit;
        boxCodes = new BoxCodes(table, EventSource.of(table.rates()));
        dependents = method == Method.SKIPPING ? new Dependents(table) : null;
        monitor.stage(Monitor.Stage.PILOT);
        DominatingNetwork dominating = table.model().hasUnlimitedQueue() ? new DominatingNetwork(table.model()) : null;
        reversed = dominating == null ? null : new ReversedEvents(table, dominating, source());
        if (method == Method.SKIPPING) {
            pilot = SkippingPilot.of(dependents, seed, horizonLimit, monitor);
        } else {
            Horizons.requireReachable(table, horizonLimit);
            pilot = dominating == null ? pilot(null, monitor) : dominatedPilot(dominating.farState(), monitor);
        }
        lanes = reversed == null && (method == Method.MONOTONE || method == Method.ENVELOPE)
                ? VectorLanes.forSamples(table, source(), pilot, () -> PackedBox.timingRounds(boxCodes))
                : VectorLanes.ForSamples.NONE;
        monitor.stage(Monitor.Stage.SAMPLING);
    }

    /** Always by envelope, so that the three methods that give the same states also plan the same run. */
    private Pilot pilot(CoalescenceCriterion criterion, Monitor monitor) {
        return pilotOf(own -> coupling(boxCodes, Method.ENVELOPE, criterion, own), monitor);
    }

    private Pilot pilotOf(Function<Monitor, Coupling> couplings, Monitor monitor) {
        return Pilot.of(couplings, seed, horizonLimit, threads, new PilotWatch(this::explainStall, monitor));
    }

    /**
     * Most samples start from short queues and couple soon, but a trajectory must outlast the long stretches too. So the
     * coupling time that plans trajectories and allowances is that from a far state.
     */
    private Pilot dominatedPilot(int[] farState, Monitor monitor) {
        Arrays.setAll(farState, queue -> Math.min(farState[queue], table.capacity(queue)));
        Pilot far = pilotOf(own -> BoxCoupling.below(farState, boxCodes, own), monitor);
        Pilot usual = pilot(null, monitor);
        return new Pilot(far.meanCouplingTime(), usual.firstHorizon(), COST_OF_REVERSING * usual.eventsPerSample(), 1);
    }

    private Coupling coupling(BoxCodes events, Method way, CoalescenceCriterion criterion, Monitor monitor) {
        return reversed == null
                ? new BoxCoupling(events, way, criterion, monitor)
                : new DominatedCoupling(events, reversed, criterion, monitor);
    }

    private Explanation explainStall(Coupling coupling) {
        int[] low = new int[table.queues()];
        int[] high = new int[table.queues()];
        coupling.corners(low, high);
        return Stall.of(table, low, high);
    }

    public EventTable table() {
        return table;
    }

    public Method method() {
        return method;
    }

    public long seed() {
        return seed;
    }

    /** How many threads the work is meant for. */
    public int threads() {
        return threads;
    }

    public EventSource source() {
        return boxCodes.source();
    }

    /** For skipping alone. */
    public Dependents dependents() {
        return dependents;
    }

    public Pilot pilot() {
        return pilot;
    }

    /** A sampler that is faster in a long run if it is told of its indexes beforehand. */
    public Sampler newSampler(Monitor monitor) {
        return newSampler(pilot.firstHorizon(), monitor);
    }

    /** A sampler that first tries this many events of the past, whatever the pilot found. */
    public Sampler newSampler(long firstHorizon, Monitor monitor) {
        if (method == Method.SKIPPING) {
            return new SkippingSampler(dependents, seed, firstHorizon, horizonLimit, monitor);
        }
        Sampler scalar = backward(boxCodes, null, firstHorizon, monitor);
        return lanes.wrap(scalar, new Horizons(firstHorizon, horizonLimit), seed, monitor);
    }

    /** Gets ready for about so many more samples. */
    public void foresee(double samples) {
        lanes.foresee(samples, threads);
    }

    /**
     * Samplers that draw their events from another source of the same law. Not for skipping.
     *
     * @throws UnsuitableModelException if a queue is unlimited
     */
    public Function<Monitor, Sampler> samplersFrom(EventSource other) {
        if (reversed != null) {
            throw new UnsuitableModelException(
                    "antithetic copies need events that are drawn forward, and with an unlimited queue they are found backward",
                    "use another estimator, or give every queue a capacity");
        }
        BoxCodes own = new BoxCodes(table, other);
        return monitor -> backward(own, null, pilot.firstHorizon(), monitor);
    }

    /**
     * Runs a pilot for samplers that stop at the criterion, and give some state of the box that met it. Not for skipping.
     */
    public Function<Monitor, Sampler> samplersUntil(CoalescenceCriterion criterion, Monitor monitor) {
        long firstHorizon = pilot(criterion, monitor).firstHorizon();
        return own -> backward(boxCodes, criterion, firstHorizon, own);
    }

    private Sampler backward(BoxCodes events, CoalescenceCriterion criterion, long firstHorizon, Monitor monitor) {
        Horizons horizons = new Horizons(firstHorizon, horizonLimit);
        if (reversed == null && criterion == null && method != Method.GENERAL && table.isMonotone()) {
            return new MonotoneSampler(events, horizons, seed, monitor);
        }
        return new BackwardSampler(table.queues(), coupling(events, method, criterion, monitor), horizons, seed);
    }

    /**
     * Where the routes cannot tell, one sample does: if a network ends in a deadlock, every exact sample is that state.
     *
     * @throws UnsuitableModelException if no event changes the first sample, and it holds customers
     */
    public void requireLife(Monitor monitor) {
        int[] state = new int[table.queues()];
        newSampler(monitor).sample(0, state);
        int[] next = state.clone();
        Stepper stepper = new Stepper(table);
        for (int event = 0; event < table.size(); event++) {
            stepper.apply(event, next, Stepper.UNCOUNTED);
            if (Arrays.stream(table.event(event).touched()).anyMatch(queue -> next[queue] != state[queue])) {
                return;
            }
        }
        if (Arrays.stream(state).anyMatch(length -> length > 0)) {
            throw deadlock();
        }
    }

    /** The refusal of a network with custom events that ends in a deadlock. */
    public static UnsuitableModelException deadlock() {
        return new UnsuitableModelException(
                "the network can deadlock: it ends in a state that no event changes, with customers who never leave",
                "give their queues a service rate, or an event that can always empty them");
    }

    /** All states, to take through any events. Not for skipping. */
    public Coupling newCoupling(Monitor monitor) {
        return coupling(boxCodes, method, null, monitor);
    }

    /** Not for skipping. */
    public CouplingTimer newTimer(Monitor monitor) {
        return table.isMonotone()
                ? new CornerTimer(
                        table,
                        source(),
                        reversed == null ? null : new DominatingPast(reversed, monitor),
                        seed,
                        horizonLimit,
                        monitor)
                : new StepwiseTimer(newCoupling(monitor), table.queues(), seed, horizonLimit);
    }

    /** The way of the first sample. Not for skipping. */
    public Trace trace(Monitor monitor) {
        return Trace.of(
                newCoupling(monitor),
                RandomStream.of(seed, RandomStream.Purpose.SAMPLE, 0),
                new Horizons(pilot.firstHorizon(), horizonLimit),
                table.queues());
    }
}
