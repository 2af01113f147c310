/**
 * What a run records, and where each number stands in an observation. Meters add up times and counts as events happen.
 * Reading one adds its totals to an {@code Observation} with a weight, and sets it back to 0.
 */
package org.hindsight.simulator.internal.meter;
