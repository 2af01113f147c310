package org.hindsight.simulator.internal.steady;

/**
 * What a queue would be offered if customers were a fluid and nobody were turned away. It is a guide to the bottleneck, and
 * no result. A figure is not a number where it depends on the lengths, as behind a closed class or an unlimited source.
 *
 * @param peakRate what all its servers can serve, repairs allowed for; infinite for unlimited servers
 * @param load the offered rate over the peak rate
 */
public record NominalLoad(double offeredRate, double peakRate, double load) {}
