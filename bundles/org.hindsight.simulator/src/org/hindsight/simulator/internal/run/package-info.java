/**
 * One run of a network, customer by customer. {@code Run} is the way in.
 *
 * <pre>
 * alarm rings → an Origin has a customer to send → its Exits draw a Route → the Route finds a Place with room
 *                                                     no room: lost, served again, or a Waiter
 * after each event, Waiters move into the room that it freed
 * </pre>
 *
 * A run's future depends on nothing but its described state and its draws.
 */
package org.hindsight.simulator.internal.run;
