package org.hindsight.study.internal.compile;

import static org.hindsight.study.internal.compile.Compiled.accepted;
import static org.hindsight.study.internal.compile.Compiled.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.experiment.internal.Refusal;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.experiment.internal.law.Laws;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;
import org.junit.jupiter.api.Test;

/** What a model becomes for the simulator, and which models the engine keeps. */
class CustomerCompilerTest {
    private static final int UNLIMITED = CustomerNetwork.UNLIMITED;
    private static final String SOURCE = "sources: {in: {rate: 0.1, to: a}}\n";

    @Test
    void everyPartHasItsPlace() {
        CompiledModel model = Compiled.of(
                """
                time-unit: min
                classes: {gold: {priority: 1}, staff: {priority: 2, population: 3, start: office}}
                sources: {vans: {interval: "uniform(5min, 540s)", class: gold, to: [desk, office], choose: all}}
                queues:
                  desk:
                    servers: 2
                    waiting-room: 3
                    order: preemptive
                    time: {gold: fixed(30s)}
                    patience: {gold: exponential(2)}
                    fails-after: exponential(50)
                    repair: fixed(4)
                    to: both
                  office:
                    order: shared
                    weights: {staff: 3}
                    rate: 60/h
                    routes: [{class: gold, to: both}, {class: staff, to: office, if-full: block}]
                joins: {both: {needs: 1}}
                regions: {hall: {queues: [office], capacity: {gold: 4}, if-full: wait}}
                measures:
                  level: share(classes.gold.queues.desk.waitingTime <= 15s)
                  slow: percentile(network.responseTime, 95)
                  cost: 2 * level
                """);
        CustomerNetwork network = model.customers();
        assertEquals(
                List.of(new CustomerClass("gold", 1, 0, -1), new CustomerClass("staff", 2, 3, 1)), network.classes());
        assertEquals(
                new SourceSpec.Renewal(LawKind.UNIFORM.of(5, 9)),
                network.sources().get(0).arrivals());
        QueueSpec desk = network.queues().get(0);
        assertEquals(List.of(5, 2, QueueSpec.Order.PREEMPTIVE), List.of(desk.capacity(), desk.servers(), desk.order()));
        assertEquals(new QueueSpec.Times(List.of(Optional.of(Laws.fixed(0.5)), Optional.empty())), desk.service());
        assertEquals(List.of(Optional.of(Laws.exponential(2)), Optional.empty()), desk.patience());
        assertEquals(Optional.of(new QueueSpec.Breakdowns(Laws.exponential(50), Laws.fixed(4))), desk.breakdowns());
        assertEquals(
                List.of(RouteSpec.Destination.join(0)), desk.routes().get(0).destinations());
        assertEquals(List.of(1.0, 3.0), network.queues().get(1).weights());
        RouteSpec back = network.queues().get(1).routes().get(1);
        assertEquals(List.of(1, RouteSpec.IfFull.BLOCK), List.of(back.customerClass(), back.ifFull()));
        assertEquals(List.of(new JoinSpec("both", 1, List.of())), network.joins());
        assertEquals(
                List.of(new RegionSpec("hall", List.of(1), UNLIMITED, List.of(4, UNLIMITED), true)), network.regions());
        assertEquals(
                List.of(
                        new MeasureSpec.Share(new MeasureSpec.Time(0, 0, true), 0.25),
                        new MeasureSpec.Percentile(
                                new MeasureSpec.Time(MeasureSpec.Time.NETWORK, CustomerNetwork.ANY_CLASS, false), 0.95),
                        new MeasureSpec.Derived()),
                network.measures());
        assertEquals(List.of("gold", "staff"), model.classNames());
        assertEquals(UNLIMITED, model.capacity(1));
    }

    @Test
    void functionsReadTheirOwnQueues() {
        CustomerNetwork network = Compiled.of(
                        """
                        parameters: {top: 6}
                        sources: {in: {rate: top / (1 + b), to: b}}
                        queues: {a: {rate: 1}, b: {rates: [3, 1, 2]}}
                        """)
                .customers();
        LengthFunction arrivals = ((SourceSpec.Poisson) network.sources().get(0).arrivals()).rate();
        assertEquals(List.of(1), arrivals.queues());
        assertEquals(2, arrivals.valueAt(new int[] {7, 2}));
        LengthFunction table = ((QueueSpec.Rate) network.queues().get(1).service()).rate();
        assertEquals(
                List.of(3.0, 1.0, 2.0, 2.0),
                Stream.of(1, 2, 3, 90)
                        .map(length -> table.valueAt(new int[] {0, length}))
                        .toList());
    }

    @Test
    void aFunctionThatFailsTheFirstCustomerIsRefusedAtItsLine() {
        String model = "sources:\n  in: {rate: %s, to: a, probability: %s}\nqueues:\n  a: {rate: %s}";
        refused(model.formatted("1 / a", 1, 2), "m.yaml:2: error: the rate of source 'in' is infinite while");
        refused(
                model.formatted(1, "2 / (1 + a)", 2),
                "m.yaml:2: error: the probability of a route of source 'in' is 2");
        refused(model.formatted(1, 1, "a - 2"), "m.yaml:4: error: the rate of queue 'a' is -1 with one customer");
        // The source stops before its rate is negative, and nobody is served in an empty queue.
        accepted(model.formatted("3 - a", 1, "1 / a"));
    }

    @Test
    void mereSpellingsStayWithTheEngine() {
        CompiledModel model = Compiled.of(
                """
                time-unit: h
                sources: {in: {interval: exponential(30min), to: a}}
                queues: {a: {servers: 2, waiting-room: 3, time: "erlang(15min, 1)"}}
                measures: {cost: 3 * network.lossRate, long: a > 2}
                """);
        assertEquals(Optional.empty(), model.lengthsObjection());
        assertEquals(2, model.network().sources().get(0).rate());
        assertEquals(5, model.network().station(0).capacity());
        assertEquals(8, model.network().station(0).peakRate());
        assertEquals(1, model.rewards().get(1).valueAt(new int[] {3}));
        assertEquals(6, model.derivedMeasure(0).orElseThrow().value(measure -> 2));
        assertEquals(
                4,
                ((QueueSpec.Rate) model.customers().queues().get(0).service())
                        .rate()
                        .value());
    }

    @Test
    void theObjectionNamesTheFeature() {
        CompiledModel model = Compiled.of(
                SOURCE + "queues: {a: {capacity: 3, rate: 1}}\nmeasures: {quick: share(a.waitingTime <= 1)}");
        assertTrue(model.lengthsObjection().orElseThrow().getMessage().contains("measure 'quick' is a share"));
        assertThrows(Refusal.class, model::network);
        assertThrows(Refusal.class, model::rewards);
    }

    @Test
    void anEventReportsThroughItsAccount() {
        EventSpec event = Compiled.of(
                        SOURCE
                                + """
                        queues: {a: {rate: 1}, b: {capacity: 2, time: fixed(1)}}
                        events: [{kind: batch-service, rate: 1, queues: [a, b], size: 3}]
                        """)
                .customers()
                .events()
                .get(0);
        List<String> reports = new ArrayList<>();
        int[] lengths = {1000, 0};
        event.effect().apply(lengths, new EventSpec.Account() {
            @Override
            public void departed(int position, int customers) {
                reports.add(customers + " from " + position);
            }

            @Override
            public void served(int customers) {
                reports.add(customers + " served");
            }

            @Override
            public void lost(int customers) {
                reports.add(customers + " lost");
            }
        });
        assertArrayEquals(new int[] {997, 2}, lengths);
        assertEquals(List.of("3 from 0", "1 lost"), reports);
    }

    @Test
    void anEventIsRefusedWhereItWouldMatterWhomItMeans() {
        String takes = "events: [{kind: negative-arrival, rate: 0.1, queues: [a]}]\n";
        String adds = "events: [{kind: batch-arrival, rate: 0.1, queues: [a], size: 2}]\n";
        String plain = SOURCE + "queues: {a: {rate: 1}}\n";
        Map.of(
                        SOURCE + "queues: {a: {time: fixed(1)}}\n", "the service that they still need",
                        SOURCE + "queues: {a: {rate: 1, to: [b, c], choose: all}, b: {rate: 1}, c: {rate: 1}}\n",
                                "some are tasks",
                        plain + "measures: {slow: 'percentile(a.waitingTime, 90)'}\n", "measure 'slow'")
                .forEach((yaml, words) -> {
                    accepted(yaml + adds);
                    refused(yaml + takes, words);
                });
        refused(
                plain + adds + "regions: {g: {queues: [a], capacity: 3}}",
                "m.yaml:3: error: event 'batch-arrival' knows no regions");
        refused("classes: {x: {}, y: {}}\nqueues: {a: {rate: 1}}\n" + adds, "knows no classes");
        refused("classes: {x: {population: 1, start: a}}\nqueues: {a: {rate: 1, to: a}}\n" + adds, "closed class");
    }
}
