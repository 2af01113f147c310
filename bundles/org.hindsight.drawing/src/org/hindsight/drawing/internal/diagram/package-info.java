/**
 * The diagram of a network. {@code Layout} places the elements that have no position of their own, {@code Router}
 * finds a way for each link, and {@code Diagram} turns both into a drawing. The editors and the reports all show this
 * diagram.
 */
package org.hindsight.drawing.internal.diagram;
