package org.hindsight.study.internal.compile;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Node;
import org.hindsight.simulator.internal.network.CustomerClass;
import org.hindsight.simulator.internal.network.CustomerNetwork;
import org.hindsight.simulator.internal.network.LengthFunction;
import org.hindsight.simulator.internal.network.QueueSpec;
import org.hindsight.simulator.internal.network.RouteSpec;
import org.hindsight.simulator.internal.network.SourceSpec;

/**
 * Tries the rates and probabilities that depend on lengths in the states that a first customer makes, so that the commonest
 * slips have a line. Whether other states occur is not known here, and the simulator watches those.
 */
record FirstCustomerRules(Network model, CustomerNetwork network, Findings findings) {
    void check() {
        int[] lengths = new int[network.queues().size()];
        boolean startsEmpty = network.classes().stream().noneMatch(CustomerClass::isClosed);
        for (int position = 0; startsEmpty && position < network.sources().size(); position++) {
            SourceSpec source = network.sources().get(position);
            Node node = model.getSources().get(position);
            if (source.arrivals() instanceof SourceSpec.Poisson poisson) {
                checkRate(node, poisson.rate().valueAt(lengths), "while the network is empty");
            }
            for (int route = 0; route < source.routes().size(); route++) {
                checkProbability(node.getRoutes().get(route), source.routes().get(route), lengths);
            }
        }
        for (int queue = 0; queue < lengths.length; queue++) {
            if (network.queues().get(queue).service() instanceof QueueSpec.Rate rate && readsOnly(rate.rate(), queue)) {
                lengths[queue] = 1;
                checkRate(model.getQueues().get(queue), rate.rate().valueAt(lengths), "with one customer");
                lengths[queue] = 0;
            }
        }
    }

    private static boolean readsOnly(LengthFunction function, int queue) {
        return function.queues().equals(List.of(queue));
    }

    private void checkRate(Node node, double rate, String when) {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            report(node, Literals.NODE__RATE, rate, when, "Keep it finite and not negative, with max or if.");
        }
    }

    private void checkProbability(EObject route, RouteSpec spec, int[] lengths) {
        double probability = spec.probability().valueAt(lengths);
        if (!(probability >= 0 && probability <= 1)) {
            report(
                    route,
                    Literals.ROUTE__PROBABILITY,
                    probability,
                    "while the network is empty",
                    "Keep it between 0 and 1, with min, max or if.");
        }
    }

    private void report(EObject element, EStructuralFeature feature, double value, String when, String mend) {
        findings.error(
                element,
                feature,
                "the " + feature.getName() + " of " + Words.name(element) + " is " + Words.number(value) + " " + when,
                mend);
    }
}
