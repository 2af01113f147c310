package org.hindsight.engine.internal.coupling;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;

/** Tells the monitor, once, when a run of the pilot has gone on for long without its states meeting. Threads may share it. */
public final class PilotWatch {
    /** In events: a tenth of a second of the fast kernel, and about a second of an envelope. */
    private static final long PATIENCE = 1 << 25;

    private final Function<Coupling, Explanation> explanation;
    private final Monitor monitor;
    private final AtomicBoolean hasTold = new AtomicBoolean();

    /** @param explanation says why a coupling has not met */
    public PilotWatch(Function<Coupling, Explanation> explanation, Monitor monitor) {
        this.explanation = explanation;
        this.monitor = monitor;
    }

    Monitor monitor() {
        return monitor;
    }

    void look(Coupling coupling) {
        if (coupling.work() >= PATIENCE && !coupling.hasMet() && !hasTold.getAndSet(true)) {
            monitor.stalled(explanation.apply(coupling));
        }
    }
}
