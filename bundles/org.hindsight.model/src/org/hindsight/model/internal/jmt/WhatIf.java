package org.hindsight.model.internal.jmt;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Parameter;

/** Turns a what-if analysis into the network's {@code vary}: one parameter, on which the others that change depend. */
final class WhatIf {
    private static final int MOST_STEPS = 10_000;
    /** Hides the rounding of evenly spaced steps. */
    private static final MathContext DIGITS = new MathContext(14);

    private final Draft draft;
    private final Element analysis;
    private final Map<String, String> fields = new HashMap<>();

    private WhatIf(Draft draft, Element analysis) {
        this.draft = draft;
        this.analysis = analysis;
        analysis.all("field").forEach(field -> fields.put(field.name(), field.attribute("value")));
    }

    static void addTo(Draft draft, Element analysis) {
        try {
            new WhatIf(draft, analysis).add();
        } catch (LeftOut reason) {
            draft.objections.warn(
                    analysis,
                    "the what-if analysis is left out: " + reason.getMessage(),
                    "Give sweep a --vary NAME=FROM:TO:STEP; convert shows the parameters.");
        }
    }

    private void add() {
        switch (analysis.type()) {
            case "ArrivalRateParametricAnalysis" ->
                varyLaws(
                        draft.visits.all().stream().filter(visit -> visit.station().role == JmtStation.Role.SOURCE),
                        true);
            case "ServiceTimesParametricAnalysis" ->
                varyLaws(
                        draft.visits.all().stream()
                                .filter(visit -> visit.station().name().equals(fields.get("Station"))),
                        false);
            case "NumberOfCustomerParametricAnalysis" -> varyPopulations();
            case "PopulationMixParametricAnalysis" -> varyMix();
            case "SeedParametricAnalysis" -> throw new LeftOut("it only varies the seed, which --seed sets");
            default -> throw new LeftOut("Hindsight does not know the kind " + Words.quote(analysis.type()));
        }
    }

    private boolean isForOneClass() {
        return fields.getOrDefault("Is single class", "true").equals("true");
    }

    private double number(String field) {
        String text = fields.getOrDefault(field, "");
        if (!text.matches("\\d{1,15}(\\.\\d*)?([eE]-?\\d{1,2})?")) {
            throw new LeftOut("its field " + Words.quote(field) + " is " + Words.quote(text));
        }
        return Double.parseDouble(text);
    }

    private int steps() {
        if (number("Steps") < 2 || number("Steps") > MOST_STEPS) {
            throw new LeftOut("it does not have from 2 to " + Words.count(MOST_STEPS) + " steps");
        }
        return (int) number("Steps");
    }

    private DoubleStream evenly(double from, double to) {
        int steps = steps();
        return IntStream.range(0, steps).mapToDouble(step -> from + (to - from) * step / (steps - 1));
    }

    private void vary(Parameter parameter, DoubleStream values) {
        draft.network
                .getVary()
                .add(values.distinct()
                        .mapToObj(value ->
                                Draft.number(new BigDecimal(value).round(DIGITS).doubleValue()))
                        .collect(Collectors.joining(",", parameter.getName() + "=", "")));
    }

    /** For all classes together, JMT goes from 100% of each rate or time to a given percentage. */
    private void varyLaws(Stream<Visit> candidates, boolean byRate) {
        List<Visit> visits = candidates
                .filter(draft.lawParameters::containsKey)
                .filter(visit -> !isForOneClass() || visit.customers().name().equals(fields.get("Class")))
                .toList();
        if (visits.isEmpty() || isForOneClass() && visits.size() > 1) {
            throw new LeftOut("it names no law with a mean that a class uses");
        }
        Parameter varied;
        if (isForOneClass()) {
            JmtLaw law = draft.visits.law(visits.get(0));
            double start = !byRate ? law.mean() : law.isExponential() ? law.rate() : 1 / law.mean();
            DoubleStream values = evenly(start, number("To"));
            varied = draft.lawParameters.get(visits.get(0));
            if (law.isExponential() != byRate) {
                Parameter inverse = draft.parameter(
                        draft.stem(visits.get(0)) + (byRate ? "_rate" : "_mean"), Draft.number(start), analysis);
                // Unlike a reciprocal, this gives the file's own number back to the last digit.
                varied.setValue(varied.getValue() + " * (" + inverse.getValue() + " / " + inverse.getName() + ")");
                varied = inverse;
            }
            vary(varied, values);
        } else {
            DoubleStream values = evenly(100, number("To"));
            varied = draft.parameter(byRate ? "arrivalPercent" : "servicePercent", "100", analysis);
            for (Visit visit : visits) {
                Parameter own = draft.lawParameters.get(visit);
                own.setValue(own.getValue() + (draft.visits.law(visit).isExponential() == byRate ? " * (" : " / (")
                        + varied.getName() + " / 100)");
            }
            vary(varied, values);
        }
        visits.forEach(visit -> new TimeReader(visit.station(), draft.objections)
                .warnOfRefit(analysis, draft.visits.law(visit), "in the what-if analysis"));
    }

    private JmtClass named() {
        return Optional.ofNullable(draft.model.classes().get(fields.get("Class")))
                .filter(draft.populations::containsKey)
                .orElseThrow(() -> new LeftOut("it names no closed class that has customers"));
    }

    /** Of the totals that keep the mix of the classes whole, JMT takes evenly spaced ones, rounding down. */
    private void varyPopulations() {
        List<JmtClass> classes = isForOneClass() ? List.of(named()) : List.copyOf(draft.populations.keySet());
        int total = classes.stream().mapToInt(customers -> customers.population).sum();
        int common = classes.stream()
                .map(customers -> BigInteger.valueOf(customers.population))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        if (common == 0 || number("To") < total) {
            throw new LeftOut("it has no population to raise");
        }
        int unit = total / common;
        DoubleStream values = evenly(0, Math.floor((number("To") - total) / unit))
                .map(step -> total + unit * Math.floor(step + Ways.ROUNDING));
        if (classes.size() == 1) {
            vary(draft.populations.get(classes.get(0)), values);
            return;
        }
        Parameter all = draft.parameter("population", Integer.toString(total), analysis);
        classes.forEach(customers -> draft.populations
                .get(customers)
                .setValue("round(" + all.getName() + " * " + customers.population + " / " + total + ")"));
        vary(all, values);
    }

    private void varyMix() {
        JmtClass first = named();
        List<JmtClass> others = draft.populations.keySet().stream()
                .filter(customers -> customers != first)
                .toList();
        if (others.size() != 1) {
            throw new LeftOut("it needs two closed classes that have customers");
        }
        int total = first.population + others.get(0).population;
        long start = Math.round(total * number("From"));
        DoubleStream values = evenly(0, (number("To") - number("From")) * total).map(step -> start + Math.round(step));
        draft.populations
                .get(others.get(0))
                .setValue(total + " - " + draft.populations.get(first).getName());
        vary(draft.populations.get(first), values);
    }
}
