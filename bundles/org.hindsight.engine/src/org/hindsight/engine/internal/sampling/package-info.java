/**
 * Exact samples of a queueing network. {@code Simulation} is the way in: it runs the pilot and hands each thread a sampler for
 * the chosen {@code Method}. The scalar kernel is here too. {@code BoxCodes} packs each event into a <i>code</i> of 64 bits,
 * {@code CodeLayout} draws those bits and has the loops that run them, and {@code PackedBox} holds the box of states that they
 * move. Events that have no code go through the plain stepper.
 */
package org.hindsight.engine.internal.sampling;
