/**
 * The built-in kinds of event: batches, forks and joins, negative arrivals and JMT's shortest queue. They use only the
 * released event API, and are declared in plugin.xml as a third party's would be, so each is also an example. A kind
 * returns a monotone transition wherever its setting allows, since that samples faster, and an envelope otherwise.
 */
package org.hindsight.events.internal;
