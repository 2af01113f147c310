/**
 * A model with every name and number resolved, as plain immutable data. Classes, queues and joins are known by their
 * positions. Whoever builds one has validated it: the conditions that the Javadoc states are not checked again.
 */
package org.hindsight.simulator.internal.network;
