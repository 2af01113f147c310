package org.hindsight.engine.internal.events;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.junit.jupiter.api.Test;

/** Who is refused and who is delayed, in cases small enough to count by eye. */
class FlowTallyTest {
    /** Queue 0 has two servers of rate 1 and room for five; queues 1 and 2 hold one customer each and serve nobody. */
    private static FlowTally rates(
            List<Routing> routes, List<Arrivals> sources, List<CustomEvent> events, int... state) {
        List<Station> stations = List.of(
                Station.withServers("a", 5, 2, 1, routes),
                Station.withServers("b", 1, 1, 0, List.of()),
                Station.withServers("c", 1, 1, 0, List.of()));
        FlowTally flows = new FlowTally(stations.size());
        new Stepper(new EventTable(new QueueingNetwork(stations, sources, events))).measureRates(state, flows);
        return flows;
    }

    private static List<Double> refusals(FlowTally flows) {
        return List.of(flows.refused(0), flows.refused(1), flows.refused(2), flows.refusedOnEntry());
    }

    private static FlowTally ofEvent(MonotoneTransition transition, int... state) {
        return rates(List.of(), List.of(), List.of(new CustomEvent("e", 10, List.of(0, 2), transition)), state);
    }

    @Test
    void theLastDestinationRefuses() {
        List<Arrivals> source = List.of(new Arrivals("s", 7, List.of(Routing.shortest(List.of(2, 1)))));
        List<Routing> onward = List.of(Routing.first(List.of(1, 2)));
        assertEquals(List.of(0.0, 7.0, 2.0, 7.0), refusals(rates(onward, source, List.of(), 3, 1, 1)));
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0), refusals(rates(onward, source, List.of(), 3, 0, 1)));
    }

    @Test
    void aBlockedCustomerIsNeitherRefusedNorDelayed() {
        FlowTally flows = rates(List.of(Routing.to(1).blocking()), List.of(), List.of(), 3, 1, 1);
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0), refusals(flows));
        assertEquals(0, flows.delayed(0));
    }

    @Test
    void onlyDeparturesFromBeyondTheServersAreDelayed() {
        assertEquals(0, rates(List.of(), List.of(), List.of(), 2, 0, 0).delayed(0));
        assertEquals(2, rates(List.of(), List.of(), List.of(), 3, 0, 0).delayed(0));
    }

    @Test
    void aBatchIsDelayedAsFarAsItStoodBeyondTheServers() {
        FlowTally flows = ofEvent(
                (lengths, tally) -> {
                    lengths[0] -= 3;
                    lengths[1]++;
                    tally.departed(0, 3);
                    tally.lost(2);
                },
                4,
                0,
                0);
        assertEquals(2 + 10 * 2, flows.delayed(0));
        assertEquals(List.of(0.0, 0.0, 20.0, 0.0), refusals(flows));
    }

    @Test
    void anEventThatTakesNobodyRefusesOnEntry() {
        assertEquals(List.of(0.0, 0.0, 30.0, 30.0), refusals(ofEvent((lengths, tally) -> tally.lost(3), 0, 0, 1)));
    }

    @Test
    void aNegativeArrivalRefusesNobody() {
        FlowTally flows = ofEvent(
                (lengths, tally) -> {
                    lengths[1]--;
                    tally.departed(1, 1);
                    tally.lost(1);
                },
                0,
                0,
                1);
        assertEquals(10, flows.lost());
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0), refusals(flows));
    }
}
