/**
 * What a plug-in implements to add a kind of event. An {@link org.hindsight.engine.event.EventKind} makes a
 * {@link org.hindsight.engine.event.Transition} for each event of a model, which changes the lengths of the event's queues and
 * reports its customers to a {@link org.hindsight.engine.event.Tally}. {@link org.hindsight.engine.event.EventTestKit} checks
 * a kind in the plug-in's own tests.
 */
package org.hindsight.engine.event;
