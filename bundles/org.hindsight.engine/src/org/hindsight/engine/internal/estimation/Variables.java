package org.hindsight.engine.internal.estimation;

import org.hindsight.engine.network.Station;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.experiment.internal.statistics.Moments;

/** The layout of an observation. The numerator and denominator of each ratio stand side by side at its start. */
record Variables(int queues, int rewards) {
    int length(int queue) {
        return 2 * queue;
    }

    int throughput(int queue) {
        return 2 * queue + 1;
    }

    int lost() {
        return 2 * queues;
    }

    int served() {
        return 2 * queues + 1;
    }

    int utilization(int queue) {
        return 2 * pairs() + 3 * queue;
    }

    int full(int queue) {
        return utilization(queue) + 1;
    }

    int empty(int queue) {
        return utilization(queue) + 2;
    }

    int customers() {
        return utilization(queues);
    }

    int reward(int position) {
        return customers() + 1 + position;
    }

    int size() {
        return reward(rewards);
    }

    int pairs() {
        return queues + 1;
    }

    /** The variable whose mean a measure is. A ratio has none. */
    int of(Measure measure) {
        if (measure instanceof Measure.OfQueue of) {
            return switch (of.kind()) {
                case MEAN_LENGTH -> length(of.queue());
                case UTILIZATION -> utilization(of.queue());
                case THROUGHPUT -> throughput(of.queue());
                case FULL_PROBABILITY -> full(of.queue());
                case EMPTY_PROBABILITY -> empty(of.queue());
                case RESPONSE_TIME -> throw new IllegalArgumentException("a response time is a ratio");
            };
        }
        if (measure instanceof Measure.OfNetwork of) {
            return switch (of.kind()) {
                case MEAN_CUSTOMERS -> customers();
                case THROUGHPUT -> served();
                case LOSS_RATE -> lost();
                case LOSS_PROBABILITY -> throw new IllegalArgumentException("the loss probability is a ratio");
            };
        }
        return reward(((Measure.OfReward) measure).position());
    }

    Moments newMoments() {
        return new Moments(size(), pairs());
    }

    /** Adds to an observation that the queue had this length for this share of the time. */
    void addLength(double[] observation, int queue, Station station, int length, double share) {
        observation[length(queue)] += share * length;
        observation[customers()] += share * length;
        observation[utilization(queue)] += share * Math.min(length, station.servers()) / station.servers();
        observation[full(queue)] += length == station.capacity() ? share : 0;
        observation[empty(queue)] += length == 0 ? share : 0;
    }
}
