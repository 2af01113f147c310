package org.hindsight.experiment.internal.flow;

import java.util.ArrayList;
import java.util.List;

/**
 * The traffic equations of a network: the rate offered to a node is what comes from outside, plus shares of what other
 * nodes pass on. A node passes on all that it is offered, unless it has a limit or a threshold. Nodes are numbered from
 * 0, and may stand for anything, such as a class at a queue.
 */
public final class TrafficEquations {
    /** A share of what a node passes on. */
    record Feed(int from, double share) {}

    /**
     * The least solution.
     *
     * @param offered by node. It is infinite where a loop with no limit gives back all that it gets, or more
     * @param isSettled false if a large and tangled loop was so near to that case that the work was cut short. Its rates
     *     and those after it are then too low
     */
    public record Flows(double[] offered, boolean isSettled) {}

    private final List<List<Feed>> feeds = new ArrayList<>();
    private final List<Double> arrivals = new ArrayList<>();
    private final List<Double> limits = new ArrayList<>();
    private final List<Double> thresholds = new ArrayList<>();

    public TrafficEquations(int nodes) {
        for (int node = 0; node < nodes; node++) {
            addNode();
        }
    }

    /** Returns the new node's number. */
    public int addNode() {
        feeds.add(new ArrayList<>());
        arrivals.add(0.0);
        limits.add(Double.POSITIVE_INFINITY);
        thresholds.add(0.0);
        return size() - 1;
    }

    public int size() {
        return feeds.size();
    }

    /** The rate may be infinite, for a source that never runs dry. */
    public void addArrivals(int node, double rate) {
        arrivals.set(node, arrivals.get(node) + rate);
    }

    /** A route may lead back to its own node, and the shares of a node's routes may add up to more than 1, as at a fork. */
    public void addRoute(int from, int to, double share) {
        if (share > 0) {
            feeds.get(to).add(new Feed(from, share));
        }
    }

    /** The node passes on no more than this rate. */
    public void limitOutflow(int node, double rate) {
        limits.set(node, rate);
    }

    /** The node passes on only what it is offered beyond this rate, as an overflow does. */
    public void setThreshold(int node, double rate) {
        thresholds.set(node, rate);
    }

    /** Solves each loop on its own, upstream first, so the time is about linear in the routes of a sparse network. */
    public Flows solve() {
        double[] offered = new double[size()];
        boolean isSettled = true;
        for (int[] nodes : graph().components()) {
            isSettled &= new Loop(this, nodes, offered).solve();
        }
        return new Flows(offered, isSettled);
    }

    private Digraph graph() {
        List<List<Integer>> fed = new ArrayList<>();
        feeds.forEach(unused -> fed.add(new ArrayList<>()));
        for (int node = 0; node < size(); node++) {
            for (Feed feed : feeds.get(node)) {
                if (feed.from() != node && limit(feed.from()) > 0) {
                    fed.get(feed.from()).add(node);
                }
            }
        }
        return new Digraph(size(), fed::get);
    }

    /** The right-hand side of a node's equation. */
    double inflow(int node, double[] offered) {
        double fed = 0;
        for (Feed feed : feeds.get(node)) {
            fed += feed.share() * outflow(feed.from(), offered[feed.from()]);
        }
        return arrivals(node) + fed;
    }

    double outflow(int node, double offered) {
        return offered > threshold(node) ? Math.min(offered - threshold(node), limit(node)) : 0;
    }

    List<Feed> feeds(int node) {
        return feeds.get(node);
    }

    double arrivals(int node) {
        return arrivals.get(node);
    }

    double limit(int node) {
        return limits.get(node);
    }

    double threshold(int node) {
        return thresholds.get(node);
    }
}
