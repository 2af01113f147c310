package org.hindsight.analysis.internal.bounds;

/** Each queue taken alone with Poisson arrivals at its flow: the three one-queue bounds, in the network's events. */
record IsolatedQueues(Traffic traffic, double[] flows) {
    double light(int queue) {
        return traffic.eventRate()
                * PassageTimes.timeToEmpty(flows[queue], traffic.outflow(queue), traffic.capacity(queue));
    }

    double heavy(int queue) {
        return traffic.eventRate()
                * PassageTimes.timeToEmpty(traffic.outflow(queue), flows[queue], traffic.capacity(queue));
    }

    double critical(int queue) {
        return traffic.eventRate()
                / (flows[queue] + traffic.outflow(queue))
                * PassageTimes.criticalSteps(traffic.capacity(queue));
    }

    boolean isOverloaded(int queue) {
        return Traffic.isOverloaded(flows[queue] / traffic.outflow(queue));
    }

    /** The form that suits the queue's load; the other is larger. */
    double lightOrHeavy(int queue) {
        return isOverloaded(queue) ? heavy(queue) : light(queue);
    }
}
