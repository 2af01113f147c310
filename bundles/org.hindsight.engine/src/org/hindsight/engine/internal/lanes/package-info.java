/**
 * Small networks in vector lanes: a byte for each queue of each of some tens of samples, all stepped at once. A <i>lane</i>
 * is one position of a SIMD vector, and here means nothing else. Whatever runs here gives the digits of the scalar code, so
 * which of the two runs may depend on the machine and the moment.
 *
 * <p>{@link org.hindsight.engine.internal.lanes.VectorLanes} is the only public type. Behind it, {@code SwitchingSampler} and
 * {@code SwitchingTrajectories} stand in for the scalar code, and hand over to {@code LaneSampler} and {@code LaneSimulator}
 * once an {@code Autotuner} has found those faster. Only {@code VectorKernel} touches the Vector API, and only
 * {@code JitWarmUp} keeps state from run to run.
 */
package org.hindsight.engine.internal.lanes;
