/**
 * A network as a table of Poisson events, and what each of them does. {@code EventTable} splits the network into moves and
 * custom events. {@code Stepper} is the plain definition of a step, to which every fast kernel is held, and reports the
 * customers that it moves to a {@code FlowTally}. What kernels need to know of a routing policy they ask of
 * {@code Event.Move}, whose switches name every policy, so that a new one does not compile until it is dealt with.
 */
package org.hindsight.engine.internal.events;
