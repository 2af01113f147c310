package org.hindsight.analysis.internal.closedform;

/**
 * What some customers do at a queue: four rates, and then three mean numbers.
 *
 * @param busy the servers that they hold
 */
public record Traffic(
        double completed,
        double abandoned,
        double refused,
        double delayed,
        double present,
        double waiting,
        double busy) {
    /** Of customers who are all let in and served, and each have a whole server. */
    public static Traffic served(double rate, double waitProbability, double waiting, double busy) {
        return new Traffic(rate, 0, 0, rate * waitProbability, waiting + busy, waiting, busy);
    }

    public double admitted() {
        return completed + abandoned;
    }
}
