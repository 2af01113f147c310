package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.LimitException;
import org.hindsight.engine.internal.Monitor;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.random.AliasTable;
import org.hindsight.engine.internal.random.EventSource;
import org.hindsight.engine.internal.random.RandomStream;

/** A network made ready for exact sampling under one seed. It is immutable, and hands a sampler to each thread. */
public final class Simulation {
    /** The default for the furthest that a sample may reach into the past, in events. */
    public static final long DEFAULT_HORIZON_LIMIT = 10_000_000_000L;

    private final EventTable table;
    private final long seed;
    private final long horizonLimit;
    private final AliasTable source;
    private final PackedBox.Program program;
    private final Pilot pilot;

    /**
     * Runs the pilot.
     *
     * @param table at least one event, and all monotone
     * @throws LimitException if the network does not couple within the limit
     */
    public Simulation(EventTable table, long seed, long horizonLimit, Monitor monitor) {
        Horizons.requireReachable(table, horizonLimit);
        this.table = table;
        this.seed = seed;
        this.horizonLimit = horizonLimit;
        source = new AliasTable(table.rates());
        program = new PackedBox.Program(table);
        Coupling coupling = new PackedBox(program);
        pilot = Pilot.of(coupling, new Replay(source, coupling, monitor), seed, horizonLimit);
    }

    public EventTable table() {
        return table;
    }

    public long seed() {
        return seed;
    }

    public EventSource source() {
        return source;
    }

    public Pilot pilot() {
        return pilot;
    }

    public Sampler newSampler(Monitor monitor) {
        return newSampler(pilot.firstHorizon(), monitor);
    }

    Sampler newSampler(long firstHorizon, Monitor monitor) {
        Coupling coupling = new PackedBox(program);
        return new BackwardSampler(
                table.queues(),
                coupling,
                new Replay(source, coupling, monitor),
                new Horizons(firstHorizon, horizonLimit),
                seed);
    }

    public CouplingTimer newTimer(Monitor monitor) {
        return new CouplingTimer(table, source, seed, horizonLimit, monitor);
    }

    /** The way of the first sample. */
    public Trace trace(Monitor monitor) {
        Coupling coupling = new PackedBox(program);
        return Trace.of(
                coupling,
                new Replay(source, coupling, monitor),
                RandomStream.of(seed, RandomStream.Purpose.SAMPLE, 0),
                new Horizons(pilot.firstHorizon(), horizonLimit),
                table.queues());
    }
}
