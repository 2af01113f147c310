/**
 * The engine's side of splitting. {@code LengthParts} takes a rare measure apart into functions of the lengths, each
 * a {@code LengthTerrain}. A {@code LengthWalker} starts from an exact sample, and takes only the events that bear on its part.
 */
package org.hindsight.engine.internal.walk;
