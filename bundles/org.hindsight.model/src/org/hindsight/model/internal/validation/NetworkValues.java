package org.hindsight.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.network.IndexTable;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.model.network.NetworkPackage;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;

/**
 * The numbers of a model's queues, sources and routes, with their defaults. Asking for one checks it: validation asks
 * for all and reads the findings, and whoever compiles a valid model asks again and reads the values.
 */
public final class NetworkValues {
    private final Numbers numbers;
    private final Findings findings;

    public NetworkValues(Network network, Map<String, String> settings, Findings findings) {
        this.numbers = new Numbers(network, settings, findings);
        this.findings = findings;
    }

    public Numbers numbers() {
        return numbers;
    }

    public int capacity(Queue queue) {
        return (int) numbers.whole(Field.of(queue, NetworkPackage.Literals.QUEUE__CAPACITY), 0);
    }

    public int servers(Queue queue) {
        return queue.getServers() == null
                ? 1
                : (int) numbers.whole(Field.of(queue, NetworkPackage.Literals.QUEUE__SERVERS), 1);
    }

    public double rate(Node node) {
        return numbers.rate(Field.of(node, NetworkPackage.Literals.NODE__RATE));
    }

    public double rate(NetworkEvent event) {
        return numbers.rate(Field.of(event, NetworkPackage.Literals.NETWORK_EVENT__RATE));
    }

    public List<Double> rates(Queue queue) {
        return table(queue, NetworkPackage.Literals.QUEUE__RATES, "rates", queue.getRates(), numbers::rate);
    }

    public List<Double> values(IndexTable table) {
        String label = "index table for " + Words.quote(table.getQueue().getName());
        return table(table, NetworkPackage.Literals.INDEX_TABLE__VALUES, label, table.getValues(), numbers::real);
    }

    public double probability(Route route) {
        return route.getProbability() == null
                ? 1
                : numbers.probability(Field.of(route, NetworkPackage.Literals.ROUTE__PROBABILITY));
    }

    private List<Double> table(
            EObject element, EAttribute feature, String label, List<String> texts, ToDoubleFunction<Field> reader) {
        List<Double> values = new ArrayList<>();
        for (String text : texts) {
            double value = reader.applyAsDouble(
                    new Field(element, feature, "value " + (values.size() + 1) + " in the " + label, text));
            double previous = values.isEmpty() ? value : values.get(values.size() - 1);
            if (value < previous) {
                findings.error(
                        element,
                        feature,
                        "the " + label + " of " + Words.name(element) + " must never decrease, but "
                                + Words.number(value) + " follows " + Words.number(previous),
                        "Make each value at least the one before it.");
            }
            values.add(value);
        }
        return values;
    }
}
