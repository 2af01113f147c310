package org.hindsight.experiment.internal.measure;

/**
 * The steady-state mean of a quantity at one place.
 *
 * @param place a queue, the position of a user's measure, or 0 for the network
 */
public record Mean(Quantity quantity, int place) {}
