/**
 * Random numbers that can be replayed. A {@code RandomStream} depends only on a seed and an index, so a sample is the
 * same on any thread, and coupling from the past can revisit its events without storing them. An {@code EventSource}
 * turns random bits into events.
 */
package org.hindsight.experiment.internal.random;
