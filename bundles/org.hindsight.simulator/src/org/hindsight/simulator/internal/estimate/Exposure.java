package org.hindsight.simulator.internal.estimate;

/**
 * How much of the network's life one observation shows, in the model's unit of time.
 *
 * @param leadIn how long its run goes on before it measures
 * @param length how long it measures
 * @param memory how long the network takes to forget where it was
 * @param eventRate events a unit of time
 */
public record Exposure(double leadIn, double length, double memory, double eventRate) {}
