/**
 * What a run did not see. A sample variance knows nothing of a place that never lost, an event that never fired or a
 * penalty that never fell due, so an interval from it alone can miss by any factor. This package counts how often each
 * such part was seen ({@link org.hindsight.engine.internal.rare.Watchlist}), and gives each measure an
 * {@link org.hindsight.engine.internal.rare.Allowance} for the parts that were seen seldom or never: as much as a few
 * more sightings of the largest possible weight would add, and no more than proven bounds leave room for. docs/method.md
 * has the argument.
 */
package org.hindsight.engine.internal.rare;
