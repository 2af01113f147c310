/**
 * Time and chance for one run. The {@code Agenda} orders its alarms, and {@code Draws} gives its random numbers: from one
 * quick stream while it runs alone, and by place and time while it is coupled to another run, so that both see the same.
 * A run's law is exact in either mode, since it never uses a key twice and chooses keys from its own past alone.
 */
package org.hindsight.simulator.internal.clock;
