package org.hindsight.analysis.internal.solver;

import org.hindsight.experiment.internal.Monitor;

/**
 * One level of the multilevel aggregation of Horton and Leutenegger (1994). The flows between groups of its states are
 * the rates of a smaller chain, whose stationary weights say by what factor each group is off. Nothing is subtracted.
 */
final class Level {
    /** A chain of at most so many states is solved by elimination. */
    static final int DENSE_STATES = 8;

    /** A coarser level is visited twice if its load stays below this, which keeps a cycle's cost in bounds. */
    private static final double MAX_LOAD = 0.8;
    /** Factors are raised to the power of one plus this. */
    private static final double OVERCORRECTION = 0.4;

    private final Chain chain;
    private final WideVector weights;
    private final Monitor monitor;
    /** This level's links over those of the finest, times the visits that it gets in a cycle. */
    private final double load;

    private int[] groupOf;
    private Graph members;
    private int[] linkFrom;
    private Level coarser;
    private int visits;

    Level(Chain chain, WideVector weights, double load, Monitor monitor) {
        this.chain = chain;
        this.weights = weights;
        this.load = load;
        this.monitor = monitor;
    }

    /** Lets the next cycle choose its groups anew. */
    void forgetGroups() {
        coarser = null;
    }

    /** Improves the weights in place. */
    void cycle() {
        monitor.checkCancelled();
        if (chain.size() <= DENSE_STATES) {
            Front.solve(chain, weights);
            return;
        }
        chain.sweep(weights, true);
        chain.sweep(weights, false);
        if (coarser == null) {
            chooseGroups();
        }
        sumFlows();
        coarser.weights.fillWithOnes();
        for (int visit = 0; visit < visits; visit++) {
            coarser.cycle();
        }
        overcorrect(coarser.weights);
        for (int state = 0; state < chain.size(); state++) {
            weights.multiply(state, coarser.weights, groupOf[state]);
        }
        chain.sweep(weights, true);
        chain.sweep(weights, false);
    }

    /** One factor for a whole group falls short of a smooth error, by about half on each level. */
    private void overcorrect(WideVector factors) {
        for (int group = 1; visits > 1 && group < factors.size(); group++) {
            factors.multiplyByExp(group, OVERCORRECTION * factors.logRatio(group, factors, 0));
        }
    }

    private void chooseGroups() {
        Grouping grouping = new Grouping(chain, weights, monitor);
        groupOf = grouping.groupOf();
        members = grouping.members();
        linkFrom = new int[members.size()];
        Graph sources = grouping.sources();
        double loadPerVisit = load * sources.links() / chain.sources().links();
        visits = members.size() > DENSE_STATES && 2 * loadPerVisit <= MAX_LOAD ? 2 : 1;
        coarser = new Level(
                new Chain(sources, new WideVector(sources.links())),
                new WideVector(members.size()),
                visits * loadPerVisit,
                monitor);
    }

    private void sumFlows() {
        Graph sources = chain.sources();
        Graph groupSources = coarser.chain.sources();
        WideVector flows = coarser.chain.rates();
        for (int group = 0; group < members.size(); group++) {
            for (int link = groupSources.start(group); link < groupSources.end(group); link++) {
                linkFrom[groupSources.node(link)] = link;
                flows.clear(link);
            }
            for (int member = members.start(group); member < members.end(group); member++) {
                int state = members.node(member);
                for (int link = sources.start(state); link < sources.end(state); link++) {
                    int source = sources.node(link);
                    if (groupOf[source] != group) {
                        flows.addProduct(linkFrom[groupOf[source]], weights, source, chain.rates(), link);
                    }
                }
            }
        }
        coarser.chain.ratesChanged();
    }
}
