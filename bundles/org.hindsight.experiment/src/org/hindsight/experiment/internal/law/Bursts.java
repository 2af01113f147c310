package org.hindsight.experiment.internal.law;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Poisson events whose rate changes from one period to the next. There are two kinds of period.
 *
 * @param lengths the law of each kind's length
 * @param means the mean time between events in each, which may be infinite
 * @param chance that a period is of the first kind; empty if the kinds take turns
 */
public record Bursts(List<Law> lengths, List<Double> means, OptionalDouble chance) implements Series {

    /** Periods for one event, on average. More would stall a run. */
    private static final double MOST_PERIODS = 1e6;

    /** @throws UnsuitableModelException if there are no such bursts */
    public static Bursts of(List<Law> lengths, List<Double> means, OptionalDouble chance) {
        for (int kind = 0; kind < 2; kind++) {
            ParameterRules.require(
                    lengths.get(kind).mean() > 0, "a period of bursts has no length", "give its law a mean above 0");
            ParameterRules.require(
                    means.get(kind) > 0,
                    "the mean" + (kind + 1) + " of bursts is " + ParameterRules.text(means.get(kind)),
                    "give one above 0, or unlimited for a pause");
            ParameterRules.checkTime("a mean of bursts", means.get(kind).isInfinite() ? 0 : means.get(kind));
        }
        double first = chance.orElse(0.5);
        ParameterRules.require(
                first >= 0 && first <= 1,
                "the p of bursts is " + ParameterRules.text(first),
                "give a probability from 0 to 1");
        Bursts bursts = new Bursts(lengths, means, chance);
        ParameterRules.require(
                (bursts.events(0) + bursts.events(1)) * MOST_PERIODS >= 1,
                "bursts has less than one arrival in a million periods",
                "give it longer periods or shorter means");
        return bursts;
    }

    /** What one kind adds to the length of an average period. */
    private double time(int kind) {
        return (kind == 0 ? chance.orElse(0.5) : 1 - chance.orElse(0.5))
                * lengths.get(kind).mean();
    }

    private double events(int kind) {
        return time(kind) / means.get(kind);
    }

    @Override
    public LawKind kind() {
        return LawKind.BURSTS;
    }

    @Override
    public double[] parameters() {
        return new double[] {lengths.get(0).mean(), means.get(0), lengths.get(1).mean(), means.get(1)};
    }

    @Override
    public double mean() {
        return (time(0) + time(1)) / (events(0) + events(1));
    }

    /** That of Poisson events, which is the least that it can be. It has no closed form. */
    @Override
    public double deviation() {
        return mean();
    }

    @Override
    public double next(Bookmark mark, UniformRandomProvider random) {
        double time = 0;
        while (true) {
            double gap = -Math.log1p(-random.nextDouble()) * means.get(mark.position);
            if (gap < mark.left) {
                mark.left -= gap;
                return time + gap;
            }
            time += mark.left;
            mark.position = chance.isEmpty() ? 1 - mark.position : random.nextDouble() < chance.getAsDouble() ? 0 : 1;
            mark.left = lengths.get(mark.position).sampler(random).sample();
        }
    }

    @Override
    public double start(Bookmark mark, UniformRandomProvider random) {
        mark.position = random.nextDouble() * (time(0) + time(1)) < time(0) ? 0 : 1;
        mark.left = lengths.get(mark.position).residualSampler(random).sample();
        return next(mark, random);
    }
}
