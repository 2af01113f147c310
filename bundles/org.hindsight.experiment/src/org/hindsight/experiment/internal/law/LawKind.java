package org.hindsight.experiment.internal.law;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The laws that a model can name. */
public enum LawKind {
    EXPONENTIAL("mean"),
    FIXED("time"),
    UNIFORM("low", "high"),
    TRIANGULAR("low", "mode", "high"),
    ERLANG("mean", "stages"),
    /** With probability p an exponential time of the first mean, and otherwise one of the second. */
    HYPEREXPONENTIAL("p", "mean1", "mean2"),
    /** An exponential time of the first mean, followed with probability p by one of the second. */
    COXIAN("mean1", "p", "mean2"),
    /** A model names a file, and {@link #of} takes the values in it. */
    EMPIRICAL("file"),
    GAMMA("mean", "deviation"),
    LOGNORMAL("mean", "deviation"),
    WEIBULL("mean", "deviation"),
    PARETO("mean", "deviation"),
    /** A negative time is drawn again, so the law's own mean is above the parameter. */
    NORMAL("mean", "deviation"),
    /** The time to leave a chain of exponential phases: the chances of starting in each, then its matrix of rates. */
    PHASES("start", "rates"),
    /** As {@link #EMPIRICAL}, but in the file's order. */
    REPLAY("file"),
    /** Poisson events at one of two rates, between which it switches at the other two. */
    MODULATED("rate1", "rate2", "switch12", "switch21"),
    /** A Markovian arrival process: the matrix of the rates without an event, then that of those with one. */
    MARKOV("silent", "events"),
    /** Made by {@link Bursts#of}, since its parameters are laws. */
    BURSTS("length1", "mean1", "length2", "mean2"),
    /** Of a {@link LawByLength}, which a model writes as a condition or by naming a queue. */
    BY_LENGTH;

    private final List<String> parameterNames;

    LawKind(String... parameterNames) {
        this.parameterNames = List.of(parameterNames);
    }

    public static Optional<LawKind> withKey(String key) {
        return named().filter(kind -> kind.key().equals(key)).findFirst();
    }

    /** Those that a model can write. */
    public static Stream<LawKind> named() {
        return Stream.of(values()).filter(kind -> kind != BY_LENGTH);
    }

    /** Whether its times are independent, and a few numbers or a list of times say all of it. */
    public boolean isPlain() {
        return compareTo(NORMAL) <= 0;
    }

    /** Its name in a model. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> parameterNames() {
        return parameterNames;
    }

    /** How it is written, as in {@code uniform(low, high)}. */
    public String signature() {
        return key() + "(" + String.join(", ", parameterNames) + ")";
    }

    /** @throws UnsuitableModelException if there is no such law */
    public Law of(double... parameters) {
        ParameterRules.check(this, parameters);
        double first = parameters[0];
        return switch (this) {
            case EXPONENTIAL -> new Exponential(first);
            case FIXED -> new Fixed(first);
            case UNIFORM -> first == parameters[1] ? new Fixed(first) : new Uniform(first, parameters[1]);
            case TRIANGULAR ->
                first == parameters[2] ? new Fixed(first) : new Triangular(first, parameters[1], parameters[2]);
            case ERLANG -> parameters[1] == 1 ? new Exponential(first) : Gamma.erlang(first, parameters[1]);
            case HYPEREXPONENTIAL -> Hyperexponential.of(first, parameters[1], parameters[2]);
            case COXIAN -> Coxian.of(first, parameters[1], parameters[2]);
            case EMPIRICAL -> Empirical.of(parameters);
            case GAMMA, LOGNORMAL, WEIBULL, PARETO, NORMAL -> byMoments(first, parameters[1]);
            case PHASES -> PhaseType.of(parameters);
            case REPLAY -> Replay.of(parameters);
            case MODULATED, MARKOV -> MarkovSeries.of(this, parameters);
            case BURSTS, BY_LENGTH -> throw new IllegalArgumentException(key() + " is made of laws");
        };
    }

    private Law byMoments(double mean, double deviation) {
        if (deviation == 0) {
            return new Fixed(mean);
        }
        return switch (this) {
            case GAMMA -> deviation == mean ? new Exponential(mean) : Gamma.of(mean, deviation);
            case WEIBULL -> deviation == mean ? new Exponential(mean) : Weibull.of(mean, deviation);
            case LOGNORMAL -> Lognormal.of(mean, deviation);
            case PARETO -> Pareto.of(mean, deviation);
            default -> new CutNormal(mean, deviation);
        };
    }
}
