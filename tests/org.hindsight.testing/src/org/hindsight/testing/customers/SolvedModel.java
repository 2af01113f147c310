package org.hindsight.testing.customers;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.MeasureSpec;

/**
 * A small model with its exact values.
 *
 * @param values of every built-in measure and each of the user's; NaN for one that is undefined
 */
public record SolvedModel(SmallModel model, CustomerChain chain, Map<Measure, Double> values) {
    /** @throws UnsolvableException as the chain does */
    public static SolvedModel of(SmallModel model, int mostStates) {
        return of(model, new CustomerChain(model, mostStates));
    }

    static SolvedModel of(SmallModel model, CustomerChain chain) {
        Map<Measure, Double> values = chain.builtInValues();
        List<MeasureSpec> own = model.network().measures();
        for (int position = 0; position < own.size(); position++) {
            values.put(new Measure.OfReward(position), chain.value(own.get(position)));
        }
        return new SolvedModel(model, chain, values);
    }

    public CustomerNetwork network() {
        return model.network();
    }

    /** The values by their paths in a result of the model's {@link ModelText}. */
    public Map<String, Double> valuesByPath() {
        return values.keySet().stream().collect(Collectors.toMap(this::pathOf, values::get));
    }

    private String pathOf(Measure measure) {
        if (!(measure instanceof Measure.BuiltIn builtIn)) {
            return "measures.m" + measure.place();
        }
        int asked = builtIn.customerClass();
        return (asked == CustomerNetwork.ANY_CLASS
                        ? ""
                        : "classes." + network().classes().get(asked).name() + ".")
                + (measure instanceof Measure.OfQueue ? "queues." + Sketch.queueName(measure.place()) : "network")
                + "." + builtIn.kind().key();
    }

    /** The name of a measure's kind, by which trials group their results. */
    public String kindOf(Measure measure) {
        if (measure instanceof Measure.BuiltIn builtIn) {
            return (measure instanceof Measure.OfNetwork ? "network." : "")
                    + builtIn.kind().key();
        }
        MeasureSpec own = network().measures().get(measure.place());
        if (own instanceof MeasureSpec.Share) {
            return "share";
        }
        return own instanceof MeasureSpec.Percentile ? "percentile" : "mean of an expression";
    }
}
