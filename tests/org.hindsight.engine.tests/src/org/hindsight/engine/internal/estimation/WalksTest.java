package org.hindsight.engine.internal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.Firings;
import org.hindsight.engine.internal.events.Flows;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.hindsight.engine.internal.lanes.VectorModule;
import org.hindsight.engine.internal.measure.Reward;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.engine.internal.sampling.Pilot;
import org.hindsight.engine.internal.sampling.Simulation;
import org.hindsight.engine.internal.skipping.Dependents;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.batch.BatchJob;
import org.hindsight.experiment.internal.batch.Bytes;
import org.hindsight.experiment.internal.batch.SummableJob;
import org.hindsight.experiment.internal.batch.ThreadRunner;
import org.hindsight.experiment.internal.measure.Range;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.experiment.internal.random.RandomStream;
import org.hindsight.testing.Networks;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast walks against one that takes each event through the stepper and counts what it sees. */
class WalksTest {
    private static final Reward FIRST_LENGTH = new Reward() {
        @Override
        public double valueAt(int[] lengths) {
            return lengths[0];
        }

        @Override
        public Range rangeOver(int[] low, int[] high) {
            return new Range(low[0], high[0]);
        }

        @Override
        public int cost() {
            return 1;
        }
    };

    /** Each number of a trajectory, and the states that a visitor saw. */
    private static List<String> describe(TrajectoryPlan plan, Trajectory trajectory, List<String> seen) {
        List<String> lines = new ArrayList<>(seen);
        for (int queue = 0; queue < plan.table().queues(); queue++) {
            for (int length = 0; length <= plan.table().capacity(queue); length++) {
                lines.add("queue " + queue + " at " + length + ": " + trajectory.timeAt(queue, length));
            }
            if (plan.countsDepartures(queue)) {
                lines.add("queue " + queue + " let go " + trajectory.departures(queue));
                lines.add("queue " + queue + " delayed " + trajectory.delayed(queue));
            }
            lines.add("queue " + queue + " refused " + trajectory.refused(queue));
        }
        lines.add("lost " + trajectory.lost());
        lines.add("refused on entry " + trajectory.refusedOnEntry());
        return lines;
    }

    private record Counted(long[][] times, Flows flows, Flows countedLosses, Firings firings) implements Trajectory {
        @Override
        public double timeAt(int queue, int length) {
            return times[queue][length];
        }

        @Override
        public double departures(int queue) {
            return flows.departures(queue) + countedLosses.departures(queue);
        }

        @Override
        public double lost() {
            return countedLosses.lost();
        }

        @Override
        public double refused(int queue) {
            return countedLosses.refused(queue);
        }

        @Override
        public double refusedOnEntry() {
            return countedLosses.refusedOnEntry();
        }

        @Override
        public double delayed(int queue) {
            return countedLosses.delayed(queue);
        }

        @Override
        public double served() {
            return 0;
        }
    }

    private static List<String> plainWalk(Simulation simulation, TrajectoryPlan plan, int index) {
        EventTable table = plan.table();
        int[] state = start(table, index);
        long[][] times = new long[state.length][];
        Arrays.setAll(times, queue -> new long[table.capacity(queue) + 1]);
        Counted counted = new Counted(times, new Flows(state.length), new Flows(state.length), new Firings(table));
        Stepper stepper = new Stepper(table);
        List<String> seen = new ArrayList<>();
        for (long time = 0; time < plan.steps(); time++) {
            if (time % plan.rewardStride() == 0) {
                seen.add(Arrays.toString(state));
            }
            for (int queue = 0; queue < state.length; queue++) {
                times[queue][state[queue]]++;
            }
            int event = simulation.source().pick(stream(index).bitsAt(time));
            boolean isDirect = table.event(event) instanceof Event.Move move && move.isDirectArrival();
            stepper.apply(event, state, isDirect ? counted.flows() : counted.countedLosses());
        }
        return describe(plan, counted, seen);
    }

    private static int[] start(EventTable table, int index) {
        SplittableRandom random = new SplittableRandom(index);
        return Arrays.stream(table.network().capacities())
                .map(capacity -> random.nextInt(capacity + 1))
                .toArray();
    }

    private static RandomStream stream(int index) {
        return RandomStream.of(1, RandomStream.Purpose.SAMPLE, index);
    }

    private static TrajectoryPlan plan(Simulation simulation) {
        return new TrajectoryPlan(simulation.table(), List.of(FIRST_LENGTH), new Pilot(200, 1, 1, 1));
    }

    /** Adds a batch that moves from the first queue to the last, and one that arrives at the first. */
    private static QueueingNetwork withBatches(QueueingNetwork network) {
        int last = network.size() - 1;
        MonotoneTransition arrive =
                (lengths, tally) -> admit(lengths, 0, network.station(0).capacity(), 2, tally);
        MonotoneTransition transfer = (lengths, tally) -> {
            int batch = Math.min(2, lengths[0]);
            lengths[0] -= batch;
            tally.departed(0, batch);
            admit(lengths, 1, network.station(last).capacity(), batch, tally);
        };
        List<CustomEvent> events = new ArrayList<>(List.of(new CustomEvent("arrive", 0.3, List.of(0), arrive)));
        if (last > 0) {
            events.add(new CustomEvent("transfer", 0.4, List.of(0, last), transfer));
        }
        return new QueueingNetwork(network.stations(), network.sources(), events);
    }

    private static void admit(int[] lengths, int position, int capacity, int batch, Tally tally) {
        int admitted = Math.min(batch, capacity - lengths[position]);
        lengths[position] += admitted;
        tally.lost(batch - admitted);
    }

    private static QueueingNetwork network(int seed) {
        QueueingNetwork network = seed < 200 ? RandomNetworks.of(seed) : LaneNetworks.of(seed);
        return seed % 7 < 2 ? withBatches(network) : network;
    }

    /**
     * Jumps draw other events than the plain walk, so each count is held to the integral of its rate over the states that
     * were visited. The difference is a martingale with steps of 2 at most, and by Freedman's inequality passes the
     * allowance with a chance of about 1e-8; there are under 3,000 comparisons.
     */
    @Test
    void jumpsCountAtTheRatesOfTheStatesThatTheyVisit() {
        for (int seed = 0; seed < 200; seed++) {
            EventTable table = new EventTable(network(seed));
            TrajectoryPlan plan = new TrajectoryPlan(table, List.of(), new Pilot(1000, 1, 1, 1));
            Walk walk = new JumpWalk(plan, new Dependents(table), Monitor.NONE);
            Flows expected = new Flows(table.queues());
            Stepper stepper = new Stepper(table);
            walk.run(start(table, 1), stream(1), null);
            walk.run(start(table, 0), stream(0), (state, share) -> {
                for (int event = 0; event < table.size(); event++) {
                    if (!(table.event(event) instanceof Event.Move move && move.isDirectArrival())) {
                        expected.weigh(share * plan.steps() * table.event(event).rate() / table.totalRate());
                        stepper.apply(event, state.clone(), expected);
                    }
                }
            });
            double refused = 0;
            for (int queue = 0; queue < table.queues(); queue++) {
                assertNear(expected.refused(queue), walk.refused(queue), seed);
                assertNear(expected.delayed(queue), walk.delayed(queue), seed);
                refused += walk.refused(queue);
            }
            assertNear(expected.refusedOnEntry(), walk.refusedOnEntry(), seed);
            assertEquals(walk.lost(), refused, 1e-6, "model " + seed);
        }
    }

    private static void assertNear(double expected, double counted, int seed) {
        assertEquals(expected, counted, expected == 0 ? 0 : 9 * Math.sqrt(expected) + 26, "model " + seed);
    }

    @Test
    void theScalarWalkCountsTheSameInSegmentsOrWhole() {
        for (int seed = 0; seed < 300; seed++) {
            Simulation simulation = Runs.simulate(network(seed), seed);
            TrajectoryPlan plan = plan(simulation);
            int segment = seed % 2 == 0 ? EventSource.BLOCK : StepWalk.LONGEST_SEGMENT;
            Walk walk = new StepWalk(plan, new WalkWords(plan.table(), simulation.source()), segment, Monitor.NONE);
            for (int index = 0; index < 2; index++) {
                List<String> seen = new ArrayList<>();
                walk.run(start(plan.table(), index), stream(index), (state, share) -> seen.add(Arrays.toString(state)));
                assertEquals(plainWalk(simulation, plan, index), describe(plan, walk, seen), "model " + seed);
            }
        }
    }

    @Test
    void everyLaneCountsTheSame() {
        int suited = 0;
        for (int seed = 0; seed < 60; seed++) {
            Simulation simulation = Runs.simulate(LaneNetworks.of(seed), seed);
            TrajectoryPlan plan = plan(simulation);
            if (LaneWalks.suit(plan)) {
                suited++;
                compareLanes(simulation, plan, "model " + seed);
            }
        }
        assertTrue(suited >= 40, "only " + suited);
    }

    private static void compareLanes(Simulation simulation, TrajectoryPlan plan, String label) {
        WalkEntrants entrants = new WalkEntrants(plan, new WalkWords(plan.table(), simulation.source()));
        LaneWalks walks =
                new LaneWalks(plan, entrants.program(VectorModule.kernel().orElseThrow()), Monitor.NONE);
        List<List<String>> seen = new ArrayList<>();
        List<Walk.Visitor> visitors = new ArrayList<>();
        for (int lane = 0; lane < walks.lanes(); lane++) {
            List<String> own = new ArrayList<>();
            seen.add(own);
            visitors.add((state, share) -> own.add(Arrays.toString(state)));
            walks.start(lane, start(plan.table(), lane), stream(lane));
        }
        walks.run(plan.steps(), visitors);
        for (int lane = 0; lane < walks.lanes(); lane++) {
            assertEquals(
                    plainWalk(simulation, plan, lane), describe(plan, walks.trajectory(lane), seen.get(lane)), label);
        }
    }

    @ParameterizedTest
    @CsvSource({"TRAJECTORIES, 3001", "SAMPLES, 20001"})
    void lanesNeverChangeADigit(Estimator estimator, long samples) {
        List<String> digests = new ArrayList<>();
        for (String lanes : List.of("never", "always")) {
            Estimation estimation = LaneNetworks.under(lanes, () -> {
                Simulation simulation = Runs.simulate(Networks.helpDesk(), 3);
                return new Estimation(
                        simulation,
                        new Estimation.Request(estimator, List.of(FIRST_LENGTH), List.of(), 1),
                        Monitor.NONE);
            });
            digests.add(digest(estimation.job(), samples, 1));
            digests.add(digest(estimation.job(), samples, 3));
        }
        assertEquals(1, Set.copyOf(digests).size(), digests::toString);
    }

    /** Lanes take samples before they are asked for, and must not fail before their turn. */
    @Test
    void lanesStopAtTheSameSamplePastTheLimit() {
        List<Long> reached = new ArrayList<>();
        for (String lanes : List.of("never", "always")) {
            Estimation estimation = LaneNetworks.under(
                    lanes,
                    () -> Runs.estimation(
                            new Simulation(
                                    new EventTable(Networks.singleQueue(1, 1, 10)),
                                    Method.MONOTONE,
                                    1,
                                    283,
                                    Monitor.NONE),
                            Estimator.TRAJECTORIES,
                            List.of()));
            reached.add(firstFailure(estimation.job()));
        }
        assertEquals(reached.get(0), reached.get(1));
    }

    private static long firstFailure(SummableJob<?> job) {
        BatchJob.Worker<?> worker = job.newWorker(Monitor.NONE);
        worker.lookAhead().expect(0, Long.MAX_VALUE);
        AtomicLong index = new AtomicLong();
        assertThrows(LimitException.class, () -> {
            while (index.get() < 100_000) {
                worker.compute(index.getAndIncrement(), 1);
            }
        });
        return index.get();
    }

    private static <B> String digest(SummableJob<B> job, long samples, int threads) {
        B total = job.emptySum();
        new ThreadRunner(threads).sum(job, 0, samples, Monitor.NONE, block -> {
            job.add(total, block);
            return true;
        });
        return Bytes.digest(job.encode(total));
    }
}
