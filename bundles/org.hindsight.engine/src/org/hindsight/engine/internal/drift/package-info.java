/**
 * The controls of a trajectory. For any function of the state, its expected rate of change, or <i>drift</i>, has a
 * steady-state mean of exactly 0 (Henderson and Glynn 2002). {@code DriftBasis} chooses the functions: powers of each
 * length, and products of neighbouring ones. {@code Drifts} works out their drifts in the states that a trajectory reads.
 */
package org.hindsight.engine.internal.drift;
