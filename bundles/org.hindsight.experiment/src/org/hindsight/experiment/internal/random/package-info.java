/**
 * Random numbers that can be replayed. A {@code RandomStream} depends only on a seed and an index, so a sample is the
 * same on any thread, and coupling from the past can revisit its events without storing them. {@code AliasTable} and
 * {@code InversionTable} turn random bits into events. Stored checkpoints rely on these streams, so no bit of them may
 * change.
 */
package org.hindsight.experiment.internal.random;
