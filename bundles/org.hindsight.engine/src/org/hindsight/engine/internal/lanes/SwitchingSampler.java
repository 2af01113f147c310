package org.hindsight.engine.internal.lanes;

import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.LookAhead;

/** Takes the samples that it is told of beforehand in vector lanes, once those have proved faster, and the rest singly. */
final class SwitchingSampler implements Sampler {
    /** With fewer samples for each lane, the wait for the last ones would cost more than lanes save. */
    private static final int LEAST_PER_LANE = 3;

    private static final int EVENTS_PER_REPORT = 1 << 18;

    private final Sampler scalar;
    private final Autotuner tuner;
    private final Horizons horizons;
    private final long seed;
    private final Monitor monitor;
    private final PendingIndexes pending = new PendingIndexes(this::wanted);
    private LaneSampler lanes;
    private int least;
    private long reported;

    SwitchingSampler(Sampler scalar, Autotuner tuner, Horizons horizons, long seed, Monitor monitor) {
        this.scalar = scalar;
        this.tuner = tuner;
        this.horizons = horizons;
        this.seed = seed;
        this.monitor = monitor;
    }

    @Override
    public LookAhead lookAhead() {
        return pending;
    }

    private int wanted() {
        return tuner.winner().isPresent() ? VectorLanes.WINDOW / 2 : 0;
    }

    @Override
    public void sample(long index, int[] state) {
        if (!isForLanes(index) || !lanes.deliver(state)) {
            scalar.sample(index, state);
        }
    }

    private boolean isForLanes(long index) {
        if (lanes != null && !lanes.isIdle()) {
            return lanes.hasBegun(index);
        }
        if (!pending.startsWith(index)) {
            return false;
        }
        if (lanes == null) {
            askTuner();
        }
        if (lanes != null && pending.size() >= least) {
            return true;
        }
        pending.take();
        return false;
    }

    private void askTuner() {
        if (scalar.eventsDrawn() - reported >= EVENTS_PER_REPORT) {
            tuner.count(scalar.eventsDrawn() - reported);
            reported = scalar.eventsDrawn();
        }
        tuner.winner().ifPresent(laneCodes -> {
            lanes = new LaneSampler(laneCodes, pending, horizons, seed, monitor);
            least = LEAST_PER_LANE * laneCodes.kernel().lanes();
        });
    }

    @Override
    public long eventsDrawn() {
        return scalar.eventsDrawn() + (lanes == null ? 0 : lanes.eventsDrawn());
    }
}
