package org.hindsight.study.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.model.internal.expression.ExpressionException;
import org.hindsight.model.internal.expression.ExpressionParser;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.SourceMap;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkRules;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.model.network.Source;
import org.hindsight.model.network.UserMeasure;
import org.hindsight.study.internal.extension.Extensions;

/** Validates a model and turns it into the engine's network. */
public final class ModelCompiler {
    private final Network model;
    private final NetworkValues values;
    private final Map<Queue, Integer> positions = new IdentityHashMap<>();

    private ModelCompiler(Network model, NetworkValues values) {
        this.model = model;
        this.values = values;
        model.getQueues().forEach(queue -> positions.put(queue, positions.size()));
    }

    /**
     * @param settings expressions that stand in for the values of the parameters that they name
     * @throws InputException with every problem of the file, unless all are warnings
     */
    public static CompiledModel compile(ModelFile file, Map<String, String> settings, Extensions extensions) {
        Findings findings = new Findings();
        Optional<CompiledModel> compiled = compile(file, settings, extensions, findings);
        return compiled.orElseThrow(() -> new InputException(file.source().problemsWith(findings.all())));
    }

    /** All that is wrong with a model, for editors. */
    public static List<Finding> validate(Network model) {
        return validate(model, Extensions.installed());
    }

    /** The same, with the kinds of event that these plug-ins contribute. */
    public static List<Finding> validate(Network model, Extensions extensions) {
        Findings findings = new Findings();
        compile(new ModelFile(model, new SourceMap("")), Map.of(), extensions, findings);
        return findings.all();
    }

    private static Optional<CompiledModel> compile(
            ModelFile file, Map<String, String> settings, Extensions extensions, Findings findings) {
        Network model = file.network();
        NetworkValues values = NetworkRules.check(model, settings, findings);
        EventCompiler events = new EventCompiler(model, extensions, values, findings);
        if (findings.preventRunning() || !file.source().problems().isEmpty()) {
            return Optional.empty();
        }
        ModelCompiler compiler = new ModelCompiler(model, values);
        List<Station> stations =
                model.getQueues().stream().map(compiler::station).toList();
        List<Arrivals> sources =
                model.getSources().stream().map(compiler::arrivals).toList();
        QueueingNetwork network = new QueueingNetwork(
                stations, sources, events.compile(new QueueingNetwork(stations, sources), compiler.positions));
        if (!findings.preventRunning()) {
            StructureRules.check(model, network, events.changes(), findings);
        }
        if (findings.preventRunning()) {
            return Optional.empty();
        }
        List<Reward> rewards = compiler.rewards();
        return Optional.of(new CompiledModel(
                file,
                new CompiledModel.Outline(
                        network.capacities(),
                        List.of(),
                        Map.of(),
                        values.numbers().parameters()),
                new CompiledModel.EngineForm(network, rewards),
                () -> new CustomerCompiler(network).compile(rewards),
                file.source().problemsWith(findings.all())));
    }

    private Station station(Queue queue) {
        if (!queue.getRates().isEmpty()) {
            return Station.loadDependent(queue.getName(), values.capacity(queue), values.rates(queue), routes(queue));
        }
        double rate = values.rate(queue);
        return Station.withServers(queue.getName(), values.capacity(queue), values.servers(queue), rate, routes(queue));
    }

    private Arrivals arrivals(Source source) {
        return new Arrivals(source.getName(), values.rate(source), routes(source));
    }

    private List<Routing> routes(Node node) {
        return node.getRoutes().stream().map(this::routing).toList();
    }

    private Routing routing(Route route) {
        List<Integer> destinations =
                route.getDestinations().stream().map(positions::get).toList();
        Routing routing =
                switch (route.getChoose()) {
                    case FIRST -> Routing.first(destinations);
                    case SHORTEST -> Routing.shortest(destinations);
                    case ROUND_ROBIN, RANDOM, ALL ->
                        throw new IllegalStateException("the engine has no choice " + route.getChoose());
                    case INDEX -> {
                        Map<Queue, List<Double>> tables = route.getIndexTables().stream()
                                .collect(Collectors.toMap(IndexTable::getQueue, values::values));
                        yield Routing.byIndex(
                                destinations,
                                route.getDestinations().stream()
                                        .map(tables::get)
                                        .toList());
                    }
                };
        routing = routing.withProbability(values.probability(route));
        return route.getIfFull() == IfFull.BLOCK ? routing.blocking() : routing;
    }

    private List<Reward> rewards() {
        Map<String, Integer> queues = new HashMap<>();
        positions.forEach((queue, position) -> queues.put(queue.getName(), position));
        List<Reward> rewards = new ArrayList<>();
        for (UserMeasure measure : model.getMeasures()) {
            try {
                rewards.add(Rewards.compile(
                        ExpressionParser.parse(measure.getExpression()),
                        queues,
                        values.numbers().parameters()));
            } catch (ExpressionException unreadable) {
                throw new IllegalStateException("validation let an unreadable measure pass", unreadable);
            }
        }
        return rewards;
    }
}
