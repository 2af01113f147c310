package org.hindsight.analysis.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hindsight.analysis.internal.closedform.LengthLaw;
import org.hindsight.analysis.internal.closedform.TimeLaw;
import org.hindsight.analysis.internal.closedform.Ways;
import org.hindsight.analysis.internal.closedform.Work;

/** The time to pass through open chains whose stays are independent and exponential, by uniformization. */
final class Stages implements TimeLaw {
    private final Work work;
    private final List<Move> moves = new ArrayList<>();
    private final double tickRate;

    /** The share of customers who have left after each number of ticks, and the share who have not. */
    private final List<double[]> afterTicks = new ArrayList<>();

    /** Where they are after the last of those ticks; the last place is outside. */
    private double[] shares;

    private record Move(int from, int to, double chance) {}

    /** @param rates of a stay at each queue */
    Stages(List<Chain> chains, IntToDoubleFunction rates, Work work) {
        this.work = work;
        double[] stays = chains.stream()
                .flatMap(chain -> chain.stops().stream())
                .mapToDouble(stop -> rates.applyAsDouble(stop.queue()))
                .toArray();
        tickRate = Arrays.stream(stays).max().orElseThrow();
        shares = new double[stays.length + 1];
        int first = 0;
        for (Chain chain : chains) {
            for (int stop = 0; stop < chain.stops().size(); stop++) {
                int from = first + stop;
                double ends = stays[from] / tickRate;
                shares[from] = chain.entering(stop);
                moves.add(new Move(from, from, 1 - ends));
                moves.add(
                        new Move(from, stays.length, ends * chain.waysFrom(stop).leaving()));
                for (Ways.Way way : chain.waysFrom(stop).onward()) {
                    moves.add(new Move(from, first + chain.numberOf(way), ends * way.probability()));
                }
            }
            first += chain.stops().size();
        }
        moves.add(new Move(stays.length, stays.length, 1));
        double entering = Arrays.stream(shares).sum();
        shares = Arrays.stream(shares).map(rate -> rate / entering).toArray();
        afterTicks.add(new double[] {0, 1});
    }

    @Override
    public double within(double limit) {
        return mean(limit, 0);
    }

    @Override
    public double beyond(double limit) {
        return mean(limit, 1);
    }

    @Override
    public double scale() {
        return 1 / tickRate;
    }

    private double mean(double limit, int side) {
        LengthLaw ticks = LengthLaw.poisson(tickRate * limit, work);
        while (afterTicks.size() <= ticks.last()) {
            tick();
        }
        return ticks.mean(count -> afterTicks.get(count)[side]);
    }

    private void tick() {
        work.spend(moves.size());
        work.keep(1);
        double[] next = new double[shares.length];
        for (Move move : moves) {
            next[move.to()] += shares[move.from()] < Double.MIN_NORMAL ? 0 : shares[move.from()] * move.chance();
        }
        shares = next;
        afterTicks.add(new double[] {
            next[next.length - 1], Arrays.stream(next, 0, next.length - 1).sum()
        });
    }
}
