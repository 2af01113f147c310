/**
 * Runs of a network whose customers are all alike and have no memory, so that counting them is enough. {@code Moves}
 * says whether a network is of that kind, and lists its events. A {@code CountedRun} takes them at the steps of one
 * uniformized clock, with no customers, agenda or branches, and fills the same meters as any other run.
 */
package org.hindsight.simulator.internal.counted;
