/**
 * Results as text, JSON, CSV and grids. {@code Format} is the way in for the command line, and a {@code Grid} is a
 * table for reports and views. Everything is read from the results model, and nothing is computed anew. {@code Digits}
 * shows people no more digits than an interval supports, while JSON and CSV keep them all.
 */
package org.hindsight.format.internal;
