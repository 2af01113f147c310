/**
 * Customers and what holds them: the lines in which they wait, and the activities, such as a service or a repair, that
 * keep them for a random time. Everything here can describe its state, since two runs have met only if all of it is equal.
 */
package org.hindsight.simulator.internal.customer;
