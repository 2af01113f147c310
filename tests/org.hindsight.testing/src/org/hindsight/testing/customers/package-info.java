/**
 * Exact answers for small networks of customers, by a Markov chain that shares no rule with the simulator. It reads a
 * network's description and nothing else. {@code Clocks} lists what can happen in a {@code State}, a {@code Step} plays
 * one such thing out, and {@code Chance} takes it through every way that its draws can fall.
 */
package org.hindsight.testing.customers;
