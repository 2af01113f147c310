package org.hindsight.model.internal.jmt;

import static org.hindsight.model.internal.jmt.JmtElements.DOUBLE;
import static org.hindsight.model.internal.jmt.JmtElements.RANDOM;
import static org.hindsight.model.internal.jmt.JmtElements.STRATEGIES;
import static org.hindsight.model.internal.jmt.JmtElements.part;
import static org.hindsight.model.internal.jmt.JmtElements.value;

import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.Shapes;

/** Writes laws as JMT's distributions. */
final class ExportLaws {
    private static final String SERVICE = STRATEGIES + "ServiceStrategies.";

    private ExportLaws() {}

    static boolean isZero(Law law) {
        return law.mean() == 0;
    }

    static boolean hasEqual(Law law) {
        return distribution(law).length > 0;
    }

    static Element time(Law law) {
        return isZero(law)
                ? part(SERVICE + "ZeroServiceTimeStrategy", "ZeroServiceTimeStrategy")
                : timed(distribution(law));
    }

    static Element rate(double rate) {
        return timed(exponential(rate));
    }

    /** For a class that a source does not bring. */
    static Element noArrivals() {
        return timed(value("null"));
    }

    /** For a class that never comes to a queue. */
    static Element noService() {
        return part(SERVICE + "DisabledServiceTimeStrategy", "DisabledServiceTimeStrategy");
    }

    private static Element timed(Element... distribution) {
        return part(SERVICE + "ServiceTimeStrategy", "ServiceTimeStrategy", distribution);
    }

    /** The distribution and its parameters; empty if JMT has no such law. */
    static Element[] distribution(Law law) {
        double[] given = Shapes.of(law);
        return switch (law.kind()) {
            case EXPONENTIAL -> exponential(1 / law.mean());
            case FIXED -> named("Deterministic", "DeterministicDistr", "DeterministicDistrPar", reals("t", given));
            case UNIFORM -> named("Uniform", reals("min max", given));
            case ERLANG ->
                named("Erlang", part(DOUBLE, "alpha", value(1 / given[1])), part("java.lang.Long", "r", value((long)
                        given[0])));
            case HYPEREXPONENTIAL ->
                named(
                        "Hyperexponential",
                        "HyperExp",
                        "HyperExpPar",
                        reals("p lambda1 lambda2", given[0], 1 / given[1], 1 / given[2]));
            // JMT's probability is that of stopping after the first phase.
            case COXIAN ->
                named(
                        "Coxian",
                        "CoxianDistr",
                        "CoxianPar",
                        reals("lambda0 lambda1 phi0", 1 / given[0], 1 / given[2], 1 - given[1]));
            case GAMMA -> named("Gamma", "GammaDistr", "GammaDistrPar", reals("alpha beta", given));
            case LOGNORMAL -> named("Lognormal", reals("mu sigma", given));
            case WEIBULL -> named("Weibull", reals("alpha r", given));
            case PARETO -> named("Pareto", reals("alpha k", given));
            case NORMAL -> named("Normal", reals("mean standardDeviation", given));
            default -> new Element[0];
        };
    }

    private static Element[] exponential(double rate) {
        return named("Exponential", reals("lambda", rate));
    }

    private static Element[] named(String name, Element... parameters) {
        return named(name, name, name + "Par", parameters);
    }

    private static Element[] named(String name, String type, String parameterType, Element... parameters) {
        return new Element[] {part(RANDOM + type, name), part(RANDOM + parameterType, "distrPar", parameters)};
    }

    private static Element[] reals(String names, double... numbers) {
        String[] each = names.split(" ");
        return IntStream.range(0, each.length)
                .mapToObj(at -> part(DOUBLE, each[at], value(numbers[at])))
                .toArray(Element[]::new);
    }
}
