package org.hindsight.model.internal.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.network.Branch;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;

/**
 * The numbers and laws of a model's parts, with their defaults. Asking for one checks it: validation asks for all and
 * reads the findings, and whoever compiles a valid model asks again and reads the values. Where a method takes a class,
 * null stands for the customers of a model that names none.
 */
public final class NetworkValues {
    /** In place of a capacity or a number of servers. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final Network network;
    private final Numbers numbers;
    private final Findings findings;
    private final Set<String> queuesAndParameters = new LinkedHashSet<>();
    private final LawReader laws;
    private final MeasureReader measures;

    public NetworkValues(Network network, Map<String, String> settings, Findings findings) {
        this(network, new Numbers(network, settings, findings), findings);
    }

    NetworkValues(Network network, Numbers numbers, Findings findings) {
        this.network = network;
        this.numbers = numbers;
        this.findings = findings;
        network.getQueues().stream()
                .map(Queue::getName)
                .filter(Objects::nonNull)
                .forEach(queuesAndParameters::add);
        queuesAndParameters.addAll(numbers.parameters().keySet());
        laws = new LawReader(network, numbers, findings);
        measures = new MeasureReader(network, numbers, findings);
    }

    public Numbers numbers() {
        return numbers;
    }

    /** Counts those in service, whether it is given so or as a waiting room. May be {@link #UNLIMITED}. */
    public int capacity(Queue queue) {
        return (int) capacityOrNaN(queue);
    }

    double capacityOrNaN(Queue queue) {
        if (queue.getCapacity() != null || queue.getWaitingRoom() == null) {
            return limit(Field.of(queue, Literals.QUEUE__CAPACITY));
        }
        return serversOrNaN(queue) + limit(Field.of(queue, Literals.QUEUE__WAITING_ROOM));
    }

    /** May be {@link #UNLIMITED}. */
    public int servers(Queue queue) {
        return (int) serversOrNaN(queue);
    }

    double serversOrNaN(Queue queue) {
        return queue.getServers() == null ? 1 : numbers.wholeOrUnlimited(Field.of(queue, Literals.QUEUE__SERVERS), 1);
    }

    /** Infinite if absent, which a cast makes {@link #UNLIMITED}. */
    private double limit(Field field) {
        return field.text() == null ? Double.POSITIVE_INFINITY : numbers.wholeOrUnlimited(field, 0);
    }

    /** Of all classes together. May be {@link #UNLIMITED}. */
    public int capacity(Region region) {
        return (int) limit(Field.of(region, Literals.REGION__CAPACITY));
    }

    /** {@link #UNLIMITED} unless the class has a limit of its own. */
    public int capacity(Region region, CustomerClass customers) {
        return forClass(region.getCapacityByClass(), customers)
                .map(field -> (int) numbers.wholeOrUnlimited(field, 0))
                .orElse(UNLIMITED);
    }

    /** The places that one customer takes, which may be none. */
    public int size(Region region, CustomerClass customers) {
        return forClass(region.getSizes(), customers)
                .map(field -> (int) numbers.asWhole(field, numbers.real(field), 0, Limits.SIZE))
                .orElse(1);
    }

    /** Whether it refills its queue at once. */
    public boolean isUnlimited(Source source) {
        return source.getRate() != null && rate(source) == Double.POSITIVE_INFINITY;
    }

    /**
     * The constant rate of a source or of one server, or else one over the mean of the law that all classes have in its
     * place. It is NaN if it depends on lengths or classes, and 0 for a queue that only events serve.
     */
    public double rate(Node node) {
        if (node.getRate() == null && node instanceof Source source && source.getInterval() != null) {
            return 1 / interval(source).map(Law::mean).orElse(Double.NaN);
        }
        if (node.getRate() == null && node instanceof Queue queue && hasTimes(queue)) {
            return 1 / time(queue, null).map(Law::mean).orElse(Double.NaN);
        }
        return constant(rateFormula(node));
    }

    /**
     * What stands under {@code rate}, with no names left but those of queues. If it names none it is an {@link
     * Expression.Constant}: infinite for an unlimited source, and 0 for a queue with no rate.
     */
    public Expression rateFormula(Node node) {
        if (node.getRate() == null && node instanceof Queue) {
            return new Expression.Constant(0);
        }
        Field field = Field.of(node, Literals.NODE__RATE);
        return formula(
                field,
                value -> Double.isInfinite(value) && node instanceof Source
                        ? value
                        : numbers.asRate(field, numbers.finite(field, value)));
    }

    public double rate(NetworkEvent event) {
        return numbers.rate(Field.of(event, Literals.NETWORK_EVENT__RATE));
    }

    /** The total rate with 1, 2, ... customers present; empty unless the queue has such a table. */
    public List<Double> rates(Queue queue) {
        return table(queue, Literals.QUEUE__RATES, "rates", queue.getRates(), numbers::rate);
    }

    public List<Double> values(IndexTable table) {
        String label = "index table for " + Words.quote(table.getQueue().getName());
        List<Double> values = table(table, Literals.INDEX_TABLE__VALUES, label, table.getValues(), numbers::real);
        falls(values)
                .forEach(position -> findings.error(
                        table,
                        Literals.INDEX_TABLE__VALUES,
                        "the " + label + " of " + Words.name(table) + " must never decrease, but "
                                + Words.number(values.get(position)) + " follows "
                                + Words.number(values.get(position - 1)),
                        "Make each value at least the one before it."));
        return values;
    }

    /** The positions of the values that are below the one before. */
    static IntStream falls(List<Double> values) {
        return IntStream.range(1, values.size()).filter(position -> values.get(position) < values.get(position - 1));
    }

    /** NaN if it depends on lengths. */
    public double probability(Route route) {
        return route.getProbabilities().isEmpty() ? constant(probabilityFormula(route)) : Double.NaN;
    }

    /** With 1, 2, ... of the customer's class in its queue; empty unless the route has such a table. */
    public List<Double> probabilities(Route route) {
        return table(
                route, Literals.ROUTE__PROBABILITIES, "probabilities", route.getProbabilities(), numbers::probability);
    }

    /** How many of its destinations it compares, or sends tasks to. */
    public int sample(Route route) {
        int all = route.getDestinations().size();
        return route.getSample() == null
                ? all
                : (int) Math.min(all, numbers.whole(Field.of(route, Literals.ROUTE__SAMPLE), 1));
    }

    /** For each destination that has no branch. */
    public int tasks(Route route) {
        return route.getTasks() == null ? 1 : (int) numbers.whole(Field.of(route, Literals.ROUTE__TASKS), 1);
    }

    public List<Double> counts(Branch branch) {
        return branch.getCounts().isEmpty()
                ? List.of(1.0)
                : table(
                        branch,
                        Literals.BRANCH__COUNTS,
                        "count of tasks",
                        branch.getCounts(),
                        field -> numbers.whole(field, 0));
    }

    /** Of each count. */
    public List<Double> probabilities(Branch branch) {
        return branch.getProbabilities().isEmpty()
                ? List.of(1.0)
                : table(
                        branch,
                        Literals.BRANCH__PROBABILITIES,
                        "probability of tasks",
                        branch.getProbabilities(),
                        numbers::probability);
    }

    /** With no names left but those of queues. If it names none it is an {@link Expression.Constant}. */
    public Expression probabilityFormula(Route route) {
        Field field = Field.of(route, Literals.ROUTE__PROBABILITY);
        return field.text() == null
                ? new Expression.Constant(1)
                : formula(field, value -> numbers.asProbability(field, numbers.finite(field, value)));
    }

    /** A name that a queue and a parameter share means the parameter, as it did before queues could be named here. */
    private Expression formula(Field field, UnaryOperator<Double> check) {
        Expression parsed = numbers.parse(field, queuesAndParameters, "queues and parameters")
                .orElse(new Expression.Constant(Double.NaN));
        Expression formula = numbers.withoutParameters(parsed);
        if (parsed instanceof Expression.Constant
                || formula.names().stream().noneMatch(queuesAndParameters::contains)) {
            return new Expression.Constant(check.apply(numbers.realOrUnlimited(field, parsed)));
        }
        return formula.replace(name -> queuesAndParameters.containsAll(name.names())
                ? new Expression.Name(name.names().iterator().next())
                : new Expression.Constant(numbers.real(field, name)));
    }

    private static double constant(Expression formula) {
        return formula instanceof Expression.Constant constant ? constant.number() : Double.NaN;
    }

    public Optional<Law> interval(Source source) {
        return law(Field.of(source, Literals.SOURCE__INTERVAL));
    }

    /** Whether its services are given by laws, and not by a rate. */
    public static boolean hasTimes(Queue queue) {
        return queue.getTime() != null || !queue.getTimeByClass().isEmpty();
    }

    /** Whether it has servers that do anything, or else only events take its customers. */
    public static boolean hasService(Queue queue) {
        return hasTimes(queue) || queue.getRate() != null || !queue.getRates().isEmpty();
    }

    /** Empty if the queue has a rate, or no time for the class. */
    public Optional<Law> time(Queue queue, CustomerClass customers) {
        return forClass(queue.getTimeByClass(), customers)
                .map(laws::read)
                .orElseGet(() -> law(Field.of(queue, Literals.QUEUE__TIME)));
    }

    /** Empty for a class that never gives up. */
    public Optional<Law> patience(Queue queue, CustomerClass customers) {
        return forClass(queue.getPatienceByClass(), customers)
                .map(laws::read)
                .orElseGet(() -> law(Field.of(queue, Literals.QUEUE__PATIENCE)));
    }

    public Optional<Law> failsAfter(Queue queue) {
        return law(Field.of(queue, Literals.QUEUE__FAILS_AFTER));
    }

    public Optional<Law> repair(Queue queue) {
        return law(Field.of(queue, Literals.QUEUE__REPAIR));
    }

    Optional<Law> law(Field field) {
        return field.text() == null ? Optional.empty() : laws.read(field);
    }

    public double weight(Queue queue, CustomerClass customers) {
        return forClass(queue.getWeights(), customers)
                .map(field -> {
                    double weight = numbers.real(field);
                    return weight < Limits.SMALLEST_RATE || weight > Limits.LARGEST_RATE
                            ? numbers.reject(field, weight, "A weight is above 0, such as 1 or 2.5.")
                            : weight;
                })
                .orElse(1.0);
    }

    private static Optional<Field> forClass(List<? extends ClassValue> values, CustomerClass customers) {
        return values.stream()
                .filter(value -> customers != null && value.getCustomerClass() == customers)
                .findFirst()
                .map(Field::of);
    }

    /** The lower goes first. A class with none goes after all that have one. */
    public int priority(CustomerClass customers) {
        if (customers.getPriority() != null) {
            return (int) numbers.whole(Field.of(customers, Literals.CUSTOMER_CLASS__PRIORITY), 0);
        }
        return 1
                + network.getClasses().stream()
                        .filter(other -> other.getPriority() != null)
                        .mapToInt(this::priority)
                        .max()
                        .orElse(0);
    }

    /** 0 for an open class. */
    public int population(CustomerClass customers) {
        Field field = Field.of(customers, Literals.CUSTOMER_CLASS__POPULATION);
        return field.text() == null ? 0 : (int) numbers.asWhole(field, numbers.real(field), 1, Limits.POPULATION);
    }

    /** 0 for all of a customer's tasks. It is that of the classes with no needs of their own. */
    public int needs(Join join) {
        return needs(Field.of(join, Literals.JOIN__NEEDS));
    }

    /** 0 for all of a customer's tasks, and where there is a {@link #guard}. */
    public int needs(Join join, CustomerClass customers) {
        return needs(forClass(join.getNeedsByClass(), customers).orElseGet(() -> Field.of(join, Literals.JOIN__NEEDS)));
    }

    /** How many tasks of each of the model's classes a customer needs; empty if their classes do not matter. */
    public List<Integer> guard(Join join, CustomerClass customers) {
        return join.getNeedsByClass().stream()
                .filter(quorum -> quorum.getCustomerClass() == customers
                        && !quorum.getTasks().isEmpty())
                .limit(1)
                .flatMap(quorum -> network.getClasses().stream().map(each -> forClass(quorum.getTasks(), each)
                        .map(field -> (int) numbers.whole(field, 0))
                        .orElse(0)))
                .toList();
    }

    private int needs(Field field) {
        boolean needsAll = field.text() == null
                || field.text().strip().equalsIgnoreCase("all")
                        && !numbers.parameters().containsKey(field.text().strip());
        return needsAll ? 0 : (int) numbers.whole(field, 1);
    }

    /** A measure that is at fault is a constant NaN. */
    public MeasureDefinition measure(UserMeasure measure) {
        return measures.read(measure);
    }

    private static List<Double> table(
            EObject element, EAttribute feature, String label, List<String> texts, ToDoubleFunction<Field> reader) {
        return IntStream.range(0, texts.size())
                .mapToObj(position -> reader.applyAsDouble(new Field(
                        element, feature, "value " + (position + 1) + " in the " + label, texts.get(position))))
                .toList();
    }
}
