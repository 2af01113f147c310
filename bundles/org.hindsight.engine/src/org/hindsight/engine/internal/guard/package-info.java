/**
 * Keeps a plug-in's faulty transition from biasing results in silence. {@code CounterexampleSearch} tests its claim before any
 * sample rests on it, and {@code GuardedTransition} watches every later call. Both take a transition as plain functions on
 * arrays and use no other package of the engine, so that the public test kit and the samplers can share them.
 */
package org.hindsight.engine.internal.guard;
