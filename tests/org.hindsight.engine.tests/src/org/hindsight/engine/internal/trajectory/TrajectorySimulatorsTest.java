package org.hindsight.engine.internal.trajectory;

import static org.hindsight.engine.internal.trajectory.PlainTrajectory.describe;
import static org.hindsight.engine.internal.trajectory.PlainTrajectory.plan;
import static org.hindsight.engine.internal.trajectory.PlainTrajectory.start;
import static org.hindsight.engine.internal.trajectory.PlainTrajectory.stream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.event.Tally;
import org.hindsight.engine.internal.LengthModels;
import org.hindsight.engine.internal.coupling.Pilot;
import org.hindsight.engine.internal.events.Event;
import org.hindsight.engine.internal.events.EventTable;
import org.hindsight.engine.internal.events.FlowTally;
import org.hindsight.engine.internal.events.Stepper;
import org.hindsight.engine.internal.lanes.LaneNetworks;
import org.hindsight.engine.internal.skipping.Dependents;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.random.EventSource;
import org.hindsight.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

/** The scalar simulators against the plain stepper. */
class TrajectorySimulatorsTest {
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

    /** In every third, customers give up. */
    private static EventTable table(int seed) {
        return seed % 3 == 2
                ? LengthModels.table(LengthModels.impatient(network(seed), seed))
                : new EventTable(network(seed));
    }

    private static QueueingNetwork network(int seed) {
        QueueingNetwork network = seed < 200 ? RandomNetworks.of(seed) : LaneNetworks.of(seed);
        return seed % 7 < 2 ? withBatches(network) : network;
    }

    /**
     * Jumps draw other events than the plain trajectory, so each count is held to the integral of its rate over the states that
     * were visited. The difference is a martingale with steps of 2 at most, and by Freedman's inequality passes the
     * allowance with a chance of about 1e-8; there are under 3,000 comparisons.
     */
    @Test
    void jumpsCountAtTheRatesOfTheStatesThatTheyVisit() {
        for (int seed = 0; seed < 200; seed++) {
            EventTable table = table(seed);
            TrajectoryPlan plan = new TrajectoryPlan(table, List.of(), new Pilot(1000, 1, 1, 1));
            TrajectorySimulator simulator = new JumpChainSimulator(plan, new Dependents(table), Monitor.NONE);
            FlowTally expected = new FlowTally(table.queues());
            Stepper stepper = new Stepper(table);
            simulator.run(start(table, 1), stream(1), null);
            simulator.run(start(table, 0), stream(0), (state, share) -> {
                for (int event = 0; event < table.size(); event++) {
                    if (!(table.event(event) instanceof Event.Move move && move.isDirectArrival())) {
                        expected.weigh(share * plan.steps() * table.event(event).rate() / table.totalRate());
                        stepper.apply(event, state.clone(), expected);
                    }
                }
            });
            double refused = 0;
            for (int queue = 0; queue < table.queues(); queue++) {
                assertNear(expected.refused(queue), simulator.refused(queue), seed);
                assertNear(expected.delayed(queue), simulator.delayed(queue), seed);
                refused += simulator.refused(queue);
            }
            assertNear(expected.refusedOnEntry(), simulator.refusedOnEntry(), seed);
            assertEquals(simulator.lost(), refused, 1e-6, "model " + seed);
        }
    }

    private static void assertNear(double expected, double counted, int seed) {
        assertEquals(expected, counted, expected == 0 ? 0 : 9 * Math.sqrt(expected) + 26, "model " + seed);
    }

    @Test
    void theUniformizedSimulatorCountsTheSameInSegmentsOrWhole() {
        for (int seed = 0; seed < 300; seed++) {
            EventTable table = table(seed);
            TrajectoryPlan plan = plan(table);
            int segment = seed % 2 == 0 ? EventSource.BLOCK : LengthSums.LONGEST_SEGMENT;
            TrajectorySimulator simulator = new UniformizedSimulator(
                    plan,
                    new TrajectoryCodes(
                            plan.table(), EventSource.of(plan.table().rates())),
                    segment,
                    Monitor.NONE);
            for (int index = 0; index < 2; index++) {
                List<String> seen = new ArrayList<>();
                simulator.run(
                        start(plan.table(), index), stream(index), (state, share) -> seen.add(Arrays.toString(state)));
                assertEquals(PlainTrajectory.of(plan, index), describe(plan, simulator, seen), "model " + seed);
            }
        }
    }
}
