package org.hindsight.study.internal.compile;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Queue;
import org.hindsight.simulator.internal.network.CustomerNetwork;

/** Where each queue, join and class stands among those of its kind. */
final class Positions {
    private final Map<EObject, Integer> positions = new IdentityHashMap<>();
    private final Map<String, Integer> queuesByName = new HashMap<>();

    Positions(Network model) {
        for (List<? extends EObject> parts : List.of(model.getQueues(), model.getJoins(), model.getClasses())) {
            for (int position = 0; position < parts.size(); position++) {
                positions.put(parts.get(position), position);
            }
        }
        for (Queue queue : model.getQueues()) {
            queuesByName.put(queue.getName(), of(queue));
        }
    }

    int of(EObject part) {
        return positions.get(part);
    }

    List<Integer> of(List<? extends EObject> parts) {
        return parts.stream().map(positions::get).toList();
    }

    /** @param customers null for any class */
    int ofClass(CustomerClass customers) {
        return customers == null ? CustomerNetwork.ANY_CLASS : of(customers);
    }

    Map<String, Integer> queuesByName() {
        return queuesByName;
    }
}
