package org.example.client;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hindsight.analysis.BalanceEquations;
import org.hindsight.analysis.bounds.Bound;
import org.hindsight.analysis.bounds.BoundContext;
import org.hindsight.analysis.bounds.BoundFormula;
import org.hindsight.engine.Measures;
import org.hindsight.engine.PerfectSampler;
import org.hindsight.engine.event.EventKind;
import org.hindsight.engine.event.EventSetup;
import org.hindsight.engine.event.EventTestKit;
import org.hindsight.engine.event.MonotoneTransition;
import org.hindsight.engine.network.Arrivals;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.engine.network.QueueingNetwork;
import org.hindsight.engine.network.Routing;
import org.hindsight.engine.network.Station;
import org.hindsight.study.ModelFiles;

/** Uses the library as a program would, and prints what it gets. Its argument is a model file. */
public final class Client {
    private Client() {}

    public static void main(String[] arguments) {
        EventSetup setup = EventSetup.of(4).with("least", 2);
        EventTestKit.verify(new Clearing(), setup);
        EventKind falseClaim = given -> (MonotoneTransition) (lengths, tally) -> Clearing.clear(2, lengths, tally);
        refused("a false claim", AssertionError.class, () -> EventTestKit.verify(falseClaim, setup));

        Routing onward = Routing.shortest(List.of(1, 2)).withProbability(0.75).blocking();
        Routing.Policy policy = onward.policy();
        Routing back = Routing.byIndex(List.of(0, 1), List.of(List.of(0.0, 2.0), List.of(1.0)));
        QueueingNetwork built = new QueueingNetwork(
                List.of(
                        Station.withServers("a", 4, 2, 0.7, List.of(onward)),
                        Station.loadDependent("b", 3, List.of(0.5, 0.8), List.of()),
                        Station.withServers("c", 2, 1, 0.6, List.of(back.withProbability(0.25)))),
                List.of(new Arrivals("in", 1, List.of(Routing.first(List.of(0, 2))))),
                List.of(new CustomEvent("clearing", 0.1, List.of(0), new Clearing().create(setup))));
        System.out.println(policy + " " + Arrays.toString(built.capacities()) + " " + text(built.uniformizationRate()));
        study(built);
        study(ModelFiles.read(Path.of(arguments[0]), Map.of("load", "1.25")));
        refused(
                "an unknown parameter",
                IllegalArgumentException.class,
                () -> ModelFiles.read(Path.of(arguments[0]), Map.of("none", "1")));

        BoundContext context = BoundContext.of(built, 0.25);
        Bound best = context.with(new Certainty().bounds(context))
                .best(BoundFormula.Quantity.FULL_PROBABILITY, BoundFormula.Side.UPPER, 0)
                .orElseThrow();
        System.out.println(best.formula().id() + " " + best.formula().status().key() + " " + best.value());
    }

    private static void study(QueueingNetwork network) {
        PerfectSampler sampler = new PerfectSampler(network, 7);
        for (long index = 0; index < 4; index++) {
            System.out.println("sample " + Arrays.toString(sampler.sample(index)));
        }
        Measures estimated = sampler.estimate(2000);
        Measures exact = BalanceEquations.solve(network);
        for (String name : List.of(
                "meanLength", "utilization", "throughput", "responseTime", "fullProbability", "emptyProbability")) {
            print(name, estimated.ofQueue(0, name), exact.ofQueue(0, name));
        }
        for (String name : List.of("meanCustomers", "throughput", "lossRate", "lossProbability")) {
            print("network " + name, estimated.ofNetwork(name), exact.ofNetwork(name));
        }
        System.out.println(text(estimated.distribution(1)) + " estimates " + text(exact.distribution(1)));
        refused("an unknown measure", IllegalArgumentException.class, () -> exact.ofNetwork("none"));
    }

    private static void print(String name, Measures.Value estimated, Measures.Value exact) {
        boolean ordered = estimated.low() < estimated.estimate() && estimated.estimate() < estimated.high();
        System.out.println(name + " " + text(estimated.estimate()) + (ordered ? " with" : " without")
                + " an interval estimates " + text(exact.estimate()));
    }

    private static String text(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.8f", value))
                .collect(Collectors.joining(" "));
    }

    private static void refused(String what, Class<? extends Throwable> expected, Runnable call) {
        try {
            call.run();
            System.out.println(what + " is accepted");
        } catch (RuntimeException | AssertionError failure) {
            System.out.println(what + (expected.isInstance(failure) ? " is refused" : " gives " + failure));
        }
    }
}
