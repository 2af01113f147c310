package org.hindsight.testing.customers;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.experiment.internal.law.LawKind;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.EventSpec;
import org.hindsight.simulator.internal.network.JoinSpec;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.MeasureSpec;
import org.hindsight.simulator.internal.network.RegionSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/** A network of customers in the making. Its parts are named by their positions, as in q0, q1 and c0. */
public final class Sketch {
    private final List<CustomerClass> classes = new ArrayList<>();
    private final List<SourceSpec> sources = new ArrayList<>();
    private final List<QueueSketch> queues = new ArrayList<>();
    private final List<JoinSpec> joins = new ArrayList<>();
    private final List<RegionSpec> regions = new ArrayList<>();
    private final List<EventSpec> events = new ArrayList<>();
    private final List<MeasureSpec> measures = new ArrayList<>();
    private final Map<Law, Phases> phases = new IdentityHashMap<>();

    /** The product's law of the same name and arguments, which the chain will take to have these phases. */
    public Law law(Phases own) {
        Law law = LawKind.withKey(own.kind())
                .orElseThrow()
                .of(own.arguments().stream().mapToDouble(Double::doubleValue).toArray());
        phases.put(law, own);
        return law;
    }

    public Law exponential(double mean) {
        return law(Phases.exponential(mean));
    }

    public void openClass(int priority) {
        closedClass(priority, 0, -1);
    }

    public void closedClass(int priority, int population, int start) {
        classes.add(new CustomerClass("c" + classes.size(), priority, population, start));
    }

    public void source(double rate, int customerClass, RouteSketch... routes) {
        source(new SourceSpec.Poisson(LengthFunction.constant(rate)), customerClass, routes);
    }

    public void source(SourceSpec.Arrivals arrivals, int customerClass, RouteSketch... routes) {
        sources.add(new SourceSpec("s" + sources.size(), arrivals, customerClass, RouteSketch.specs(routes)));
    }

    public QueueSketch queue() {
        queues.add(new QueueSketch());
        return queues.get(queues.size() - 1);
    }

    public void join(int needs, RouteSketch... routes) {
        joins.add(new JoinSpec("j" + joins.size(), needs, RouteSketch.specs(routes)));
    }

    public void region(List<Integer> inside, int capacity, List<Integer> classCapacities, boolean waits) {
        regions.add(new RegionSpec("r" + regions.size(), inside, capacity, classCapacities, waits));
    }

    public void event(EventSpec event) {
        events.add(event);
    }

    public void measure(MeasureSpec measure) {
        measures.add(measure);
    }

    public CustomerNetwork network() {
        List<CustomerClass> all = classes.isEmpty() ? List.of(CustomerClass.ANYONE) : List.copyOf(classes);
        return new CustomerNetwork(
                all,
                List.copyOf(sources),
                IntStream.range(0, queues.size())
                        .mapToObj(queue -> queues.get(queue).spec(queueName(queue), all.size()))
                        .toList(),
                List.copyOf(joins),
                List.copyOf(regions),
                List.copyOf(events),
                List.copyOf(measures));
    }

    /** @param cut as in {@link SmallModel}; may be {@link CustomerNetwork#UNLIMITED} */
    public SmallModel model(int cut) {
        return new SmallModel(network(), phases, cut);
    }

    static String queueName(int queue) {
        return "q" + queue;
    }
}
