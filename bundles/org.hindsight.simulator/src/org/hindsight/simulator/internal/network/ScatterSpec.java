package org.hindsight.simulator.internal.network;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A fork whose tasks each look for room alone. A customer of whom it makes no task is lost.
 *
 * @param groups for each destination its branches, which are drawn independently
 * @param sample how many random destinations get their tasks
 */
public record ScatterSpec(List<List<Branch>> groups, int sample) {

    /**
     * Tasks that take one route, to one destination.
     *
     * @param counts how many there may be, of which one is above 0
     * @param chances of each count; they are above 0 and add up to 1
     */
    public record Branch(RouteSpec route, List<Integer> counts, List<Double> chances) {
        public int least() {
            return Collections.min(counts);
        }

        public int most() {
            return Collections.max(counts);
        }
    }

    public List<Branch> branches() {
        return groups.stream().flatMap(List::stream).toList();
    }

    /** The mean number of a branch's tasks for one customer. */
    public double mean(Branch branch) {
        return IntStream.range(0, branch.counts().size())
                        .mapToDouble(way ->
                                branch.counts().get(way) * branch.chances().get(way))
                        .sum()
                * sample
                / groups.size();
    }

    /** The fewest tasks that it makes of a customer. */
    public int least() {
        return totals(Branch::least).limit(sample).sum();
    }

    public int most() {
        return totals(Branch::most).skip(groups.size() - sample).sum();
    }

    private IntStream totals(ToIntFunction<Branch> count) {
        return groups.stream()
                .mapToInt(group -> group.stream().mapToInt(count).sum())
                .sorted();
    }
}
