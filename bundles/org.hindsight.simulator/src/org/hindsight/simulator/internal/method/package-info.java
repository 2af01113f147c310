/**
 * The two ways from runs of a network to independent observations of its steady state: {@code LaggedPairs}, which have no
 * bias, and {@code WarmUp}. Each learns what it needs from a {@code Probe} and a pilot, on streams of their own, and gives a
 * {@code SimulationPlan}. Work is counted in events and never in seconds, so a plan is the same on every machine.
 */
package org.hindsight.simulator.internal.method;
