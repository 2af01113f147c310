package org.hindsight.model.internal.jmt;

import java.util.List;
import org.hindsight.model.network.Choice;

/**
 * One way on from a station.
 *
 * @param byLoad if not empty, factors of the probability with 1, 2, ... of the class at the station
 * @param sample how many of the targets are drawn; 0 for all
 * @param becomes the class afterwards, changed or not
 * @param tasks those of a fork
 */
record Step(
        double probability,
        List<Double> byLoad,
        Choice choice,
        int sample,
        List<JmtStation> targets,
        JmtClass becomes,
        List<Tasks> tasks) {
    /** So many tasks with these probabilities, and none with what is left. */
    record Tasks(JmtStation target, JmtClass customers, List<Integer> counts, List<Double> probabilities) {
        static Tasks of(JmtStation target, JmtClass customers, int count) {
            return new Tasks(target, customers, List.of(count), List.of(1.0));
        }

        boolean isCertain() {
            return probabilities.equals(List.of(1.0));
        }
    }

    static Step to(JmtStation target, JmtClass becomes, double probability) {
        return new Step(probability, List.of(), Choice.FIRST, 0, List.of(target), becomes, List.of());
    }

    static Step among(List<JmtStation> targets, Choice choice, int sample, JmtClass becomes) {
        return new Step(1, List.of(), choice, sample, targets, becomes, List.of());
    }

    Step withProbability(double other) {
        return new Step(other, byLoad, choice, sample, targets, becomes, tasks);
    }

    Step times(double factor, List<Double> load) {
        return new Step(probability * factor, load.isEmpty() ? byLoad : load, choice, sample, targets, becomes, tasks);
    }

    /** Whether it has one target and nothing to choose. */
    boolean isPlain() {
        return choice == Choice.FIRST;
    }

    boolean isFork() {
        return choice == Choice.ALL;
    }

    /** Whether it looks at the state of its targets. */
    boolean compares() {
        return !isPlain() && !isFork() && choice != Choice.ROUND_ROBIN;
    }

    /** Whether its choice depends on those that it made before. */
    boolean remembers() {
        return choice == Choice.ROUND_ROBIN || choice == Choice.FEWEST_KNOWN;
    }

    /** Where its customers or tasks come next. */
    List<Visit> visits() {
        return isFork()
                ? tasks.stream()
                        .map(each -> new Visit(each.target(), each.customers()))
                        .toList()
                : targets.stream().map(target -> new Visit(target, becomes)).toList();
    }
}
