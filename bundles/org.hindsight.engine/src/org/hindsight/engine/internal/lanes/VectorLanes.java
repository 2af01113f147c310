package org.hindsight.engine.internal.lanes;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.hindsight.engine.internal.coupling.Horizons;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.trajectory.ScalarTrajectories;
import org.hindsight.engine.internal.trajectory.TrajectoryCodes;
import org.hindsight.engine.internal.trajectory.TrajectoryPlan;
import org.hindsight.engine.internal.trajectory.TrajectorySource;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.SettingException;
import org.hindsight.experiment.internal.random.EventSource;

/**
 * The one way into this package. A run asks here once, and then has each thread's scalar sampler or source of trajectories
 * wrapped. What comes back gives the same digits: it is the scalar one itself where lanes cannot serve, and otherwise changes
 * over to lanes once they have proved faster. Threads may share what the static methods return.
 */
public final class VectorLanes {
    /** The system property that decides without timing anything: {@code always} or {@code never}. */
    public static final String PROPERTY = "hindsight.lanes";

    /** The most samples that a wrapped sampler works on ahead of its caller; a power of two. */
    public static final int WINDOW = 1024;

    /** Lanes deliver their samples in bursts, which past this first horizon would come seconds apart. */
    private static final long LONGEST_FIRST_HORIZON = 1 << 23;

    private VectorLanes() {}

    /**
     * @param scalarRounds makes the rival of the lanes, which does a little work at a call and returns how many events that was
     * @throws SettingException if the property cannot be obeyed
     */
    public static ForSamples forSamples(
            EventTable table, EventSource source, Pilot pilot, Supplier<LongSupplier> scalarRounds) {
        return LaneCodes.fits(table) && pilot.firstHorizon() <= LONGEST_FIRST_HORIZON
                ? new ForSamples(new Autotuner(new SamplerVariants(table, source, scalarRounds)), pilot)
                : ForSamples.NONE;
    }

    /** @throws SettingException if the property cannot be obeyed */
    public static ForTrajectories forTrajectories(TrajectoryPlan plan, TrajectoryCodes codes) {
        return LaneSimulator.suits(plan)
                ? new ForTrajectories(new Autotuner(new TrajectoryVariants(plan, codes)), plan)
                : ForTrajectories.NONE;
    }

    /** Lanes for the exact samples of one network. */
    public static final class ForSamples {
        /** Leaves every sampler as it is. */
        public static final ForSamples NONE = new ForSamples(null, null);

        private final Autotuner tuner;
        private final Pilot pilot;

        private ForSamples(Autotuner tuner, Pilot pilot) {
            this.tuner = tuner;
            this.pilot = pilot;
        }

        /** @param scalar a sampler with these horizons and this seed */
        public Sampler wrap(Sampler scalar, Horizons horizons, long seed, Monitor monitor) {
            return this == NONE ? scalar : new SwitchingSampler(scalar, tuner, horizons, seed, monitor);
        }

        /** Gets ready for about so many more samples, on so many threads. */
        public void foresee(double samples, int threads) {
            if (this != NONE) {
                tuner.foresee(samples * pilot.eventsPerSample(), threads);
            }
        }
    }

    /** Lanes for the trajectories of one plan. */
    public static final class ForTrajectories {
        /** Leaves every source as it is. */
        public static final ForTrajectories NONE = new ForTrajectories(null, null);

        private final Autotuner tuner;
        private final TrajectoryPlan plan;

        private ForTrajectories(Autotuner tuner, TrajectoryPlan plan) {
            this.tuner = tuner;
            this.plan = plan;
        }

        public TrajectorySource wrap(ScalarTrajectories scalar, Monitor monitor) {
            return this == NONE ? scalar : new SwitchingTrajectories(scalar, plan, tuner, monitor);
        }

        /** Gets ready for about so many more trajectories, on so many threads. */
        public void foresee(double trajectories, int threads) {
            if (this != NONE) {
                tuner.foresee(trajectories * SwitchingTrajectories.scalarWork(plan), threads);
            }
        }
    }
}
