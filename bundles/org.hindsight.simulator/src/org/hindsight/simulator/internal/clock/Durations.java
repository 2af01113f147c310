package org.hindsight.simulator.internal.clock;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.Series;

/**
 * Draws the times of one activity, with a law for each class.
 *
 * <p>Coupled runs that start at the same instant draw the same time. Those that start at different instants are brought to
 * the same end by <em>snapping</em>. Time is cut into cells, and each cell offers its first, second, ... user a uniform
 * point of its own. A drawn end moves to that point with the Metropolis probability, so the law stays exact.
 */
public final class Durations {
    private static final double LIGHT_ENOUGH = 4;

    private final Agenda agenda;
    private final Draws draws;
    private final Draws.Site site;
    private final Law[] laws;
    private final ContinuousSampler[] samplers;
    private final double cellLength;

    /** Null unless the run keeps them. By class, with null where there is none. */
    private final Surprise[] surprises;

    private final double[] means;
    /** Null unless some law changes in the course of a run. */
    private ChangingLaws changing;

    private UseCounts uses;
    private long epoch = -1;

    /**
     * @param laws empty for a class that never asks
     * @param atOnce about how many of these times run at once, which makes the cells so much shorter; 0 for no snapping
     */
    public Durations(Agenda agenda, Draws draws, List<Optional<Law>> laws, double atOnce) {
        this.agenda = agenda;
        this.draws = draws;
        site = draws.newSite();
        this.laws = new Law[laws.size()];
        samplers = new ContinuousSampler[laws.size()];
        Surprise[] made = new Surprise[laws.size()];
        means = new double[laws.size()];
        double spread = Double.POSITIVE_INFINITY;
        for (int customerClass = 0; customerClass < samplers.length; customerClass++) {
            Law law = laws.get(customerClass).orElse(null);
            this.laws[customerClass] = law;
            made[customerClass] = law == null ? null : surpriseFor(law, draws);
            means[customerClass] = law == null ? 0 : law.mean();
            if (law != null && law.hasDensity()) {
                spread = Math.min(spread, Math.min(law.deviation(), law.mean()));
            }
        }
        surprises = draws.surprises().isEmpty() ? null : made;
        cellLength = atOnce > 0 && Double.isFinite(spread) ? 2 * spread / Math.max(1, atOnce) : 0;
    }

    /** Null unless the run keeps them, and the times are independent with a tail that is light enough to learn from. */
    public static Surprise surpriseFor(Law law, Draws draws) {
        return !(law instanceof Series) && law.deviation() > 0 && law.tailIndex() > LIGHT_ENOUGH
                ? draws.newSurprise()
                : null;
    }

    /** @param own the same laws as they stand in this run, or null if they never change */
    public Durations following(ChangingLaws own) {
        changing = own;
        return this;
    }

    /** A time that is not snapped. */
    public double draw(int customerClass) {
        double time = sample(customerClass);
        note(customerClass, time);
        return time;
    }

    private void note(int customerClass, double time) {
        if (surprises != null && surprises[customerClass] != null && changing == null) {
            surprises[customerClass].lasted(time, means[customerClass]);
        }
    }

    private double sample(int customerClass) {
        if (changing != null) {
            return changing.draw(customerClass, draws, site);
        }
        if (samplers[customerClass] == null) {
            samplers[customerClass] = draws.samplerOf(laws[customerClass]);
        }
        draws.at(site);
        return samplers[customerClass].sample();
    }

    /** The end of a time that starts now. */
    public double drawEnd(int customerClass) {
        if (!draws.isCoupled() || cellLength == 0) {
            return agenda.now() + draw(customerClass);
        }
        double time = sample(customerClass);
        Law law = changing == null ? laws[customerClass] : changing.now(customerClass);
        double end = law.hasDensity() ? snap(law, time) : agenda.now() + time;
        note(customerClass, end - agenda.now());
        return end;
    }

    private double snap(Law law, double time) {
        double now = agenda.now();
        if (epoch != draws.epoch()) {
            epoch = draws.epoch();
            uses = uses == null ? new UseCounts() : uses;
            uses.clear();
        }
        double cell = Math.floor((now + time) / cellLength);
        SplitMix random = draws.random();
        // No time has these bits, so the cells' keys differ from those of the instants.
        long cellKey = SplitMix.childKey(draws.epochKey(site), ~Double.doubleToRawLongBits(cell));
        random.seek(SplitMix.childKey(cellKey, uses.use(cellKey)));
        double offered = (cell + random.nextDouble()) * cellLength;
        boolean taken =
                offered > now && Math.log(random.nextDouble()) < law.logDensity(offered - now) - law.logDensity(time);
        return taken ? offered : now + time;
    }
}
