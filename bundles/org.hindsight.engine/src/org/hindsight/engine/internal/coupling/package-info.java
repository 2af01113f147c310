/**
 * Coupling from the past, whatever the states and the kernel that moves them. A {@code Coupling} takes all states through a
 * random stream, and a {@code Sampler} gives the state in which they end. A {@code Pilot} measures how long that takes, and
 * {@code Horizons} turns this into how far back each try starts. Networks and plain Markov chains both build on it.
 */
package org.hindsight.engine.internal.coupling;
