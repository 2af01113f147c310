package org.hindsight.analysis.internal.chain.rules;

import java.util.Arrays;
import java.util.Optional;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;

/** A phase-type law in Cox's form: it starts in stage 0, and each stage leads to the next or ends the time. */
public final class Stages {
    /** The most stages of a law. */
    public static final int MOST = 1000;

    /** Of a service that a rate gives. */
    static final Stages UNIT = erlang(1, 1);

    private final double[] onward;
    private final double[] ending;

    private Stages(double[] onward, double[] ending) {
        this.onward = onward;
        this.ending = ending;
    }

    /** Empty unless the law is made of at most {@link #MOST} exponential stages. */
    public static Optional<Stages> of(Law law) {
        if (law.isExponential()) {
            return Optional.of(erlang(law.mean(), 1));
        }
        double[] given = law.kind() == LawKind.EMPIRICAL ? new double[0] : law.parameters();
        return switch (law.kind()) {
            case ERLANG -> ofShape(given[0], given[1]);
            case GAMMA -> ofShape(given[0], Math.pow(given[0] / given[1], 2));
            case COXIAN -> Optional.of(two(given[1] / given[0], (1 - given[1]) / given[0], 1 / given[2]));
            case HYPEREXPONENTIAL ->
                Optional.of(
                        given[1] <= given[2]
                                ? mixture(given[0], 1 / given[1], 1 - given[0], 1 / given[2])
                                : mixture(1 - given[0], 1 / given[2], given[0], 1 / given[1]));
            default -> Optional.empty();
        };
    }

    /** A deviation such as mean / sqrt(3) gives a whole shape but for rounding. */
    private static Optional<Stages> ofShape(double mean, double shape) {
        long whole = Math.round(shape);
        return whole <= MOST && Math.abs(shape - whole) <= 1e-12 * whole
                ? Optional.of(erlang(mean, (int) whole))
                : Optional.empty();
    }

    private static Stages erlang(double mean, int count) {
        Stages stages = new Stages(new double[count], new double[count]);
        Arrays.fill(stages.onward, 0, count - 1, count / mean);
        stages.ending[count - 1] = count / mean;
        return stages;
    }

    /** A slow exponential time is a fast one, followed by a slow one with probability 1 - slow / fast. */
    private static Stages mixture(double fastShare, double fast, double slowShare, double slow) {
        return two(slowShare * (fast - slow), fastShare * fast + slowShare * slow, slow);
    }

    private static Stages two(double firstOnward, double firstEnding, double secondEnding) {
        return new Stages(new double[] {firstOnward, 0}, new double[] {firstEnding, secondEnding});
    }

    boolean isSameAs(Stages other) {
        return other != null && Arrays.equals(onward, other.onward) && Arrays.equals(ending, other.ending);
    }

    int count() {
        return onward.length;
    }

    /** The rate of going on to the next stage. */
    double onward(int stage) {
        return onward[stage];
    }

    /** The rate at which the time ends. */
    double ending(int stage) {
        return ending[stage];
    }
}
