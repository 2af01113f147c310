package org.hindsight.simulator.internal.method;

import java.util.Arrays;
import java.util.function.Predicate;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Mean;
import org.hindsight.experiment.internal.measure.Quantity;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.split.Landscape;
import org.hindsight.experiment.internal.split.Terrain;
import org.hindsight.experiment.internal.split.Walker;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.run.Census;
import org.hindsight.simulator.internal.steady.RangedFunction;

/**
 * A function of the lengths, or the customers that one queue loses, in a network of customers.
 *
 * @param customerClass whose losses count, or {@link CustomerNetwork#ANY_CLASS}
 */
record CustomerTerrain(CustomerParts parts, Mean mean, int customerClass) implements Terrain<Census> {
    static Range rangeOf(LengthFunction function, int[] low, int[] high) {
        return function.function() instanceof RangedFunction ranged ? ranged.rangeOver(low, high) : Range.NOT_NEGATIVE;
    }

    @Override
    public Walker<Census> newWalker(Predicate<int[]> counts, int stream, Monitor monitor) {
        return new CustomerWalker(this, counts, stream, monitor);
    }

    @Override
    public boolean needsAllKeys() {
        return mean.quantity() != Quantity.REWARD;
    }

    @Override
    public Landscape landscape() {
        return parts.landscape();
    }

    @Override
    public int[] keys() {
        return parts.keys(mean);
    }

    @Override
    public boolean mayYield(int[] low, int[] high) {
        int[] most = parts.most();
        return mean.quantity() == Quantity.REWARD
                ? rangeOf(parts.function(mean), low, high).high() > 0
                : Arrays.stream(keys()).allMatch(queue -> high[queue] == most[queue]);
    }

    /** Customers are taken to be lost no faster than events happen. */
    @Override
    public double peak() {
        return switch (mean.quantity()) {
            case FULL -> 1;
            case REWARD ->
                rangeOf(parts.function(mean), new int[parts.most().length], parts.most())
                        .high();
            default -> parts.plan().exposure().eventRate();
        };
    }

    @Override
    public double memory() {
        return Math.max(timeAnEvent(), parts.plan().exposure().memory());
    }

    @Override
    public double timeAnEvent() {
        return 1 / parts.plan().exposure().eventRate();
    }

    /** Keeps its streams apart from those of the other parts. */
    long key(long stream) {
        return SplitMix.childKey(
                SplitMix.childKey(SplitMix.childKey(stream, mean.quantity().ordinal()), mean.place()), customerClass);
    }
}
