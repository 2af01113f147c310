package org.hindsight.testing.customers;

import static org.hindsight.simulator.internal.network.CustomerNetwork.ANY_CLASS;
import static org.hindsight.simulator.internal.network.CustomerNetwork.UNLIMITED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.QueueSpec.Order;
import org.hindsight.simulator.internal.network.RouteSpec.Choice;
import org.hindsight.simulator.internal.network.RouteSpec.IfFull;
import org.hindsight.simulator.internal.network.SourceSpec;

/** Draws a model that keeps the conditions of a network's description. It may yet be too large, or deadlock. */
final class RandomDraft {
    private static final int CUT = 18;

    /** The classes that a model has. */
    private enum People {
        ALIKE(1, 0),
        TWO_OPEN(2, 0),
        ONE_CLOSED(1, 1),
        TWO_CLOSED(2, 2),
        /** A closed class whose members belong to a second class while they are away from their start. */
        CLOSED_SWITCHING(2, 2),
        MIXED(2, 1);

        private final int classes;

        /** The first so many classes never leave. */
        private final int staying;

        People(int classes, int staying) {
            this.classes = classes;
            this.staying = staying;
        }
    }

    private final Dice dice;
    private final Slant slant;
    private final Sketch sketch = new Sketch();
    private final List<QueueSketch> queues = new ArrayList<>();
    private final People people;

    private RandomDraft(Dice dice, Slant slant) {
        this.dice = dice;
        this.slant = slant;
        if (slant == Slant.RARE_CLASS) {
            people = People.TWO_OPEN;
        } else if (slant == Slant.RARE_LOSS || dice.oneIn(2)) {
            people = dice.anyOf(List.of(People.ALIKE, People.TWO_OPEN));
        } else {
            people = dice.anyOf(List.of(People.values()));
        }
    }

    static SmallModel of(Dice dice, Slant slant) {
        return new RandomDraft(dice, slant).model();
    }

    private SmallModel model() {
        boolean forks = (people.staying == 0 || people == People.ONE_CLOSED) && dice.oneIn(4);
        int size = forks ? dice.between(3, 4) : dice.between(people.staying > 0 ? 2 : 1, 3);
        IntStream.range(0, size).forEach(queue -> addQueue(queue, size));
        addClasses();
        if (forks) {
            addFork();
        } else {
            addSources(() -> dice.route(dice.some(3, 0, size)));
            IntStream.range(0, size).forEach(this::addRoutes);
        }
        for (int region = 0; region < 2 && dice.oneIn(3); region++) {
            addRegion();
        }
        boolean takesCustomers = people == People.ALIKE && !forks && dice.oneIn(3) && addEvent();
        sketch.measure(new MeasureSpec.TimeAverage(Typed.square(anyQueue())));
        if (!takesCustomers) {
            addTimeMeasures(anyQueue(), dice.oneIn(2));
            addTimeMeasures(MeasureSpec.Time.NETWORK, !forks && dice.oneIn(3));
        }
        return sketch.model(CUT);
    }

    private void addClasses() {
        for (int kind = 0; people != People.ALIKE && kind < people.classes; kind++) {
            int priority = kind == 0 ? 2 : dice.anyOf(List.of(1, 1, 2, 3, 3));
            if (people == People.CLOSED_SWITCHING ? kind == 0 : kind < people.staying) {
                int start = people == People.TWO_CLOSED ? anyQueue() : 0;
                sketch.closedClass(priority, dice.between(1, people == People.ONE_CLOSED ? 4 : 3), start);
            } else {
                sketch.openClass(priority);
            }
        }
    }

    private void addQueue(int position, int size) {
        QueueSketch queue = sketch.queue();
        queues.add(queue);
        int capacity = dice.oneIn(people.staying > 0 ? 3 : 8)
                ? UNLIMITED
                : dice.between(1, 6 - size) + (slant == Slant.RARE_LOSS ? 2 : 0);
        int servers = capacity == UNLIMITED && dice.oneIn(3)
                ? UNLIMITED
                : Math.min(capacity, dice.anyOf(List.of(1, 1, 1, 2, 2, 3)));
        List<Order> orders = new ArrayList<>(
                List.of(Order.FIRST_COME, Order.FIRST_COME, Order.LAST_COME, Order.RANDOM, Order.SHARED));
        if (people.classes > 1) {
            orders.addAll(List.of(Order.PRIORITY, Order.PREEMPTIVE, Order.PREEMPTIVE));
        }
        queue.capacity(capacity).servers(servers).order(servers == UNLIMITED ? Order.FIRST_COME : dice.anyOf(orders));
        switch (dice.between(0, 5)) {
            case 0 -> queue.rate(dice.near(1));
            case 1 -> {
                int read = dice.between(0, size - 1);
                queue.rate(dice.oneIn(2) ? Typed.rising(dice.near(0.8), read) : Typed.falling(dice.near(2.5), read));
            }
            case 2 -> queue.times(law(1));
            default -> queue.times(law(1), law(0.7));
        }
        if (!queue.isShared()) {
            addMishaps(queue, servers, capacity);
        } else if (servers == 1 && people.classes > 1 && dice.oneIn(2)) {
            queue.weights(1.0, dice.anyOf(List.of(0.25, 3.0)));
        }
    }

    private void addMishaps(QueueSketch queue, int servers, int capacity) {
        if (servers < capacity && dice.oneIn(2)) {
            queue.patience(IntStream.range(0, people.classes)
                    .mapToObj(kind ->
                            kind < people.staying || dice.oneIn(5) ? Optional.<Law>empty() : Optional.of(law(1.5)))
                    .toList());
        }
        boolean areRare = slant == Slant.RARE_BREAKDOWNS;
        if (areRare ? queues.size() == 1 : dice.oneIn(5)) {
            double working = areRare ? 400 : 3;
            queue.breakdowns(
                    servers == 1 ? law(working) : sketch.exponential(dice.near(working)), law(areRare ? 30 : 0.8));
        }
    }

    private void addSources(Supplier<RouteSketch> routes) {
        for (int kind = people.staying; kind < people.classes; kind++) {
            double rate = dice.near(slant == Slant.RARE_CLASS && kind == 1 ? 0.002 : slant.load() / people.classes);
            int form = dice.between(slant == Slant.EVEN && kind == 0 ? 0 : 1, 5);
            SourceSpec.Arrivals arrivals =
                    switch (form) {
                        case 0 -> new SourceSpec.Unlimited();
                        case 1 -> new SourceSpec.Renewal(law(1 / rate));
                        case 2 -> new SourceSpec.Poisson(Typed.falling(2 * rate, anyQueue()));
                        default -> new SourceSpec.Poisson(LengthFunction.constant(rate));
                    };
            if (dice.oneIn(4)) {
                LengthFunction rest = form == 0 ? LengthFunction.constant(0.5) : probability(0.5);
                sketch.source(
                        arrivals,
                        kind,
                        routes.get().probability(0.5),
                        routes.get().probability(rest));
            } else {
                sketch.source(arrivals, kind, routes.get());
            }
        }
    }

    private void addRoutes(int queue) {
        int next = (queue + 1) % queues.size();
        if (people == People.CLOSED_SWITCHING) {
            queues.get(queue).routes(holding(queue, RouteSketch.to(next)).becomes(next == 0 ? 0 : 1));
            return;
        }
        for (int kind = 0; kind < people.staying; kind++) {
            RouteSketch onward = holding(queue, RouteSketch.to(next)).forClass(kind);
            if (dice.oneIn(2)) {
                RouteSketch other = holding(queue, dice.route(dice.some(2, 0, queues.size())));
                queues.get(queue)
                        .routes(onward.probability(0.625), other.forClass(kind).probability(0.375));
            } else {
                queues.get(queue).routes(onward);
            }
        }
        if (people.staying < people.classes) {
            addOpenRoutes(queue);
        }
    }

    private void addOpenRoutes(int queue) {
        List<RouteSketch> routes = new ArrayList<>();
        boolean goesBack = dice.oneIn(2);
        if (queue + 1 < queues.size() && !dice.oneIn(5)) {
            RouteSketch onward = dice.route(dice.some(2, queue + 1, queues.size()));
            routes.add((dice.oneIn(3) ? onward : holding(queue, onward))
                    .probability(goesBack || dice.oneIn(2) ? probability(0.625) : LengthFunction.constant(1)));
        }
        if (goesBack) {
            routes.add(dice.route(dice.some(2, 0, queues.size()))
                    .probability(probability(0.25))
                    .ifFull(dice.oneIn(3) ? IfFull.BLOCK : IfFull.LOSE));
        }
        for (RouteSketch route : routes) {
            if (people == People.MIXED) {
                route.forClass(1);
            } else if (people == People.TWO_OPEN) {
                route.forClass(dice.oneIn(3) ? dice.between(0, 1) : ANY_CLASS);
                route.becomes(dice.oneIn(2) ? dice.between(0, slant == Slant.RARE_CLASS ? 0 : 1) : ANY_CLASS);
            }
            queues.get(queue).routes(route);
        }
    }

    /** The second and third queue are the branches. The first stands before them, or is a branch too. */
    private void addFork() {
        boolean isClosed = people.staying > 0;
        boolean hasJoin = isClosed || !dice.oneIn(5);
        boolean isAtSource = !isClosed && dice.oneIn(2);
        Supplier<RouteSketch> fork =
                () -> (isAtSource ? RouteSketch.to(0, 1, 2) : RouteSketch.to(1, 2)).choose(Choice.ALL);
        addSources(isAtSource ? fork : () -> RouteSketch.to(0));
        if (!isAtSource) {
            queues.get(0).routes(isClosed || dice.oneIn(2) ? holding(0, fork.get()) : fork.get());
        }
        boolean hasFourth = queues.size() == 4;
        boolean isInBranch = hasFourth && (!hasJoin || dice.oneIn(2));
        if (hasJoin) {
            addJoin(isAtSource, hasFourth && !isInBranch, isClosed);
            IntStream.range(isAtSource ? 0 : 1, queues.size())
                    .filter(queue -> queue != (isInBranch ? 2 : 3))
                    .forEach(queue -> queues.get(queue).routes(RouteSketch.toJoin(0)));
        }
        addFourth(hasFourth, isInBranch, isClosed);
    }

    private void addJoin(boolean isAtSource, boolean leadsToFourth, boolean isClosed) {
        int needs = dice.oneIn(2) ? 0 : dice.between(1, isAtSource ? 2 : 1);
        RouteSketch onward = RouteSketch.to(leadsToFourth ? 3 : 0)
                .ifFull(isClosed ? IfFull.WAIT : IfFull.LOSE)
                .probability(isClosed || leadsToFourth ? 1 : 0.25);
        sketch.join(needs, isAtSource && !leadsToFourth ? new RouteSketch[0] : new RouteSketch[] {onward});
    }

    private void addFourth(boolean hasFourth, boolean isInBranch, boolean isClosed) {
        if (isInBranch) {
            RouteSketch route = RouteSketch.to(3).becomes(people == People.TWO_OPEN && dice.oneIn(2) ? 0 : ANY_CLASS);
            queues.get(2).routes(isClosed || dice.oneIn(2) ? holding(2, route) : route);
        } else if (hasFourth && isClosed) {
            queues.get(3).routes(holding(3, RouteSketch.to(0)));
        }
    }

    private void addRegion() {
        List<Integer> inside =
                Arrays.stream(dice.some(3, 0, queues.size())).sorted().boxed().toList();
        boolean waits = people.staying > 0 || dice.oneIn(2);
        List<Integer> byClass = new ArrayList<>(Collections.nCopies(people.classes, UNLIMITED));
        boolean isByClass = people.classes > 1 && dice.oneIn(2);
        if (isByClass) {
            byClass.set(dice.between(0, 1), dice.between(1, 2));
        }
        sketch.region(inside, isByClass && dice.oneIn(2) ? UNLIMITED : dice.between(2, 3), byClass, waits);
    }

    /** @return whether the event takes customers from a queue */
    private boolean addEvent() {
        CustomerNetwork network = sketch.network();
        int queue = anyQueue();
        QueueSpec spec = network.queues().get(queue);
        if (!network.regions().isEmpty() || spec.capacity() == UNLIMITED) {
            return false;
        }
        boolean takes = spec.service() instanceof QueueSpec.Rate
                && spec.breakdowns().isEmpty()
                && spec.routes().stream().noneMatch(route -> route.ifFull() == IfFull.WAIT);
        double rate = dice.near(slant.load() / 3);
        sketch.event(
                takes
                        ? SimpleEvents.negativeArrival(rate, queue)
                        : SimpleEvents.pairArrival(rate, queue, spec.capacity()));
        return takes;
    }

    private void addTimeMeasures(int place, boolean waitingOnly) {
        int asked = people.classes > 1 && dice.oneIn(2) ? dice.between(0, 1) : ANY_CLASS;
        MeasureSpec.Time time = new MeasureSpec.Time(place, asked, waitingOnly);
        sketch.measure(
                new MeasureSpec.Share(time, waitingOnly && dice.oneIn(4) ? 0 : dice.near(waitingOnly ? 0.7 : 2)));
        sketch.measure(new MeasureSpec.Percentile(time, dice.anyOf(List.of(0.5, 0.9, 0.95, 0.99))));
    }

    /** A route on which nobody is lost. */
    private RouteSketch holding(int from, RouteSketch route) {
        return route.ifFull(queues.get(from).isShared() || dice.oneIn(3) ? IfFull.BLOCK : IfFull.WAIT);
    }

    private LengthFunction probability(double most) {
        return dice.oneIn(4) ? Typed.falling(most, anyQueue()) : LengthFunction.constant(most);
    }

    private Law law(double roughMean) {
        return sketch.law(dice.phases(roughMean));
    }

    private int anyQueue() {
        return dice.between(0, queues.size() - 1);
    }
}
