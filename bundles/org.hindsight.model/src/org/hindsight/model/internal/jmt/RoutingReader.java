package org.hindsight.model.internal.jmt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Choice;

/** Reads where a station sends the customers of one class. */
final class RoutingReader {
    /** How far from 1 JMT lets a sum of probabilities be. */
    private static final double TOLERANCE = 1e-6;
    /** Of a weighted round robin, and of a table by load. */
    private static final int LONGEST_LIST = 10_000;

    private static final Map<String, Choice> CHOICES = Map.of(
            "RoundRobinStrategy", Choice.ROUND_ROBIN,
            "ShortestQueueLengthRoutingStrategy", Choice.FEWEST,
            "ShortestResponseTimeRoutingStrategy", Choice.QUICKEST_RESPONSE,
            "LeastUtilizationRoutingStrategy", Choice.LEAST_BUSY,
            "FastestServiceRoutingStrategy", Choice.QUICKEST_SERVICE);

    private final JmtModel model;
    private final JmtStation station;
    private final JmtClass customers;
    private final Objections objections;
    /** A strategy that does not name its targets keeps a closed class from the sinks. */
    private final List<JmtStation> open;

    private RoutingReader(JmtModel model, Visit visit, Objections objections) {
        this.model = model;
        this.objections = objections;
        station = visit.station();
        customers = visit.customers();
        open = station.connections.stream()
                .filter(target -> !customers.isClosed || target.role != JmtStation.Role.SINK)
                .toList();
    }

    /** Where the routing is refused, every connection counts as taken, so that what lies behind it is read too. */
    static List<Step> read(JmtModel model, Visit visit, Objections objections) {
        RoutingReader reader = new RoutingReader(model, visit, objections);
        if (visit.station().role == JmtStation.Role.SINK) {
            return List.of();
        }
        if (visit.station().role == JmtStation.Role.OTHER) {
            return reader.evenly();
        }
        return visit.station().isClassSwitch() ? reader.switchFirst() : reader.route();
    }

    /** JMT scales a row to a sum of 1, and gives the first class where all are 0. */
    private List<Step> switchFirst() {
        Element row =
                new Visit(station, customers).setting(station.service, "Object").orElse(null);
        if (row == null) {
            objections.damaged(station.node, station + " has no row for " + customers);
            return evenly();
        }
        Map<JmtClass, Double> shares = new LinkedHashMap<>();
        for (JmtClass next : model.classes().values()) {
            row.partFor(next)
                    .map(cell -> objections.amount(cell, "a probability of " + station))
                    .filter(share -> share > 0)
                    .ifPresent(share -> shares.put(next, share));
        }
        if (shares.isEmpty()) {
            shares.put(model.classes().values().iterator().next(), 1.0);
        }
        double sum = shares.values().stream().mapToDouble(share -> share).sum();
        List<Step> steps = new ArrayList<>();
        shares.forEach((next, share) -> new RoutingReader(model, new Visit(station, next), objections)
                .route()
                .forEach(step -> steps.add(step.times(share / sum, List.of()))));
        return steps;
    }

    private List<Step> route() {
        if (open.isEmpty()) {
            objections.refuse(
                    station.node,
                    station + " leads nowhere" + (station.connections.isEmpty() ? "" : " for the closed " + customers),
                    customers.isClosed ? "Connect it to a station." : "Connect it to a station or a sink.");
            return List.of();
        }
        if (station.isFork()) {
            return new ForkReader(new Visit(station, customers), this, objections).read();
        }
        return objections
                .require(
                        new Visit(station, customers).setting(station.output, "RoutingStrategy"),
                        station.output,
                        station + " has no routing for " + customers)
                .map(this::readStrategy)
                .orElseGet(this::evenly);
    }

    private List<Step> readStrategy(Element strategy) {
        return switch (strategy.type()) {
            case "RandomStrategy" -> evenly();
            case "EmpiricalStrategy" -> byProbabilities(strategy);
            case "LoadDependentRoutingStrategy" -> byLoad(strategy);
            case "ClassSwitchRoutingStrategy" -> withSwitches(strategy);
            case "WeightedRoundRobinStrategy" -> byWeights(strategy);
            case "PowerOfKRoutingStrategy" -> byPowerOfK(strategy);
            case "DisabledRoutingStrategy" -> {
                objections.refuse(
                        strategy,
                        "there is no steady state: " + customers + " comes to " + station
                                + ", which has its routing disabled, so its customers never leave",
                        "Give the class a routing there, or keep it away.");
                yield List.of();
            }
            default -> {
                if (CHOICES.containsKey(strategy.type())) {
                    yield choose(CHOICES.get(strategy.type()), 0);
                }
                objections.unknown(strategy, station + " routes by " + Words.quote(strategy.type()));
                yield evenly();
            }
        };
    }

    private List<Step> evenly() {
        return open.stream()
                .map(target -> Step.to(target, customers, 1.0 / open.size()))
                .toList();
    }

    /** Sinks and routers are always empty and take no time, so all of them tie. */
    private List<Step> choose(Choice choice, int sample) {
        Step step = Step.among(open, choice, sample, customers);
        boolean allTie = !step.remembers()
                && open.stream()
                        .noneMatch(
                                target -> target.role == JmtStation.Role.QUEUE || target.role == JmtStation.Role.OTHER);
        return open.size() == 1 || allTie ? evenly() : List.of(step);
    }

    private List<Step> byPowerOfK(Element strategy) {
        int sample = objections.whole(strategy.part("Integer").orElse(strategy), 1, "k at " + station);
        if (strategy.valueOf("Boolean").strip().equalsIgnoreCase("true")) {
            return choose(Choice.FEWEST_KNOWN, Math.min(sample, open.size()));
        }
        if (sample < open.size()) {
            objections.warn(
                    strategy,
                    station + " routes by the power of " + sample
                            + " without memory, where JMT compares all its stations whatever k is; so does the import",
                    "To compare only " + sample + ", convert it and add sample: " + sample + " to the route.");
        }
        return choose(Choice.FEWEST, 0);
    }

    /** Each round passes over the stations whose weight is below a level, which falls from the highest weight. */
    private List<Step> byWeights(Element strategy) {
        Map<JmtStation, Integer> weights = new HashMap<>();
        for (Element entry : strategy.entries("WeightEntry")) {
            int weight = objections.whole(entry.part("Integer").orElse(entry), 0, "a weight of " + station);
            connected(entry).ifPresent(target -> weights.put(target, weight));
        }
        int unit = weights.values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        if (unit == 0
                || weights.values().stream().mapToLong(weight -> weight / unit).sum() > LONGEST_LIST) {
            objections.refuse(
                    strategy,
                    "the weights of " + station + " give a round that is empty, or past the limit",
                    "Let them add up to a number from 1 to " + Words.count(LONGEST_LIST) + ".");
            return evenly();
        }
        List<JmtStation> turns = new ArrayList<>();
        for (int level = Collections.max(weights.values()); level > 0; level -= unit) {
            int least = level;
            station.connections.stream()
                    .filter(target -> weights.getOrDefault(target, 0) >= least)
                    .forEach(turns::add);
        }
        return List.of(
                turns.size() == 1
                        ? Step.to(turns.get(0), customers, 1)
                        : Step.among(turns, Choice.ROUND_ROBIN, 0, customers));
    }

    private List<Step> byProbabilities(Element owner) {
        List<Step> steps = new ArrayList<>();
        shares(owner, owner.entries("EmpiricalEntry"), (entry, share) -> connected(entry)
                .ifPresent(target -> steps.add(Step.to(target, customers, share))));
        return steps;
    }

    private List<Step> withSwitches(Element strategy) {
        List<Step> steps = new ArrayList<>();
        shares(strategy, strategy.entries("ClassSwitchRoutingParameter"), (way, share) -> connected(way)
                .ifPresent(target -> shares(
                        way, way.entries("EmpiricalEntry"), (entry, part) -> named(entry, entry.valueOf("String"))
                                .ifPresent(next -> steps.add(Step.to(target, next, share * part))))));
        return steps;
    }

    /** The load counts the customer who leaves, who is alone in a station that takes no time. */
    private List<Step> byLoad(Element strategy) {
        TreeMap<Integer, List<Step>> ranges = new TreeMap<>();
        for (Element range : strategy.entries("LoadDependentRoutingParameter")) {
            ranges.put(
                    objections.whole(range.part("Integer").orElse(range), 0, "a load of " + station),
                    byProbabilities(range));
        }
        if (ranges.floorKey(1) == null || ranges.lastKey() > LONGEST_LIST) {
            objections.refuse(
                    strategy,
                    "the ranges of the routing of " + station + " do not start at 1, or go past the limit",
                    "Let each start at a load from 1 to " + Words.count(LONGEST_LIST) + ".");
            return evenly();
        }
        if (station.role != JmtStation.Role.QUEUE || ranges.lastKey() <= 1) {
            return ranges.floorEntry(1).getValue();
        }
        List<Step> steps = new ArrayList<>();
        for (JmtStation target : station.connections) {
            List<Double> table = IntStream.rangeClosed(1, ranges.lastKey())
                    .mapToObj(load -> ranges.floorEntry(load).getValue().stream()
                            .filter(step -> step.targets().contains(target))
                            .mapToDouble(Step::probability)
                            .sum())
                    .toList();
            if (Collections.max(table) > 0) {
                steps.add(Step.to(target, customers, 1).times(1, table));
            }
        }
        return steps;
    }

    /** Hands on each entry that has a probability above 0, scaled so that they add up to 1. */
    void shares(Element owner, List<Element> entries, BiConsumer<Element, Double> taker) {
        double[] given = entries.stream()
                .mapToDouble(entry ->
                        objections.amount(entry.part("Double").orElse(entry), "a routing probability of " + station))
                .toArray();
        double sum = DoubleStream.of(given).reduce(0, Double::sum);
        if (Math.abs(sum - 1) > TOLERANCE) {
            objections.refuse(
                    owner,
                    "the routing probabilities of " + station + " add up to " + Words.number(sum)
                            + (model.classes().size() > 1 ? " for " + customers : ""),
                    "Make them add up to 1.");
        }
        for (int position = 0; position < given.length; position++) {
            if (given[position] > 0) {
                taker.accept(entries.get(position), given[position] / (Math.abs(sum - 1) > Ways.ROUNDING ? sum : 1));
            }
        }
    }

    /** The station that an entry names. */
    Optional<JmtStation> connected(Element entry) {
        String name = entry.valueOf("String");
        return objections.require(
                Optional.ofNullable(model.stations()
                                .getOrDefault(name, model.stations().get(name.strip())))
                        .filter(station.connections::contains),
                entry,
                station + " routes to " + Words.quote(name) + ", to which it has no connection");
    }

    Optional<JmtClass> named(Element place, String name) {
        return objections.require(
                Optional.ofNullable(model.classes().get(name)), place, "there is no class " + Words.quote(name));
    }
}
