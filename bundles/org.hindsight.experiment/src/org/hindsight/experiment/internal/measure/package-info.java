/**
 * What is measured, whichever method measures it. {@code QueueMeasure} and {@code NetworkMeasure} define the built-in
 * measures once. A {@code Measure} is the key of one of them at one place, and a {@code SteadyState} gives the
 * {@code Interval} for each key.
 */
package org.hindsight.experiment.internal.measure;
