package org.hindsight.engine.internal.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;

/** A network's events, sorted by how {@link Drifts} can most quickly find what they do in a state. Threads may share it. */
public final class DriftRoutes {
    /** Roughly, in operations, as is the cost of a reading. */
    private static final int COST_OF_A_QUEUE = 32;

    private static final int COST_OF_A_TERM = 14;
    private static final int COST_OF_STEPPING = 150;

    final EventTable table;
    final DriftBasis basis;
    final Link[] links;
    final Choice[] choices;
    final Stepped[] stepped;

    /** By queue: the share of its services that take a customer away, whatever the other lengths. */
    final double[] leaving;

    /**
     * A route to one other queue.
     *
     * @param origin one past the queues for the outside, which serves at the rate 1
     * @param share of its origin's services
     * @param blocking 1 or 0
     * @param product the position of the control of the two lengths' product, or one past the controls
     */
    record Link(int origin, int destination, int capacity, double share, double blocking, int product) {}

    /** A route with a link for each of its destinations, of which {@link Preference} picks one. */
    record Choice(Link[] links, boolean prefersShorter) {}

    /** Any other event, with the pairs among the queues that it touches, as their places there and their control. */
    record Stepped(int event, int[][] pairs) {}

    public DriftRoutes(EventTable table, DriftBasis basis) {
        this.table = table;
        this.basis = basis;
        leaving = new double[table.queues() + 1];
        List<Link> single = new ArrayList<>();
        List<Choice> several = new ArrayList<>();
        table.oneEventEachWay()
                .mapToObj(table::event)
                .filter(DriftRoutes::isPlain)
                .forEach(event -> {
                    Event.Move move = (Event.Move) event;
                    Link[] own = linksOf(move);
                    if (own.length == 1) {
                        single.add(own[0]);
                    } else if (own.length > 1) {
                        several.add(new Choice(own, move.prefersShorter()));
                    }
                    if (move.origin() != Event.OUTSIDE && !move.blocks() && !move.abandons()) {
                        leaving[move.origin()] += shareOf(move);
                    }
                });
        links = single.toArray(Link[]::new);
        choices = several.toArray(Choice[]::new);
        stepped = IntStream.range(0, table.size())
                .filter(event -> !isPlain(table.event(event)) && !changesNothing(table.event(event)))
                .mapToObj(this::stepped)
                .toArray(Stepped[]::new);
    }

    private static boolean isPlain(Event event) {
        return event instanceof Event.Move move && !move.mayReturn() && move.hasPlainChoice();
    }

    private static boolean changesNothing(Event event) {
        return event instanceof Event.Move move && move.mayReturn() && move.destinations().length == 1;
    }

    private double shareOf(Event.Move move) {
        if (move.origin() == Event.OUTSIDE) {
            return move.rate();
        }
        return move.route() == null
                ? table.network().station(move.origin()).exitProbability()
                : move.route().probability();
    }

    private Link[] linksOf(Event.Move move) {
        int origin = move.origin() == Event.OUTSIDE ? table.queues() : move.origin();
        return Arrays.stream(move.destinations())
                .mapToObj(to -> new Link(
                        origin,
                        to,
                        table.capacity(to),
                        shareOf(move),
                        move.blocks() ? 1 : 0,
                        basis.productOf(origin, to).orElse(basis.size())))
                .toArray(Link[]::new);
    }

    private Stepped stepped(int event) {
        int[] touched = table.event(event).touched();
        List<int[]> pairs = new ArrayList<>();
        for (int one = 0; one < touched.length; one++) {
            for (int other = 0; other < one; other++) {
                OptionalInt product = basis.productOf(touched[one], touched[other]);
                if (product.isPresent()) {
                    pairs.add(new int[] {one, other, product.getAsInt()});
                }
            }
        }
        return new Stepped(event, pairs.toArray(int[][]::new));
    }

    /** About how many operations one reading takes. */
    public long cost() {
        long terms = links.length
                + basis.pairs().size()
                + Arrays.stream(choices)
                        .mapToLong(choice -> choice.links().length + 1)
                        .sum()
                + Arrays.stream(stepped)
                        .mapToLong(own -> table.event(own.event()).touched().length)
                        .sum();
        return (long) COST_OF_A_QUEUE * table.queues()
                + COST_OF_A_TERM * terms
                + (long) COST_OF_STEPPING * stepped.length;
    }
}
