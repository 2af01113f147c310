package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.testing.customers.StateSpace.Row;

/**
 * The law of a customer's waiting or response time. A tagged customer is followed through an absorbing chain, which is
 * uniformized. States in which a wait does not grow take no time.
 */
public final class TimeLaw {
    private static final double NEGLIGIBLE = 1e-13;

    private final StateSpace space;
    private final List<Double> servedRates = new ArrayList<>();
    private final List<Double> lostRates = new ArrayList<>();
    private final double[] leavingRates;
    private final int[] timed;
    private final int[] untimed;
    private final double tickRate;
    private final double servedShare;

    /** The share of those let in who are served within each number of ticks. */
    private final List<Double> servedWithin = new ArrayList<>();

    /** Where they are after the last of those ticks. */
    private double[] mass;

    TimeLaw(Transitions transitions, List<State> states, double[] law, MeasureSpec.Time time, int mostStates) {
        space = new StateSpace(mostStates);
        Map<Integer, Double> starts = new HashMap<>();
        double letIn = 0;
        double servedAtOnce = 0;
        for (int state = 0; state < law.length; state++) {
            for (Transitions.Transition way : transitions.from(states.get(state), () -> Tag.toGive(time))) {
                Tag tag = way.step().tag;
                double flow = tag.isGiven() ? law[state] * way.rate() : 0;
                letIn += flow;
                servedAtOnce += tag.fate() == Tag.Fate.SERVED ? flow : 0;
                if (flow > 0 && tag.fate() == Tag.Fate.UNDER_WAY) {
                    starts.merge(space.numberOf(way.next()), flow, Double::sum);
                }
            }
        }
        space.explore(state -> absorb(transitions.from(state, () -> Tag.given(time))));
        int size = space.states().size();
        leavingRates = IntStream.range(0, size)
                .mapToDouble(
                        state -> Arrays.stream(space.rows().get(state).rates()).sum()
                                + servedRates.get(state)
                                + lostRates.get(state))
                .toArray();
        IntPredicate isTimed =
                state -> !time.waitingOnly() || space.states().get(state).taggedWaits();
        timed = IntStream.range(0, size).filter(isTimed).toArray();
        untimed = IntStream.range(0, size).filter(isTimed.negate()).toArray();
        tickRate = Arrays.stream(timed)
                .mapToDouble(state -> leavingRates[state])
                .max()
                .orElse(1);
        mass = new double[size];
        for (int state = 0; state < size; state++) {
            mass[state] = starts.getOrDefault(state, 0.0) / letIn;
        }
        servedWithin.add(servedAtOnce / letIn + drain(mass, untimed));
        servedShare = lostRates.stream().allMatch(rate -> rate == 0)
                ? servedWithin.get(0) + Arrays.stream(mass).sum()
                : servedWithin.get(0)
                        + drain(mass.clone(), IntStream.range(0, size).toArray());
    }

    /** The share of those let in who are served, and whose time is at most the limit. */
    public double share(double limit) {
        if (limit == 0) {
            return servedWithin.get(0);
        }
        PoissonDistribution ticks = PoissonDistribution.of(tickRate * limit);
        int most = ticks.inverseSurvivalProbability(NEGLIGIBLE);
        while (servedWithin.size() <= most) {
            tick();
        }
        return IntStream.rangeClosed(0, most)
                .mapToDouble(count -> ticks.probability(count) * servedWithin.get(count))
                .sum();
    }

    /** The least time that this share of those who are served stay within. */
    public double percentile(double share) {
        double wanted = share * servedShare;
        if (!(share(0) < wanted)) {
            return servedShare > 0 ? 0 : Double.NaN;
        }
        double low = 0;
        double high = 1 / tickRate;
        while (share(high) < wanted) {
            low = high;
            high *= 1.5;
        }
        while (high - low > 1e-11 * high) {
            double middle = (low + high) / 2;
            if (share(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Notes the rates at which the tagged customer's time ends, and returns the other transitions. */
    private List<Transitions.Transition> absorb(List<Transitions.Transition> all) {
        servedRates.add(rateOf(all, Tag.Fate.SERVED));
        lostRates.add(rateOf(all, Tag.Fate.LOST));
        return all.stream()
                .filter(way -> way.step().tag.fate() == Tag.Fate.UNDER_WAY)
                .toList();
    }

    private static double rateOf(List<Transitions.Transition> all, Tag.Fate fate) {
        return all.stream()
                .filter(way -> way.step().tag.fate() == fate)
                .mapToDouble(Transitions.Transition::rate)
                .sum();
    }

    private void tick() {
        double[] next = new double[mass.length];
        double served = 0;
        for (int state : timed) {
            next[state] += mass[state] * (1 - leavingRates[state] / tickRate);
            served += spread(state, mass[state] / tickRate, next);
        }
        mass = next;
        servedWithin.add(servedWithin.get(servedWithin.size() - 1) + served + drain(next, untimed));
    }

    /** Moves the mass on until these states are empty, and returns what was served on the way. */
    private double drain(double[] moving, int[] states) {
        double served = 0;
        double moved;
        do {
            moved = 0;
            for (int state : states) {
                double here = moving[state];
                moving[state] = 0;
                moved += here;
                served += spread(state, here / leavingRates[state], moving);
            }
        } while (moved > NEGLIGIBLE);
        return served;
    }

    private double spread(int state, double time, double[] into) {
        Row row = space.rows().get(state);
        for (int link = 0; link < row.targets().length; link++) {
            into[row.targets()[link]] += time * row.rates()[link];
        }
        return time * servedRates.get(state);
    }
}
