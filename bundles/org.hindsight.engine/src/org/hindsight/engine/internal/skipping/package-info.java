/**
 * Coupling from the past for stiff networks, in which most events change nothing (Varloot, Bušić and Bouillard 2013). Only the
 * <i>active</i> events, those that would change the box of states, are drawn. As in the paper, a drawn event is a
 * <i>letter</i>, and the letters from the past up to time 0 are a <i>word</i>. {@code ActiveState} keeps track of the active
 * events of one state, and serves the jump chain's trajectories too.
 */
package org.hindsight.engine.internal.skipping;
