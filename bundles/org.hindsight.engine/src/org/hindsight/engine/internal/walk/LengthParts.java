package org.hindsight.engine.internal.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Influence;
import org.hindsight.engine.internal.events.LossRoutes;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.measure.TailBounds;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.experiment.internal.interval.Seen;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.split.Landscape;
import org.hindsight.experiment.internal.split.RareParts;
import org.hindsight.experiment.internal.split.Terrain;

/** The rare measures of a network that is sampled exactly. A loss has a part for each set of queues that must be full. */
public final class LengthParts implements RareParts {
    /** The events of a pilot's plain walks, at the least. */
    private static final double EVENTS_OF_A_PILOT = 1 << 21;

    private final Simulation simulation;
    private final EventTable table;
    private final List<Reward> rewards;
    private final TailBounds bounds;
    private final Map<RarePart, LengthTerrain> terrains = new HashMap<>();
    private final Influence influence;
    private final Landscape landscape;

    /** By the queue that is said to refuse, and then by all the destinations. */
    private final Map<Integer, Map<Set<Integer>, List<LossRoutes.Route>>> refusals = new TreeMap<>();

    public LengthParts(Simulation simulation, List<Reward> rewards, TailBounds bounds) {
        this.simulation = simulation;
        this.rewards = rewards;
        this.bounds = bounds;
        table = simulation.table();
        influence = new Influence(table);
        landscape = new Landscape(table.network().capacities());
        table.oneEventEachWay().mapToObj(table::event).forEach(this::link);
        for (LossRoutes.Route route : new LossRoutes(table).all()) {
            if (route.move().mayLose() && table.model().mayRefuse(route.move().route())) {
                refusals.computeIfAbsent(route.last(), first -> new LinkedHashMap<>())
                        .computeIfAbsent(Set.copyOf(route.move().route().destinations()), first -> new ArrayList<>())
                        .add(route);
            }
        }
    }

    private void link(Event event) {
        if (!(event instanceof Event.Move move)) {
            landscape.crowd(event.touched());
            return;
        }
        if (move.hasPlainChoice() && !move.prefersShorter()) {
            landscape.overflow(move.destinations());
        } else {
            landscape.crowd(move.destinations());
        }
        for (int destination : move.origin() == Event.OUTSIDE ? new int[0] : move.destinations()) {
            landscape.link(move.origin(), destination, move.route().probability(), move.blocks());
        }
    }

    @Override
    public double eventCost() {
        return 1;
    }

    @Override
    public Optional<String> objectionTo(Measure measure) {
        if (measure instanceof Measure.OfReward of
                && !(rewards.get(of.position())
                                .rangeOver(
                                        new int[table.queues()], table.network().capacities())
                                .low()
                        >= 0)) {
            return Optional.of("it may be negative");
        }
        double events =
                Math.max(EVENTS_OF_A_PILOT, Seen.OFTEN * simulation.pilot().meanCouplingTime());
        return partsOf(measure)
                .flatMap(part -> Arrays.stream(terrain(part).events()).mapToObj(table::event))
                .filter(event ->
                        event instanceof Event.Custom && event.rate() / table.totalRate() * events < Seen.OFTEN)
                .findFirst()
                .map(event ->
                        "it may rest on " + ((Event.Custom) event).definition().label()
                                + ", which is rare by its rate and not by the lengths");
    }

    @Override
    public List<Terrain<?>> of(Measure measure) {
        return partsOf(measure).<Terrain<?>>map(this::terrain).toList();
    }

    private LengthTerrain terrain(RarePart part) {
        return terrains.computeIfAbsent(
                part,
                own -> new LengthTerrain(
                        simulation, own, influence, landscape, own.atMost(table, bounds), terrains.size()));
    }

    private Stream<RarePart> partsOf(Measure measure) {
        int place = measure.place();
        IntStream customs = IntStream.range(table.firstCustom(), table.size());
        return switch (measure.formula().first()) {
            case FULL -> table.model().isUnlimited(place) ? Stream.empty() : Stream.of(new RarePart.Full(place));
            case REWARD ->
                Stream.<RarePart>of(new RarePart.Condition(rewards.get(place)))
                        .filter(part -> part.keys(table).length > 0);
            case REFUSED ->
                Stream.concat(
                        refusalsAt(place),
                        customs.filter(event -> lastOf(event) == place)
                                .mapToObj(event -> new RarePart.EventLoss(event, true)));
            default ->
                Stream.<Stream<RarePart>>of(
                                refusals.keySet().stream().flatMap(this::refusalsAt),
                                customs.mapToObj(event -> new RarePart.EventLoss(event, false)),
                                IntStream.range(0, table.queues())
                                        .filter(queue -> table.abandonRate(queue) > 0)
                                        .mapToObj(RarePart.Abandonment::new))
                        .flatMap(Function.identity());
        };
    }

    private Stream<RarePart> refusalsAt(int queue) {
        return refusals.getOrDefault(queue, Map.of()).values().stream().map(RarePart.Refusal::new);
    }

    private int lastOf(int event) {
        int[] touched = table.event(event).touched();
        return touched[touched.length - 1];
    }
}
