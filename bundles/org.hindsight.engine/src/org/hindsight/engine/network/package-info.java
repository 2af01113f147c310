/**
 * A queueing network with every number resolved. All types are immutable, and queues are named by their position in
 * {@link org.hindsight.engine.network.QueueingNetwork#stations()}. A state is an {@code int[]} of queue lengths.
 */
package org.hindsight.engine.network;
