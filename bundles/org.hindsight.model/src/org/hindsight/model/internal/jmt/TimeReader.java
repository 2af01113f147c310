package org.hindsight.model.internal.jmt;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.hindsight.model.internal.validation.Words;

/** Reads the distributions of a station's times. JMT passes their parameters by position, whatever their names. */
final class TimeReader {
    private static final Map<String, Integer> PARAMETERS = Map.ofEntries(
            Map.entry("Exponential", 1),
            Map.entry("DeterministicDistr", 1),
            Map.entry("Uniform", 2),
            Map.entry("Erlang", 2),
            Map.entry("GammaDistr", 2),
            Map.entry("Normal", 2),
            Map.entry("Lognormal", 2),
            Map.entry("Pareto", 2),
            Map.entry("Weibull", 2),
            Map.entry("HyperExp", 3),
            Map.entry("CoxianDistr", 3),
            Map.entry("MMPP2Distr", 4));
    /** The part of JMT's formulas that means the same here. */
    private static final Pattern ARITHMETIC =
            Pattern.compile("(?:[\\d.]++(?:e[+-]?\\d++)?+|sqrt|exp|abs|[-+*/^()n\\s])++");

    private static final double BALANCE = 1e-9;

    private final JmtStation station;
    private final Objections objections;

    TimeReader(JmtStation station, Objections objections) {
        this.station = station;
        this.objections = objections;
    }

    static boolean isDisabled(Element strategy) {
        return strategy.isNull() || strategy.type().equals("DisabledServiceTimeStrategy");
    }

    /** @param strategy one of service, of arrivals or of retrials */
    JmtLaw read(Element strategy) {
        if (isDisabled(strategy) || strategy.type().equals("ZeroServiceTimeStrategy")) {
            return JmtLaw.ZERO;
        }
        if (strategy.type().equals("LoadDependentStrategy") && station.role == JmtStation.Role.QUEUE) {
            return byLoad(strategy);
        }
        if (!strategy.type().equals("ServiceTimeStrategy")) {
            objections.unknown(strategy, station + " has times by " + Words.quote(strategy.type()));
            return JmtLaw.ZERO;
        }
        return distribution(strategy, 0);
    }

    /** @param position that of the distribution among the owner's parts, before its parameters */
    JmtLaw distribution(Element owner, int position) {
        if (owner.parts().size() < position + 2) {
            objections.damaged(owner, station + " has a time without a distribution");
            return JmtLaw.ZERO;
        }
        Element law = owner.parts().get(position);
        Element parameters = owner.parts().get(position + 1);
        String type = law.type();
        if (PARAMETERS.containsKey(type) && parameters.parts().size() == PARAMETERS.get(type)) {
            return byNumbers(law, parameters.parts());
        }
        return switch (type) {
            case "Replayer" ->
                JmtLaw.written(
                        type, "replay(" + parameters.valueOf("String").strip().replaceFirst("(?s).*[/\\\\]", "") + ")");
            case "MAPDistr" -> listed(type, "markov", parameters.leaves().toList());
            case "PhaseTypeDistr" -> listed(type, "phases", parameters.leaves().toList());
            case "Burst" -> bursts(law, parameters);
            default -> {
                objections.unknown(
                        law,
                        station + " has the distribution "
                                + Words.quote(law.name().isEmpty() ? type : law.name())
                                + (PARAMETERS.containsKey(type)
                                        ? " with " + parameters.parts().size() + " parameters"
                                        : ""));
                yield JmtLaw.ZERO;
            }
        };
    }

    private JmtLaw byNumbers(Element law, List<Element> parameters) {
        String type = law.type();
        if (type.equals("MMPP2Distr")) {
            return listed(type, "modulated", parameters);
        }
        String subject =
                type.equals("Exponential") ? "the rate of " + station : "a parameter of the times of " + station;
        double least = type.matches("Normal|Lognormal")
                ? -Double.MAX_VALUE
                : type.matches("Uniform|HyperExp|CoxianDistr|DeterministicDistr") ? 0 : Double.MIN_VALUE;
        double[] values = parameters.stream()
                .mapToDouble(given -> objections.number(given, given.value(), least, subject))
                .toArray();
        if (DoubleStream.of(values).anyMatch(Double::isNaN)) {
            return JmtLaw.ZERO;
        }
        if (type.equals("Pareto") && values[0] <= 2) {
            objections.unknown(
                    law,
                    station + " has Pareto times of shape " + Words.number(values[0]) + ", with no finite variance");
            return JmtLaw.ZERO;
        }
        JmtLaw read = fromParameters(type, values);
        if (!Double.isFinite(read.mean())) {
            objections.refuse(law, "the times of " + station + " have no finite mean", "Give it rates above 0.");
            return JmtLaw.ZERO;
        }
        return read;
    }

    private static JmtLaw fromParameters(String type, double[] values) {
        double first = values[0];
        double second = values.length > 1 ? values[1] : Double.NaN;
        return switch (type) {
            case "Exponential" -> new JmtLaw(type, 1 / first, mean -> "exponential(" + mean + ")", first);
            case "DeterministicDistr" -> scaled(type, first, "fixed(%s)", first);
            case "Uniform" -> scaled(type, (first + second) / 2, "uniform(%s, %s)", first, second);
            case "Erlang" ->
                scaled(type, second / first, "erlang(%s, " + Draft.number(Math.floor(second)) + ")", second / first);
            case "GammaDistr" -> byMoments(type, "gamma", first * second, 1 / first);
            case "Normal" -> scaled(type, first, "normal(%s, %s)", first, second);
            case "Lognormal" ->
                byMoments(type, "lognormal", Math.exp(first + second * second / 2), Math.expm1(second * second));
            case "Pareto" -> byMoments(type, "pareto", first * second / (first - 1), 1 / (first * (first - 2)));
            case "Weibull" -> {
                double logMean = LogGamma.value(1 + 1 / second);
                yield byMoments(
                        type,
                        "weibull",
                        first * Math.exp(logMean),
                        Math.expm1(LogGamma.value(1 + 2 / second) - 2 * logMean));
            }
            // JMT fits one whose two stages carry equal shares of the mean, and that fit keeps its shape.
            case "HyperExp" ->
                scaled(
                        Math.abs(first / second * values[2] / (1 - first) - 1) < BALANCE ? "BalancedHyperExp" : type,
                        first / second + (1 - first) / values[2],
                        "hyperexponential(" + Draft.number(first) + ", %s, %s)",
                        1 / second,
                        1 / values[2]);
            // JMT gives the probability of leaving after the first stage.
            default ->
                scaled(
                        type,
                        1 / first + (1 - values[2]) / second,
                        "coxian(%s, " + Draft.number(1 - values[2]) + ", %s)",
                        1 / first,
                        1 / second);
        };
    }

    /** @param variation the variance over the square of the mean */
    private static JmtLaw byMoments(String type, String name, double mean, double variation) {
        return scaled(type, mean, name + "(%s, %s)", mean, mean * Math.sqrt(variation));
    }

    /** @param times the law's parameters that grow with its mean */
    private static JmtLaw scaled(String type, double mean, String form, double... times) {
        return new JmtLaw(
                type,
                mean,
                text -> form.formatted(DoubleStream.of(times)
                        .mapToObj(time -> time == mean
                                ? text
                                : mean == 0 ? Draft.number(time) : Draft.number(time / mean) + " * " + text)
                        .toArray()),
                Double.NaN);
    }

    private JmtLaw listed(String type, String name, List<Element> numbers) {
        return JmtLaw.written(
                type,
                numbers.stream()
                        .map(given -> Draft.number(objections.number(
                                given, given.value(), -Double.MAX_VALUE, "a parameter of the times of " + station)))
                        .collect(Collectors.joining(", ", name + "(", ")")));
    }

    /** The distribution holds the lengths of the two kinds of period, and its parameters the times within them. */
    private JmtLaw bursts(Element law, Element parameters) {
        List<JmtLaw> lengths = nested(law);
        List<JmtLaw> times = nested(parameters);
        if (lengths.size() != 2
                || times.size() != 2
                || station.role != JmtStation.Role.SOURCE
                || !times.stream().allMatch(JmtLaw::isExponential)) {
            objections.unknown(law, station + " has bursts of something other than Poisson arrivals");
            return JmtLaw.ZERO;
        }
        String chance = law.valueOf("Boolean").strip().equalsIgnoreCase("true")
                ? ""
                : ", "
                        + Draft.number(objections.amount(
                                law.part("Double").orElse(law), "the probability of a burst at " + station));
        return JmtLaw.written(
                law.type(),
                "bursts(" + lengths.get(0).text() + ", "
                        + Draft.number(times.get(0).mean()) + ", "
                        + lengths.get(1).text() + ", "
                        + Draft.number(times.get(1).mean()) + chance + ")");
    }

    private List<JmtLaw> nested(Element owner) {
        return owner.parts().stream()
                .filter(part -> part.type().equals("DistributionContainer"))
                .map(part -> distribution(part, 0))
                .toList();
    }

    /** Below the first range, that range holds. */
    private JmtLaw byLoad(Element strategy) {
        TreeMap<Integer, String> ranges = ranges(strategy, this::ofRange);
        return ranges.isEmpty()
                ? JmtLaw.ZERO
                : JmtLaw.written(strategy.type(), byRanges(Draft.quoted(station.name()), ranges));
    }

    /** What each range of loads has, by its start. */
    TreeMap<Integer, String> ranges(Element strategy, Function<Element, String> reader) {
        TreeMap<Integer, String> ranges = new TreeMap<>();
        for (Element range : strategy.entries("LDParameter")) {
            ranges.put(
                    objections.whole(range.part("Integer").orElse(range), 0, "a load of " + station),
                    reader.apply(range));
        }
        if (ranges.isEmpty()) {
            objections.damaged(strategy, station + " has no ranges of loads");
        }
        return ranges;
    }

    /** Halves the ranges, so that a long table does not nest deeply. */
    static String byRanges(String load, NavigableMap<Integer, String> ranges) {
        if (ranges.size() == 1) {
            return ranges.firstEntry().getValue();
        }
        int middle = List.copyOf(ranges.keySet()).get(ranges.size() / 2);
        return "if(" + load + " < " + middle + ", " + byRanges(load, ranges.headMap(middle, false)) + ", "
                + byRanges(load, ranges.tailMap(middle, true)) + ")";
    }

    /** A formula in the load n sets the mean. JMT's engine then keeps the deviation of a normal law, and the shape of the others. */
    private String ofRange(Element range) {
        JmtLaw law = distribution(range, 1);
        String formula = range.valueOf("String").strip().toLowerCase(Locale.ROOT);
        if (formula.isEmpty() || formula.equals("null") || !law.hasMean()) {
            return law.text();
        }
        if (!ARITHMETIC.matcher(formula).matches()) {
            objections.unknown(range, station + " has the mean time " + Words.quote(formula));
        }
        warnOfRefit(range, law, "with the load");
        String mean = "(" + formula.replace("n", Draft.quoted(station.name())) + ")";
        return law.type().equals("Normal")
                ? "normal(" + mean + ", "
                        + range.parts().get(2).parts().get(1).value().strip() + ")"
                : law.withMean().apply(mean);
    }

    /** JMT sets the mean of these laws by fitting them anew to two moments. */
    void warnOfRefit(Element place, JmtLaw law, String when) {
        if (law.type().matches("HyperExp|CoxianDistr|Weibull")) {
            objections.warn(
                    place,
                    "as the mean time of " + station + " changes " + when
                            + ", its law keeps its shape here, where JMT fits it anew to two moments",
                    "The two agree if the law was given in JMT by its mean and its coefficient of variation.");
        }
    }
}
