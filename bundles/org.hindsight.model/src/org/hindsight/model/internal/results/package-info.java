/**
 * Reads the results model for those who show it: measures by their definitions, and any result as tidy rows. Printers,
 * reports and views go through here, so that none of them lists the measures itself.
 */
package org.hindsight.model.internal.results;
