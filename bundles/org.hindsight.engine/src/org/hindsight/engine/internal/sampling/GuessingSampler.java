package org.hindsight.engine.internal.sampling;

import java.util.function.Supplier;
import org.hindsight.engine.internal.coupling.Sampler;
import org.hindsight.engine.internal.lanes.VectorLanes;

/** For a caller who says nothing beforehand: after many indexes in a row, it expects those that follow. */
public final class GuessingSampler implements Sampler {
    /** The streak that earns a guess, and how far ahead the guess is kept. */
    private static final int STRETCH = VectorLanes.WINDOW;

    private final Supplier<Sampler> samplers;
    private Sampler sampler;
    private long next;
    private long streak;
    /** How many indexes the sampler expects. */
    private int expected;

    private long eventsOfEarlier;

    public GuessingSampler(Supplier<Sampler> samplers) {
        this.samplers = samplers;
        sampler = samplers.get();
    }

    @Override
    public void sample(long index, int[] state) {
        if (index != next && expected > 0) {
            eventsOfEarlier += sampler.eventsDrawn();
            sampler = samplers.get();
            expected = 0;
        }
        streak = index == next ? streak + 1 : 0;
        next = index + 1;
        if (streak >= STRETCH && expected < STRETCH) {
            sampler.lookAhead().expect(index + expected, index + expected + STRETCH);
            expected += STRETCH;
        }
        expected = Math.max(0, expected - 1);
        sampler.sample(index, state);
    }

    @Override
    public long eventsDrawn() {
        return eventsOfEarlier + sampler.eventsDrawn();
    }
}
