package org.hindsight.simulator.internal.method;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.hindsight.simulator.internal.run.Run;
import org.hindsight.testing.customers.RouteSketch;
import org.hindsight.testing.customers.Sketch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs that count as met must stay together for as long as they share their draws. They part soon if something that a route
 * or a service remembers is left out of what they compare.
 */
class MemoriesTest {

    private static void staysTogether(CustomerNetwork network) {
        Probe probe = Probe.of(new Request(network, 1), Monitor.NONE);
        double epoch = probe.timeOf(3);
        for (int key = 0; key < 40; key++) {
            Run older = new Run(probe.blueprint(), 0, 2 * key, Monitor.NONE).begin();
            older.advanceTo(probe.timeOf(100));
            Run younger = new Run(probe.blueprint(), older.now(), 2 * key + 1, Monitor.NONE).begin();
            int together = 0;
            for (int step = 1; step < 20_000 && together < 100; step++) {
                for (Run run : List.of(older, younger)) {
                    run.draws().couple(key, step);
                    run.advanceTo(probe.timeOf(100) + step * epoch);
                }
                boolean met = older.hasMet(younger);
                assertTrue(met || together == 0, "pair " + key + " parted");
                together += met ? 1 : 0;
            }
            assertTrue(together > 0, "pair " + key + " never met");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FEWEST_KNOWN", "QUICKEST_RESPONSE", "QUICKEST_SERVICE"})
    void routes(RouteSpec.Choice choice) {
        Sketch sketch = new Sketch();
        IntStream.range(0, 3).forEach(queue -> sketch.queue().capacity(3).rate(1));
        CustomerNetwork queues = sketch.network();
        RouteSpec route = new RouteSpec(
                CustomerNetwork.ANY_CLASS,
                LengthFunction.constant(1),
                IntStream.range(0, 3).mapToObj(RouteSpec.Destination::queue).toList(),
                choice,
                List.of(),
                CustomerNetwork.ANY_CLASS,
                RouteSpec.IfFull.LOSE,
                new RouteSpec.Details(
                        choice == RouteSpec.Choice.FEWEST_KNOWN ? 1 : 0, List.of(), false, Optional.empty()));
        SourceSpec source = new SourceSpec("s", new SourceSpec.Poisson(LengthFunction.constant(1)), 0, List.of(route));
        staysTogether(new CustomerNetwork(
                queues.classes(), List.of(source), queues.queues(), List.of(), List.of(), List.of(), List.of()));
    }

    static Stream<Law> series() {
        return Stream.of(LawKind.MODULATED.of(2, 1, 0.05, 0.05), LawKind.REPLAY.of(0.2, 0.5, 2));
    }

    @ParameterizedTest
    @MethodSource
    void series(Law services) {
        Sketch sketch = new Sketch();
        sketch.source(0.8, 0, RouteSketch.to(0));
        sketch.queue().capacity(2).times(services);
        staysTogether(sketch.network());
    }
}
