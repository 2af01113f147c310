package org.hindsight.engine.internal.rare;

import java.util.ArrayList;
import java.util.List;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.measure.Term;

/**
 * The parts that each observation is searched for, beside the measures, so that a run knows how often it saw them.
 * Threads may share it. It fills the end of an observation:
 *
 * <pre>
 * | refusals | each custom event: took effect, lost | each term: mean | each term: highest, -lowest | read yet |
 * </pre>
 *
 * A single state says for each route whether it refuses. A trajectory has one count of the losses on all routes that
 * are not read off a queue's lengths, since the kernels keep no more.
 */
public final class Watchlist {
    private final EventTable table;
    private final LossRoutes routes;
    private final boolean ofStates;
    private final int start;
    private final int refusals;

    /** For each reward, all its terms. */
    private final List<List<Term>> terms;

    /** The terms of all rewards in their order, but for plain lengths, which the measures tell of. */
    private final List<Term> watched = new ArrayList<>();

    /** For each reward, and one past the last, the position of its first term among those watched. */
    private final int[] firstWatched;

    /** @param start the number of variables before its own in an observation */
    public Watchlist(EventTable table, List<Reward> rewards, Exposure exposure, int start) {
        this.table = table;

        this.start = start;
        ofStates = exposure.isOfStates();
        routes = new LossRoutes(table);
        refusals = ofStates ? routes.all().size() : 1;
        terms = rewards.stream().map(reward -> reward.terms(table.queues())).toList();
        firstWatched = new int[rewards.size() + 1];
        for (int position = 0; position < rewards.size(); position++) {
            terms.get(position).stream().filter(term -> !term.isLength()).forEach(watched::add);
            firstWatched[position + 1] = watched.size();
        }
    }

    /** The length of a whole observation. */
    public int end() {
        return readFlag() + 1;
    }

    /** Where in an observation the values begin that cannot be averaged. */
    public int extremesStart() {
        return start + termMean(watched.size());
    }

    private int readFlag() {
        return extremesStart() + 2 * watched.size();
    }

    public Sightings newSightings() {
        return new Sightings(termMean(watched.size()), watched.size());
    }

    /** Adds a finished observation to the sightings. */
    public void add(double[] observation, Sightings sightings) {
        sightings.add(observation, start);
    }

    /** Notes what each term is in a state, which stands for this share of the observation. */
    public void readTerms(int[] state, double share, double[] observation) {
        boolean isFirst = observation[readFlag()] == 0;
        for (int term = 0; term < watched.size(); term++) {
            double own = watched.get(term).function().valueAt(state);
            int highest = extremesStart() + 2 * term;
            observation[start + termMean(term)] += share * own;
            observation[highest] = isFirst ? own : Math.max(observation[highest], own);
            observation[highest + 1] = isFirst ? -own : Math.max(observation[highest + 1], -own);
        }
        observation[readFlag()] = 1;
    }

    /** Notes which routes would refuse a customer in a single state. */
    public void readRefusals(int[] state, double[] observation) {
        for (int route = 0; route < refusals; route++) {
            observation[start + route] = routes.all().get(route).isRefusingIn(state, table) ? 1 : 0;
        }
    }

    /** @param customers all that a trajectory counted as lost, by routes and custom events */
    public void readCountedLosses(double customers, Firings firings, double[] observation) {
        observation[start] = customers - firings.allLost();
    }

    public void readFirings(Firings firings, double[] observation) {
        for (int event = table.firstCustom(); event < table.size(); event++) {
            observation[start + effects(event)] = firings.effects(event);
            observation[start + losses(event)] = ofStates ? Math.signum(firings.lost(event)) : firings.lost(event);
        }
    }

    LossRoutes routes() {
        return routes;
    }

    List<Term> terms(int reward) {
        return terms.get(reward);
    }

    int firstWatched(int reward) {
        return firstWatched[reward];
    }

    /** The variable of the sightings that tells of this route's refusals. */
    int refusals(int route) {
        return ofStates ? route : 0;
    }

    int effects(int event) {
        return refusals + 2 * (event - table.firstCustom());
    }

    int losses(int event) {
        return effects(event) + 1;
    }

    int termMean(int term) {
        return effects(table.size()) + term;
    }
}
