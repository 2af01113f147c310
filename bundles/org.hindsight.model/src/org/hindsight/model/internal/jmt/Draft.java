package org.hindsight.model.internal.jmt;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.Parameter;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.UserMeasure;

/** The network that an import builds, and which of its parts stands for what in the JMT model. */
final class Draft {
    static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    final Network network = FACTORY.createNetwork();
    final JmtModel model;
    final Visits visits;
    final Objections objections;
    final SourceMap source;
    /** Empty if the network needs no classes. */
    final Map<JmtClass, CustomerClass> classes = new LinkedHashMap<>();
    /** Each law's rate if it is exponential, and otherwise its mean, if it has one. */
    final Map<Visit, Parameter> lawParameters = new HashMap<>();

    final Map<JmtClass, Parameter> populations = new LinkedHashMap<>();
    /** The sources that stop when they are blocked. Each holds one customer who is not yet in JMT's system. */
    final Set<Visit> stalling = new HashSet<>();
    /** In a chain on the lengths, the share of each source's customers who come to no queue. */
    final Map<JmtStation, Double> bypassing = new LinkedHashMap<>();
    /** The stations for which the customers of each visit may be blocked. */
    final Map<Visit, Set<Visit>> blockers = new LinkedHashMap<>();

    /** Whether it is a chain on the lengths, which no measure may rob of its exact samples. */
    boolean isChain;

    private final Map<Part, Map<JmtStation, Queue>> queues = new EnumMap<>(Part.class);
    private final Set<String> names = new HashSet<>();

    /** The queues that one station may take. All but the first are there only for some rule of JMT's. */
    enum Part {
        MAIN(""),
        /** Where an arrival balks, or finds that it must retry. */
        DOOR(" (door)"),
        /** Where those wait who find the station full, and hold no server meanwhile. */
        OVERFLOW(" (overflow)"),
        ORBIT(" (orbit)"),
        /** Has no room, so that those who balk are lost. */
        BALKED(" (balked)"),
        /** Where a source or delay station, which sends one customer at a time, is blocked. */
        EXIT(" (exit)");

        final String suffix;

        Part(String suffix) {
            this.suffix = suffix;
        }
    }

    Draft(JmtModel model, Visits visits, Objections objections, SourceMap source) {
        this.model = model;
        this.visits = visits;
        this.objections = objections;
        this.source = source;
    }

    Optional<Queue> queue(JmtStation station, Part part) {
        return Optional.ofNullable(queues.getOrDefault(part, Map.of()).get(station));
    }

    Queue addQueue(JmtStation station, Part part) {
        Queue queue = addQueue(station, part == Part.MAIN ? station.name() : unused(station.name() + part.suffix));
        queues.computeIfAbsent(part, key -> new HashMap<>()).put(station, queue);
        return queue;
    }

    Queue addQueue(JmtStation station, String name) {
        Queue queue = FACTORY.createQueue();
        queue.setName(name);
        source.mark(queue, null, station.node.line());
        network.getQueues().add(queue);
        return queue;
    }

    void reserve(String name) {
        names.add(name);
    }

    String unused(String wanted) {
        String name = wanted;
        for (int count = 2; !names.add(name); count++) {
            name = wanted + "_" + Math.max(count, names.size());
        }
        return name;
    }

    /** Numbers become parameters so that they can be set, swept and sized. The name needs no quotes. */
    Parameter parameter(String wanted, String value, Element place) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(unused(wanted.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceFirst("^(?=\\p{N})", "_")));
        parameter.setValue(value);
        source.mark(parameter, null, place.line());
        network.getParameters().add(parameter);
        return parameter;
    }

    /** Returns the name of a new parameter for one of the station's counts. */
    String count(JmtStation station, String key, int value) {
        return parameter(station.name() + "_" + key, Integer.toString(value), station.node)
                .getName();
    }

    /** What the names of a visit's parameters begin with. */
    String stem(Visit visit) {
        return visit.station().name()
                + (model.classes().size() > 1 ? "_" + visit.customers().name() : "");
    }

    /** Returns the name of a new parameter for the rate of an exponential law, or the mean of another. */
    String lawParameter(Visit visit, JmtLaw law) {
        Parameter parameter = parameter(
                stem(visit) + (law.isExponential() ? "_rate" : "_mean"),
                number(law.isExponential() ? law.rate() : law.mean()),
                visit.station().node);
        lawParameters.put(visit, parameter);
        return parameter.getName();
    }

    ClassValue valueFor(JmtClass customers, String text) {
        ClassValue value = FACTORY.createClassValue();
        value.setCustomerClass(classes.get(customers));
        value.setValue(text);
        return value;
    }

    void addMeasure(String name, String expression, Element place) {
        UserMeasure measure = FACTORY.createUserMeasure();
        measure.setName(name);
        measure.setExpression(expression);
        source.mark(measure, null, place.line());
        network.getMeasures().add(measure);
    }

    /** Adds the measure of how often one of the stations is at the capacity that it was given. */
    void addLimitMeasure(List<JmtStation> unbounded, String limit) {
        String lengths = unbounded.stream()
                .map(station -> "`" + station.name().replace("`", "``") + "`")
                .collect(Collectors.joining(", "));
        addMeasure(
                JmtImport.LIMIT_MEASURE,
                (unbounded.size() > 1 ? "max(" + lengths + ")" : lengths) + " >= " + limit,
                unbounded.get(0).node);
    }

    /** A name as an expression has it. */
    static String quoted(String name) {
        return name.matches("(?!(?i:and|or|not)$)[A-Za-z_]\\w*") ? name : "`" + name.replace("`", "``") + "`";
    }

    /** Reads back as the very same number. */
    static String number(double value) {
        return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }
}
