package org.hindsight.simulator.internal.method;

import java.util.Optional;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.run.Guarantee;
import org.hindsight.experiment.internal.run.Plan;
import org.hindsight.simulator.internal.estimate.Exposure;

/** Finds out whether pairs of runs meet, and plans observations whose correction is nearly always 0. */
public final class LaggedPairs {
    /** The pilot ends when so many pairs in a row have met within the lag, or fewer once it has had its events. */
    private static final int PAIRS_IN_A_ROW = 24;

    private static final int LEAST_IN_A_ROW = 6;
    private static final double PILOT_EVENTS = 1 << 22;

    /** A pair of the pilot must meet within so many events, and so many turnovers more. */
    private static final double MEETING_EVENTS = 1 << 21;

    private static final double MEETING_TURNOVERS = 128;

    /** A pair of the run has that long too, or this many lags. */
    private static final double PATIENT_LAGS = 64;

    /** An observation has as many windows as make it so many times the shortest, within the limits below. */
    private static final double LONGEST_OBSERVED = 16;

    private static final int LEAST_WINDOWS = 4;
    private static final int MOST_WINDOWS = 24;

    /** @param reason why there is no plan, to follow "since"; empty if there is one */
    public record Trial(Optional<Plan<?>> plan, String reason) {}

    private LaggedPairs() {}

    /** @throws Refusal if a run shows that there is no steady state, or passes a limit */
    public static Trial pilot(Request request, Monitor monitor) {
        Probe probe = Probe.of(request, monitor);
        double limit = probe.timeOf(MEETING_EVENTS) + MEETING_TURNOVERS * probe.turnover();
        Runs runs = CountedRuns.ifPossible(probe);
        double lag = runs.fitted(Math.max(probe.leastLeadIn(), probe.leastObserved() / MOST_WINDOWS));
        double slowest = 0;
        long events = 0;
        int inARow = 0;
        for (int index = 0; inARow < (events < PILOT_EVENTS ? PAIRS_IN_A_ROW : LEAST_IN_A_ROW); index++) {
            long key = Streams.PILOT_PAIR.key(request.seed(), index);
            Pair<?> pair = runs.pair(lag, probe.turnover(), key, monitor);
            pair.advanceTo(lag + limit);
            pair.requireNoDeadlock();
            if (!pair.hasMet()) {
                return new Trial(
                        Optional.empty(),
                        Explanation.format("two runs did not meet within %,d events", pair.younger.events()));
            }
            events += pair.events();
            slowest = Math.max(slowest, pair.together());
            inARow = pair.together() <= lag ? inARow + 1 : 0;
            lag = pair.together() <= lag ? lag : runs.fitted(1.25 * pair.together());
        }
        int windows =
                (int) Math.max(LEAST_WINDOWS, Math.min(MOST_WINDOWS, LONGEST_OBSERVED * probe.leastObserved() / lag));
        return new Trial(
                Optional.of(plan(probe, runs, lag, windows, slowest, Math.max(limit, PATIENT_LAGS * lag), monitor)),
                "");
    }

    static Plan<Tallies> plan(
            Probe probe, Runs runs, double lag, int windows, double memory, double patience, Monitor monitor) {
        return SimulationPlan.of(
                probe,
                runs,
                new Exposure(lag, windows * lag, memory, probe.eventRate()),
                Guarantee.UNBIASED,
                "Every observation follows two runs until their states are equal, and their difference measures what the"
                        + " start has done to it.",
                new PairObserver(lag, windows, probe.turnover(), patience),
                monitor);
    }
}
