package org.hindsight.study.internal.compile;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hindsight.engine.network.CustomEvent;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.model.internal.expression.Expression;
import org.hindsight.model.internal.validation.MeasureDefinition;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.internal.validation.Parts;
import org.hindsight.model.network.IfFull;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Order;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Region;
import org.hindsight.model.network.Source;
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

/** Turns a valid model into the simulator's network. */
record CustomerCompiler(Network model, NetworkValues values, Positions positions) {
    CustomerNetwork network(Collection<CustomEvent> events, List<MeasureDefinition> measures) {
        return new CustomerNetwork(
                classes(),
                model.getSources().stream().map(this::source).toList(),
                model.getQueues().stream().map(this::queue).toList(),
                model.getJoins().stream().map(this::join).toList(),
                model.getRegions().stream().map(this::region).toList(),
                events.stream().map(this::event).toList(),
                measures.stream().map(this::measure).toList());
    }

    private List<CustomerClass> classes() {
        return model.getClasses().isEmpty()
                ? List.of(CustomerClass.ANYONE)
                : byClass(each -> new CustomerClass(
                        each.getName(),
                        values.priority(each),
                        values.population(each),
                        each.getStart() == null ? -1 : positions.of(each.getStart())));
    }

    private <T> List<T> byClass(Function<org.hindsight.model.network.CustomerClass, T> value) {
        return Parts.classesOrAnyone(model).stream().map(value).toList();
    }

    private SourceSpec source(Source source) {
        int customerClass = source.getCustomerClass() == null ? 0 : positions.of(source.getCustomerClass());
        return new SourceSpec(source.getName(), arrivals(source), customerClass, routes(source));
    }

    private SourceSpec.Arrivals arrivals(Source source) {
        Optional<Law> interval = values.interval(source);
        if (interval.isPresent()) {
            return interval.get().isExponential()
                    ? new SourceSpec.Poisson(LengthFunction.constant(values.rate(source)))
                    : new SourceSpec.Renewal(interval.get());
        }
        return values.isUnlimited(source)
                ? new SourceSpec.Unlimited()
                : new SourceSpec.Poisson(function(values.rateFormula(source)));
    }

    private QueueSpec queue(Queue queue) {
        return new QueueSpec(
                queue.getName(),
                values.capacity(queue),
                values.servers(queue),
                QueueSpec.Order.valueOf(queue.getOrder().name()),
                service(queue),
                byClass(each -> values.weight(queue, each)),
                byClass(each -> values.patience(queue, each)),
                values.failsAfter(queue)
                        .map(working -> new QueueSpec.Breakdowns(
                                working, values.repair(queue).orElseThrow())),
                routes(queue),
                QueueSpec.Order.valueOf(queue.getAmongEquals().name()));
    }

    /** One exponential law for all is a rate, so that both spellings give the same digits. */
    private QueueSpec.Service service(Queue queue) {
        if (!queue.getRates().isEmpty()) {
            return new QueueSpec.Rate(LengthFunctions.ofTable(positions.of(queue), values.rates(queue)));
        }
        if (!NetworkValues.hasTimes(queue)) {
            return new QueueSpec.Rate(function(values.rateFormula(queue)));
        }
        return values.time(queue, null).filter(Law::isExponential).isPresent()
                ? new QueueSpec.Rate(LengthFunction.constant(values.rate(queue)))
                : new QueueSpec.Times(byClass(each -> values.time(queue, each)));
    }

    private List<RouteSpec> routes(Node node) {
        return node.getRoutes().stream()
                .map(new RouteCompiler(model, values, positions)::route)
                .toList();
    }

    private JoinSpec join(Join join) {
        List<JoinSpec.Quorum> quorums =
                byClass(each -> new JoinSpec.Quorum(values.needs(join, each), values.guard(join, each)));
        boolean areAlike = quorums.stream().distinct().count() == 1
                && quorums.get(0).guard().isEmpty();
        return new JoinSpec(join.getName(), quorums.get(0).needs(), routes(join), areAlike ? List.of() : quorums);
    }

    private RegionSpec region(Region region) {
        List<Boolean> waiting = byClass(each -> Parts.ifFull(region, each).equals(IfFull.WAIT.getLiteral()));
        return new RegionSpec(
                region.getName(),
                positions.of(region.getQueues()),
                values.capacity(region),
                byClass(each -> values.capacity(region, each)),
                waiting,
                byClass(each -> values.size(region, each)),
                region.getOrder() == Order.PRIORITY
                        && waiting.contains(true)
                        && model.getClasses().stream()
                                        .mapToInt(values::priority)
                                        .distinct()
                                        .count()
                                > 1);
    }

    private EventSpec event(CustomEvent event) {
        List<Queue> queues = event.queues().stream().map(model.getQueues()::get).toList();
        EventEffect effect = new EventEffect(
                event,
                queues.stream().map(Queue::getName).toList(),
                queues.stream()
                        .mapToInt(queue -> EventCompiler.capacity(queue, values))
                        .toArray());
        return new EventSpec(event.label(), event.rate(), event.queues(), effect);
    }

    private MeasureSpec measure(MeasureDefinition measure) {
        if (measure instanceof MeasureDefinition.OfLengths of) {
            return new MeasureSpec.TimeAverage(function(of.expression()));
        }
        if (measure instanceof MeasureDefinition.Share share) {
            return new MeasureSpec.Share(time(share.time()), share.limit());
        }
        if (measure instanceof MeasureDefinition.Mean mean) {
            return new MeasureSpec.Mean(time(mean.time()));
        }
        return measure instanceof MeasureDefinition.Percentile percentile
                ? new MeasureSpec.Percentile(time(percentile.time()), percentile.share())
                : new MeasureSpec.Derived();
    }

    private static MeasureSpec.Time time(MeasureDefinition.Time time) {
        return new MeasureSpec.Time(
                time.queue() == MeasureDefinition.Time.NETWORK ? MeasureSpec.Time.NETWORK : time.queue(),
                time.customerClass(),
                time.waitingOnly());
    }

    private LengthFunction function(Expression expression) {
        return LengthFunctions.of(expression, positions.queuesByName());
    }
}
