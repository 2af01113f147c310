package org.hindsight.experiment.internal.law;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** A service whose law is set by its queue's length when it starts. As a law it is that of a lone customer. */
public final class LawByLength implements Law {

    private final IntFunction<Law> recipe;
    private final Map<Integer, Law> made = new ConcurrentHashMap<>();

    /** @throws UnsuitableModelException if the recipe gives a lone customer no law */
    public LawByLength(IntFunction<Law> recipe) {
        this.recipe = recipe;
        at(1);
    }

    /**
     * @param length counts the one who starts
     * @throws UnsuitableModelException if there is no law at that length
     */
    public Law at(int length) {
        return made.computeIfAbsent(length, recipe::apply);
    }

    @Override
    public LawKind kind() {
        return LawKind.BY_LENGTH;
    }

    @Override
    public double[] parameters() {
        return new double[0];
    }

    @Override
    public double mean() {
        return at(1).mean();
    }

    @Override
    public double deviation() {
        return at(1).deviation();
    }

    @Override
    public double tailIndex() {
        return at(1).tailIndex();
    }

    @Override
    public boolean hasDensity() {
        return at(1).hasDensity();
    }

    @Override
    public double logDensity(double time) {
        return at(1).logDensity(time);
    }

    @Override
    public ContinuousSampler sampler(UniformRandomProvider random) {
        return at(1).sampler(random);
    }

    @Override
    public ContinuousSampler residualSampler(UniformRandomProvider random) {
        return at(1).residualSampler(random);
    }
}
