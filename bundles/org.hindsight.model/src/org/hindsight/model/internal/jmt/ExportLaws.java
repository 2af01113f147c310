package org.hindsight.model.internal.jmt;

import static org.hindsight.model.internal.jmt.JmtElements.BOOLEAN;
import static org.hindsight.model.internal.jmt.JmtElements.DOUBLE;
import static org.hindsight.model.internal.jmt.JmtElements.INTEGER;
import static org.hindsight.model.internal.jmt.JmtElements.RANDOM;
import static org.hindsight.model.internal.jmt.JmtElements.STRATEGIES;
import static org.hindsight.model.internal.jmt.JmtElements.STRING;
import static org.hindsight.model.internal.jmt.JmtElements.array;
import static org.hindsight.model.internal.jmt.JmtElements.part;
import static org.hindsight.model.internal.jmt.JmtElements.value;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.experiment.internal.law.Bursts;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawByLength;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Shapes;

/** Writes laws as JMT's distributions. */
final class ExportLaws {
    static final int MOST_ROWS = 1000;

    private static final String SERVICE = STRATEGIES + "ServiceStrategies.";

    private static final String OBJECT = "java.lang.Object";
    private static final List<LawKind> BY_MEAN = List.of(LawKind.EXPONENTIAL, LawKind.FIXED, LawKind.ERLANG);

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
        if (law instanceof Bursts bursts) {
            return bursts(bursts);
        }
        double[] given = law instanceof LawByLength ? new double[0] : Shapes.of(law);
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
            case MODULATED ->
                named("Burst (MMPP2)", "MMPP2Distr", "MMPP2Par", reals("lambda0 lambda1 sigma0 sigma1", given));
            case MARKOV -> {
                int size = (int) Math.sqrt(given.length / 2.0);
                yield named(
                        "Burst (MAP)",
                        "MAPDistr",
                        "MAPPar",
                        matrix("D0", given, 0, size, size),
                        matrix("D1", given, size * size, size, size));
            }
            case PHASES -> {
                int size = (int) Math.sqrt(given.length);
                yield named(
                        "Phase-Type",
                        "PhaseTypeDistr",
                        "PhaseTypePar",
                        matrix("alpha", given, 0, 1, size),
                        matrix("T", given, size, size, size));
            }
            default -> new Element[0];
        };
    }

    private static Element matrix(String name, double[] numbers, int start, int rows, int columns) {
        return array(
                OBJECT,
                name,
                IntStream.range(0, rows)
                        .mapToObj(row -> array(
                                OBJECT,
                                "vector",
                                IntStream.range(0, columns)
                                        .mapToObj(column -> part(
                                                DOUBLE, "entry", value(numbers[start + row * columns + column]))))));
    }

    private static Element[] bursts(Bursts bursts) {
        if (bursts.means().contains(Double.POSITIVE_INFINITY)
                || !bursts.lengths().stream().allMatch(ExportLaws::hasEqual)) {
            return new Element[0];
        }
        String container = RANDOM + "DistributionContainer";
        return new Element[] {
            part(
                    RANDOM + "Burst",
                    "Burst (General)",
                    part(DOUBLE, "Probability", value(bursts.chance().orElse(0.5))),
                    part(
                            container,
                            "Length-Distribution_IntervalA",
                            distribution(bursts.lengths().get(0))),
                    part(
                            container,
                            "Length-Distribution_IntervalB",
                            distribution(bursts.lengths().get(1))),
                    part(BOOLEAN, "Round-Robin", value(bursts.chance().isEmpty()))),
            part(
                    RANDOM + "BurstPar",
                    "distrPar",
                    part(
                            container,
                            "Value-Distribution_IntervalA",
                            exponential(1 / bursts.means().get(0))),
                    part(
                            container,
                            "Value-Distribution_IntervalB",
                            exponential(1 / bursts.means().get(1))))
        };
    }

    /** The laws at the lengths 1, 2, ..., if JMT's table can hold them: it sets each one's mean, and keeps only its kind. */
    static Optional<List<Law>> table(LawByLength law, long longest) {
        try {
            return Optional.of(longest)
                    .filter(rows -> rows <= MOST_ROWS)
                    .map(rows -> IntStream.rangeClosed(1, rows.intValue())
                            .mapToObj(law::at)
                            .toList())
                    .filter(rows -> rows.stream().allMatch(row -> BY_MEAN.contains(row.kind()) && !isZero(row)));
        } catch (UnsuitableModelException noLaw) {
            return Optional.empty();
        }
    }

    static Element time(List<Law> table) {
        return part(
                SERVICE + "LoadDependentStrategy",
                "LoadDependentStrategy",
                array(
                        SERVICE + "LDParameter",
                        "LDParameter",
                        IntStream.range(0, table.size())
                                .filter(row -> row == 0 || !table.get(row).equals(table.get(row - 1)))
                                .mapToObj(row -> part(
                                                SERVICE + "LDParameter",
                                                "LDParameter",
                                                part(INTEGER, "from", value(row + 1)))
                                        .with(distribution(table.get(row)))
                                        .with(part(
                                                STRING,
                                                "function",
                                                value(BigDecimal.valueOf(
                                                                table.get(row).mean())
                                                        .toPlainString()))))));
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
