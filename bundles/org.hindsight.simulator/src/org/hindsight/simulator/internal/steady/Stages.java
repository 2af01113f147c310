package org.hindsight.simulator.internal.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.flow.Digraph;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.RouteSpec.Destination;
import org.hindsight.simulator.internal.network.ScatterSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Every stage that a customer or a task may get to, with the ways between them. Stages are known by their numbers. */
final class Stages {
    static final int MOST_STAGES = 2_000_000;
    /** Probabilities such as 0.1 + 0.2 + 0.7 miss 1 by rounding alone; so small a rest is no way out. */
    static final double ROUNDING = 1e-12;

    /**
     * A move whose probability may be above 0.
     *
     * @param targets the stages that it may lead to, in the route's order; for a fork, the fork's own
     */
    record Way(Move move, Range probability, List<Integer> targets) {}

    /**
     * All routes that fork one class to the same destinations.
     *
     * @param parents the forks whose tasks are forked again here, or {@link Stage#WHOLE}
     * @param meetings the stages at which its tasks wait at joins
     */
    record Fork(
            int stage,
            List<Destination> branches,
            Optional<ScatterSpec> scatter,
            Set<Integer> parents,
            List<Integer> meetings) {

        /** The fewest tasks that it makes of a customer. */
        int least() {
            return scatter.map(ScatterSpec::least).orElse(branches.size());
        }

        int most() {
            return scatter.map(ScatterSpec::most).orElse(branches.size());
        }

        /** The mean number of tasks for each stage that follows its own. */
        double[] means() {
            return scatter.map(spec -> spec.branches().stream().mapToDouble(spec::mean))
                    .orElseGet(() -> branches.stream().mapToDouble(branch -> 1))
                    .toArray();
        }

        double mean() {
            return Arrays.stream(means()).sum();
        }
    }

    private record ForkKey(List<Destination> branches, Optional<ScatterSpec> scatter, int customerClass) {}

    private final CustomerNetwork network;
    private final Room room;
    private final Servers servers;
    private final EventFlows events;
    private final List<Stage> stages = new ArrayList<>();
    private final Map<Stage, Integer> numbers = new HashMap<>();
    private final List<List<Way>> ways = new ArrayList<>();
    private final List<List<Integer>> next = new ArrayList<>();
    private final List<List<Integer>> atQueue = new ArrayList<>();
    private final List<Fork> forks = new ArrayList<>();
    private final Map<ForkKey, Integer> forkNumbers = new HashMap<>();

    Stages(CustomerNetwork network, EventFlows events) {
        this.network = network;
        this.events = events;
        room = new Room(network);
        servers = new Servers(network, room);
        network.queues().forEach(queue -> atQueue.add(new ArrayList<>()));
        for (int source = 0; source < network.sources().size(); source++) {
            SourceSpec spec = network.sources().get(source);
            if (arrivalRate(spec).high() > 0) {
                number(new Stage(Stage.Kind.SOURCE, source, spec.customerClass(), Stage.WHOLE));
            }
        }
        closedClasses().forEach(this::start);
        IntStream.range(0, atQueue.size()).filter(events::feed).forEach(this::eventEntry);
        for (int stage = 0; stage < size() && !isCutShort(); stage++) {
            explore(stage);
        }
    }

    /** Then there are too many, and none may be read. */
    boolean isCutShort() {
        return size() > MOST_STAGES;
    }

    Range arrivalRate(SourceSpec source) {
        if (source.arrivals() instanceof SourceSpec.Poisson poisson) {
            return room.range(poisson.rate());
        }
        double rate = source.arrivals() instanceof SourceSpec.Renewal renewal
                ? 1 / renewal.interval().mean()
                : Double.POSITIVE_INFINITY;
        return new Range(rate, rate);
    }

    /** Those that have customers. */
    IntStream closedClasses() {
        return IntStream.range(0, network.classes().size())
                .filter(customerClass -> network.classes().get(customerClass).population() > 0);
    }

    int start(int closedClass) {
        return number(
                new Stage(Stage.Kind.QUEUE, network.classes().get(closedClass).start(), closedClass, Stage.WHOLE));
    }

    /** Where the customers are whom events put in a queue. */
    private int eventEntry(int queue) {
        return number(new Stage(Stage.Kind.QUEUE, queue, 0, Stage.WHOLE));
    }

    boolean isEventEntry(int stage) {
        return get(stage).isQueue()
                && !get(stage).isTask()
                && events.feed(get(stage).place());
    }

    private int number(Stage stage) {
        Integer known = numbers.putIfAbsent(stage, size());
        if (known != null) {
            return known;
        }
        if (stage.isQueue()) {
            atQueue.get(stage.place()).add(size());
        }
        stages.add(stage);
        ways.add(new ArrayList<>(1));
        next.add(new ArrayList<>(1));
        return size() - 1;
    }

    private void explore(int number) {
        Stage stage = get(number);
        if (stage.kind() == Stage.Kind.FORK) {
            for (Destination branch : forks.get(stage.place()).branches()) {
                int entry = arrival(branch, stage.customerClass(), stage.place());
                next.get(number).add(entry);
            }
            int scattered = forks.get(stage.place())
                    .scatter()
                    .map(spec -> spec.branches().size())
                    .orElse(0);
            for (int branch = 0; branch < scattered; branch++) {
                int entry = number(new Stage(Stage.Kind.BRANCH, branch, stage.customerClass(), stage.place()));
                next.get(number).add(entry);
            }
        } else if (stage.kind() == Stage.Kind.MEETING) {
            Fork fork = forks.get(stage.fork());
            fork.meetings().add(number);
            fork.parents().forEach(parent -> joinAgain(number, parent));
        } else if (!isUnserved(stage)) {
            for (RouteSpec route : routes(stage)) {
                if (route.isFor(stage.customerClass())) {
                    addWay(
                            number,
                            new Move(route, stage.isQueue() ? stage.place() : Move.NO_QUEUE, stage.customerClass()));
                }
            }
        }
    }

    /** Whether it is at a queue whose rate is always 0. */
    boolean isUnserved(Stage stage) {
        return stage.isQueue() && servers.leastTime(stage) == Double.POSITIVE_INFINITY;
    }

    private List<RouteSpec> routes(Stage stage) {
        return switch (stage.kind()) {
            case SOURCE -> network.sources().get(stage.place()).routes();
            case QUEUE -> network.queues().get(stage.place()).routes();
            case BRANCH ->
                List.of(forks.get(stage.fork())
                        .scatter()
                        .orElseThrow()
                        .branches()
                        .get(stage.place())
                        .route());
            default -> network.joins().get(stage.place()).routes();
        };
    }

    private void addWay(int from, Move move) {
        Range range = room.range(move.route().probability());
        if (range.high() > 0) {
            int fork = get(from).fork();
            List<Integer> targets = move.forks() ? forkTarget(move, fork) : targets(move, fork);
            ways.get(from).add(new Way(move, new Range(Math.min(1, range.low()), Math.min(1, range.high())), targets));
            next.get(from).addAll(targets);
        }
    }

    private List<Integer> targets(Move move, int fork) {
        List<Integer> targets = new ArrayList<>(1);
        for (Destination destination : move.route().destinations()) {
            if (room.mayEnter(move, destination)) {
                targets.add(arrival(destination, move.classAfter(), fork));
            }
            if (move.route().choice() == RouteSpec.Choice.FIRST && !room.mayLackRoom(move, destination)) {
                break;
            }
        }
        return targets;
    }

    private List<Integer> forkTarget(Move move, int parent) {
        List<Destination> branches = move.route().destinations();
        if (!branches.stream().allMatch(branch -> room.mayEnter(move, branch))) {
            return List.of();
        }
        Fork fork = forks.get(
                forkNumbers.computeIfAbsent(new ForkKey(branches, move.route().scatter(), move.classAfter()), key -> {
                    int stage = number(new Stage(Stage.Kind.FORK, forks.size(), key.customerClass(), forks.size()));
                    forks.add(new Fork(stage, branches, key.scatter(), new LinkedHashSet<>(), new ArrayList<>()));
                    return forks.size() - 1;
                }));
        if (fork.parents().add(parent)) {
            fork.meetings().forEach(meeting -> joinAgain(meeting, parent));
        }
        return List.of(fork.stage());
    }

    private int arrival(Destination destination, int customerClass, int fork) {
        if (!destination.isJoin()) {
            return number(new Stage(Stage.Kind.QUEUE, destination.position(), customerClass, fork));
        }
        // Tasks meet whatever classes they have come to have.
        return fork == Stage.WHOLE
                ? number(new Stage(Stage.Kind.JOINED, destination.position(), customerClass, fork))
                : number(new Stage(
                        Stage.Kind.MEETING,
                        destination.position(),
                        get(forks.get(fork).stage()).customerClass(),
                        fork));
    }

    private void joinAgain(int meeting, int parent) {
        int joined = number(
                new Stage(Stage.Kind.JOINED, get(meeting).place(), get(meeting).customerClass(), parent));
        next.get(meeting).add(joined);
    }

    CustomerNetwork network() {
        return network;
    }

    Room room() {
        return room;
    }

    Servers servers() {
        return servers;
    }

    EventFlows events() {
        return events;
    }

    int size() {
        return stages.size();
    }

    IntStream all() {
        return IntStream.range(0, size());
    }

    Stage get(int stage) {
        return stages.get(stage);
    }

    List<Way> ways(int stage) {
        return ways.get(stage);
    }

    List<Integer> next(int stage) {
        return next.get(stage);
    }

    List<Integer> atQueue(int queue) {
        return atQueue.get(queue);
    }

    List<Fork> forks() {
        return forks;
    }

    /** The queues among these stages, each once and in the model's order. */
    List<Integer> queuesOf(IntStream some) {
        return some.mapToObj(this::get)
                .filter(Stage::isQueue)
                .map(Stage::place)
                .distinct()
                .sorted()
                .toList();
    }

    /** The graph with these edges, but for those from a stage to itself. */
    Digraph graph(IntFunction<List<Integer>> successors) {
        return new Digraph(size(), stage -> successors.apply(stage).stream()
                .filter(to -> to != stage)
                .toList());
    }

    /** The probability with which one leaves the network from here, having taken no route. */
    Range exit(int stage) {
        Stage at = get(stage);
        if (at.kind() != Stage.Kind.JOINED && !at.isQueue() || isUnserved(at)) {
            return new Range(0, 0);
        }
        double low = 1;
        double high = 1;
        for (Way way : ways(stage)) {
            low -= way.probability().high();
            high -= way.probability().low();
        }
        return new Range(low > ROUNDING ? low : 0, high > ROUNDING ? high : 0);
    }

    /** Whether one may be gone from here before its service ends. */
    boolean mayVanish(int stage) {
        Stage at = get(stage);
        return at.isQueue() && (servers.mayGiveUp(at) || events.drain(at.place()));
    }

    boolean mayMakeNoTask(int stage) {
        return get(stage).kind() == Stage.Kind.FORK
                && forks.get(get(stage).place()).least() == 0;
    }

    /** What the join of a meeting needs. */
    JoinSpec.Quorum quorum(int meeting) {
        return network.joins().get(get(meeting).place()).quorum(get(meeting).customerClass());
    }

    /** The tasks at a guard may be of the wrong classes. */
    private boolean isGuarded(int stage) {
        return get(stage).kind() == Stage.Kind.MEETING && !quorum(stage).guard().isEmpty();
    }

    /** Whether one's way may end here, served or not. */
    boolean mayEnd(int stage) {
        return exit(stage).high() > 0
                || mayMakeNoTask(stage)
                || isGuarded(stage)
                || mayVanish(stage)
                || ways(stage).stream().anyMatch(way -> room.mayBeLost(way.move()));
    }
}
