package org.hindsight.simulator.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.Explanation;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.UnsuitableModelException;
import org.hindsight.simulator.internal.clock.Agenda;
import org.hindsight.simulator.internal.clock.CommonClock;
import org.hindsight.simulator.internal.clock.Draws;
import org.hindsight.simulator.internal.clock.SplitMix;
import org.hindsight.simulator.internal.clock.Surprise;
import org.hindsight.simulator.internal.customer.State;
import org.hindsight.simulator.internal.meter.NoisePlan;
import org.hindsight.simulator.internal.meter.NoiseSums;
import org.hindsight.simulator.internal.meter.Observation;
import org.hindsight.simulator.internal.meter.QueueMeter;
import org.hindsight.simulator.internal.meter.Recording;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** One run of a network from its initial state. It starts alone, and belongs to one thread. */
public final class Run implements Recording {
    /** The most customers and tasks at once beyond the closed classes. Each takes about 150 bytes. */
    public static final int MOST_CUSTOMERS = 500_000;

    /** How many events pass between two looks at the monitor and the limits. */
    private static final int STRIDE = 1 << 12;

    /** Far more events at one instant than all customers together could cause, unless they go round in no time. */
    private static final long MOST_AT_AN_INSTANT = 1 << 25;

    private final Shared shared;
    private final Wiring parts;
    private final Monitor monitor;
    private final long mostCustomers;

    /** Null unless it adds up controls. */
    private final NoiseSums noise;

    private final Surprise[] surprises;
    private long events;
    private double lastLookedAt = Double.NaN;
    private long eventsAtThatInstant;

    /** @param key of its own random numbers */
    public Run(Blueprint blueprint, double start, long key, Monitor monitor) {
        this.monitor = monitor;
        shared = new Shared(blueprint.layout(), start, SplitMix.childKey(key, 0));
        blueprint.noise().ifPresent(plan -> shared.draws.keepSurprises());
        parts = new Wiring(shared, blueprint.atOnce(), SplitMix.childKey(key, 1));
        mostCustomers = MOST_CUSTOMERS + 4 * shared.network.closedPopulation();
        shared.agenda.open();
        noise = blueprint
                .noise()
                .map(plan -> new NoiseSums(plan, shared.lengths.length))
                .orElse(null);
        surprises = new Surprise[noise == null ? 0 : noise.plan().sources().length];
        Arrays.setAll(
                surprises, source -> shared.draws.surprises().get(noise.plan().sources()[source]));
    }

    /** Takes on an older run's sources, which go on whatever the network does. It must come before {@link #begin}. */
    public void followSources(Run older) {
        for (int source = 0; source < parts.sources.size(); source++) {
            parts.sources.get(source).follow(older.parts.sources.get(source));
        }
    }

    /** Lets in those who are there from the start. */
    public Run begin() {
        parts.populate();
        settle();
        return this;
    }

    public Draws draws() {
        return shared.draws;
    }

    @Override
    public double now() {
        return shared.agenda.now();
    }

    /** How many alarms have rung, but for the wasted ticks of the common clock. */
    @Override
    public long events() {
        return events - shared.commonClock.wastedTicks();
    }

    public int length(int queue) {
        return shared.lengths[queue];
    }

    /** By queue. The array is the run's own. */
    public int[] lengths() {
        return shared.lengths;
    }

    Wiring parts() {
        return parts;
    }

    /** @param customerClass or {@link CustomerNetwork#ANY_CLASS} */
    public QueueMeter meter(int queue, int customerClass) {
        return shared.meters.ofQueue(queue, customerClass);
    }

    /** Takes the next event, or goes on to the time if that comes first. It returns whether there was one. */
    public boolean step(double until) {
        if (!ring(until, 1)) {
            shared.agenda.skipTo(until);
            return false;
        }
        if (events % STRIDE == 0) {
            look();
        }
        return true;
    }

    /** How many customers and tasks there are. */
    public int population() {
        return shared.ledger.population();
    }

    @Override
    public void advanceTo(double time) {
        while (noise == null ? ring(time, STRIDE) : ringInSlices(time)) {
            look();
        }
        look();
        shared.agenda.skipTo(time);
    }

    private boolean ringInSlices(double until) {
        int slice = noise.plan().slice();
        for (int rung = 0; rung < STRIDE; rung += slice) {
            if (!ring(until, slice)) {
                return false;
            }
            endSlice();
        }
        return true;
    }

    private void endSlice() {
        for (int source = 0; source < surprises.length; source++) {
            noise.note(source, surprises[source].at(now()));
        }
        noise.beginSlice(shared.lengths);
    }

    @Override
    public void readControls(Observation into, double weight) {
        if (noise != null) {
            endSlice();
            noise.read(into, weight);
        }
    }

    @Override
    public List<NoisePlan.Source> sourcesOfChance() {
        return IntStream.range(0, parts.queueOfSurprise.size())
                .mapToObj(source -> new NoisePlan.Source(
                        parts.queueOfSurprise.get(source),
                        shared.draws.surprises().get(source).occurrences()))
                .toList();
    }

    /** Goes on for so many events. It returns false if the network came to a standstill first. */
    public boolean advanceBy(long count) {
        for (long left = count; left > 0; left -= STRIDE) {
            if (!ring(Double.POSITIVE_INFINITY, (int) Math.min(left, STRIDE))) {
                return false;
            }
            look();
        }
        return true;
    }

    /** @return whether all these events came before the time */
    private boolean ring(double until, int count) {
        Agenda agenda = shared.agenda;
        CommonClock commonClock = shared.commonClock;
        Waiters waiters = shared.waiters;
        int rung = 0;
        for (; rung < count; rung++) {
            double alarmDue = agenda.next();
            double commonDue = commonClock.due();
            if (commonDue < alarmDue && commonDue < until) {
                commonClock.ring();
            } else if (alarmDue < until) {
                agenda.ringNext();
            } else {
                break;
            }
            if (!waiters.isSettled()) {
                settle();
            }
        }
        events += rung;
        return rung == count;
    }

    private void settle() {
        for (long moves = 1; !shared.waiters.isSettled(); moves++) {
            shared.waiters.moveNext();
            if (moves % STRIDE == 0) {
                look();
            }
        }
    }

    private void look() {
        monitor.checkCancelled();
        if (population() > mostCustomers) {
            Crowd fullest = fullest();
            throw fullest.canGrow() ? fullest.overloaded("a run") : tooCrowded(fullest.name());
        }
        eventsAtThatInstant = now() == lastLookedAt ? eventsAtThatInstant + STRIDE : 0;
        lastLookedAt = now();
        if (eventsAtThatInstant > MOST_AT_AN_INSTANT) {
            throw new UnsuitableModelException(
                    "there is no steady state: customers move without end while no time passes",
                    "give a queue on their way a time above 0");
        }
    }

    static LimitException tooCrowded(String where) {
        return new LimitException(
                Explanation.format("a run held over %,d customers at once, most of them at %s", MOST_CUSTOMERS, where),
                "give it less room or more service");
    }

    /** Where most customers are. */
    public Crowd fullest() {
        Crowd fullest = new Crowd("the joins", 0, false);
        for (Station station : parts.stations) {
            if (station.length() > fullest.customers()) {
                boolean limited = station.spec.capacity() != CustomerNetwork.UNLIMITED
                        || station.servers.hasPatience()
                        || station.spec.servers() == CustomerNetwork.UNLIMITED;
                fullest = new Crowd("the queue '" + station.spec.name() + "'", station.length(), !limited);
            }
        }
        for (Waiters.Group group : shared.waiters.groups()) {
            if (group.members().size() > fullest.customers()) {
                Station awaited = group.key()
                        .route()
                        .stations(group.key().pick())
                        .findFirst()
                        .orElseThrow();
                String name = awaited.regions.length > 0 && group.key().precedence() == Waiters.Precedence.OUTSIDE
                        ? "the line outside the region '" + awaited.regions[0].spec.name() + "'"
                        : "the customers who wait for room in '" + awaited.spec.name() + "'";
                fullest = new Crowd(name, group.members().size(), true);
            }
        }
        return fullest;
    }

    @Override
    public void requireNoDeadlock() {
        List<String> stuck = Deadlocks.find(shared, parts.stations);
        if (!stuck.isEmpty()) {
            throw new UnsuitableModelException(
                    "there is no steady state: a run ended in a deadlock, with the customers of "
                            + stuck.stream().limit(5).collect(Collectors.joining("', '", "'", "'"))
                            + " each waiting for room that the others hold",
                    "let one of their routes lose, give one of them unlimited room, or limit them together with a region");
        }
    }

    /** Stops or restarts a queue's services, to crowd the network. */
    public void setPaused(int queue, boolean paused) {
        parts.stations[queue].servers.setPaused(paused);
    }

    @Override
    public void read(Observation into, double weight) {
        shared.agenda.next();
        shared.meters.read(into, weight, now());
    }

    /** How far each round robin's turn, and each trace of services, is ahead of that in another run. */
    public int[] turnsAhead(Run other) {
        int[] ahead = new int[parts.roundRobins.size()];
        Arrays.setAll(ahead, position -> {
            Route route = parts.roundRobins.get(position);
            return Math.floorMod(route.pointer - other.parts.roundRobins.get(position).pointer, route.places.length);
        });
        return IntStream.concat(
                        Arrays.stream(ahead),
                        IntStream.range(0, parts.changingLaws.size())
                                .flatMap(queue ->
                                        parts.changingLaws.get(queue).linesAhead(other.parts.changingLaws.get(queue))))
                .toArray();
    }

    /** Whether all that bears on the future is equal, in two runs at one time that follow the same sources. */
    public boolean hasMet(Run other) {
        return Arrays.equals(shared.lengths, other.shared.lengths) && state().isSameAs(other.state());
    }

    private State state() {
        State state = new State();
        for (Station station : parts.stations) {
            station.describe(state);
        }
        parts.roundRobins.forEach(route -> state.add(route.pointer));
        parts.comparisons.forEach(comparison -> comparison.describe(state));
        parts.changingLaws.forEach(laws -> laws.positions().forEach(state::add));
        shared.waiters.describe(state);
        return state;
    }
}
