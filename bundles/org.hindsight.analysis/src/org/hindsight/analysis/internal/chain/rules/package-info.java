/**
 * The states of a network of customers, and the transitions between them. A {@code State} is a few {@code Row}s of
 * customers, each a {@code Token}, over a {@code Floor} that never changes. {@code Dynamics} lists what can happen in a state,
 * and plays each thing out by the rules of {@code Service} and {@code Routing}, once for every way that its {@code Draws} can fall.
 */
package org.hindsight.analysis.internal.chain.rules;
