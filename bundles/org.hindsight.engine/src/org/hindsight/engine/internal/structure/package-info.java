/**
 * What can be told about a network without sampling it. {@code Topology} finds unreachable queues, deadlocks and
 * cycles, {@code Invariants} finds sums of lengths that no event changes, and {@code NominalFlows} finds the likely
 * bottleneck. These refuse a model that has no single steady state, and explain a coupling that stalls.
 */
package org.hindsight.engine.internal.structure;
