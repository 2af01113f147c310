package org.hindsight.engine.internal.sampling;

import org.hindsight.engine.internal.lanes.Backlog;
import org.hindsight.engine.internal.lanes.Race;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.LookAhead;

/** Takes the samples that it is told of beforehand in vector lanes, once those have won their race, and the rest singly. */
final class SwitchingSampler implements Sampler {
    /** With fewer samples for each lane, the wait for the last ones would cost more than lanes save. */
    private static final int LEAST_PER_LANE = 3;

    private static final int EVENTS_PER_REPORT = 1 << 18;

    private final Sampler scalar;
    private final Race race;
    private final Horizons horizons;
    private final long seed;
    private final Monitor monitor;
    private final Backlog backlog = new Backlog(this::wanted);
    private LaneSampler lanes;
    private int least;
    private long reported;

    SwitchingSampler(Sampler scalar, Race race, Horizons horizons, long seed, Monitor monitor) {
        this.scalar = scalar;
        this.race = race;
        this.horizons = horizons;
        this.seed = seed;
        this.monitor = monitor;
    }

    @Override
    public LookAhead lookAhead() {
        return backlog;
    }

    private int wanted() {
        return race.winner().isPresent() ? LaneSampler.WINDOW / 2 : 0;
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
        if (!backlog.startsWith(index)) {
            return false;
        }
        if (lanes == null) {
            followRace();
        }
        if (lanes != null && backlog.size() >= least) {
            return true;
        }
        backlog.take();
        return false;
    }

    private void followRace() {
        if (scalar.eventsDrawn() - reported >= EVENTS_PER_REPORT) {
            race.count(scalar.eventsDrawn() - reported);
            reported = scalar.eventsDrawn();
        }
        race.winner().ifPresent(program -> {
            lanes = new LaneSampler(program, backlog, horizons, seed, monitor);
            least = LEAST_PER_LANE * program.kernel().lanes();
        });
    }

    @Override
    public long eventsDrawn() {
        return scalar.eventsDrawn() + (lanes == null ? 0 : lanes.eventsDrawn());
    }
}
